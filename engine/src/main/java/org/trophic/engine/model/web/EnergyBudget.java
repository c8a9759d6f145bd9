package org.trophic.engine.model.web;

import java.util.ArrayList;
import java.util.List;
import org.trophic.engine.batch.Status;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.model.feeding.Effect;
import org.trophic.engine.model.feeding.FeedingLink;
import org.trophic.engine.model.feeding.Interactions;
import org.trophic.engine.numeric.MMatrix;
import org.trophic.engine.numeric.Matrices;
import org.trophic.engine.setup.Web;

/**
 * The strengths of links at which each consumer assimilates what it loses to its metabolism and its predators, as in the R
 * package fluxweb (Gauzens and others 2019). Diets follow biomass, W_ji = B_j / Σ_k B_k, and the intakes F solve
 *
 * <pre>
 * F_i Σ_j e_j W_ji = X_i B_i + Σ_k W_ik F_k
 * </pre>
 */
public final class EnergyBudget {
    /** X = 0.71 M^−¼. */
    private static final double METABOLIC_CONSTANT = 0.71;

    private static final double PLANT_EFFICIENCY = 0.545;
    private static final double ANIMAL_EFFICIENCY = 0.906;

    private final Web.Metabolic web;
    private final Diets diets;
    private final double[] biomass;

    /** The summed biomass of each consumer's resources. */
    private final double[] food;

    private EnergyBudget(Web.Metabolic web, double[] biomass) {
        this.web = web;
        this.biomass = biomass;
        diets = new Diets(web.species(), web.links());
        food = new double[web.species()];
        web.links().forEach(link -> food[link.consumer()] += biomass[link.resource()]);
    }

    /** Throws unless the budget has a positive solution, whatever the metabolic rates. */
    public static void check(Web.Metabolic web, double[] biomass) throws Rejection {
        new EnergyBudget(web, biomass).balance();
    }

    static Interactions interactions(Web.Metabolic web, double[] point) throws Rejection {
        double[] biomass = web.biomass().at(point);
        double[] mass = web.mass().at(point);
        double[] given = web.metabolism().at(point);
        double[] selfRegulation = web.selfRegulation().at(point);
        double[] losses = new double[web.species()];
        List<Effect> others = new ArrayList<>();
        for (int i = 0; i < losses.length; i++) {
            double metabolism = Double.isNaN(given[i]) ? METABOLIC_CONSTANT * StrictMath.pow(mass[i], -0.25) : given[i];
            losses[i] = metabolism * biomass[i];
            others.add(new Effect(i, i, -selfRegulation[i] * metabolism / biomass[i]));
        }
        EnergyBudget budget = new EnergyBudget(web, biomass);
        double[] intake = budget.balance().solve(losses);
        List<FeedingLink> links = new ArrayList<>();
        for (Web.Link link : web.links()) {
            // The flux W F, for each unit of both biomasses.
            double loss = intake[link.consumer()] / budget.food[link.consumer()] / biomass[link.consumer()];
            links.add(new FeedingLink(
                    link.resource(), link.consumer(), budget.efficiency(link.resource()) * loss, loss, 0));
        }
        return new Interactions(links, others);
    }

    private MMatrix balance() throws Rejection {
        double[][] matrix = Matrices.zero(web.species());
        for (int i = 0; i < matrix.length; i++) {
            matrix[i][i] = diets.isProducer(i) ? 1 : 0;
        }
        for (Web.Link link : web.links()) {
            double share = biomass[link.resource()] / food[link.consumer()];
            matrix[link.consumer()][link.consumer()] += efficiency(link.resource()) * share;
            matrix[link.resource()][link.consumer()] -= share;
        }
        MMatrix balance = new MMatrix(matrix);
        if (balance.deficientRow() != MMatrix.NONE) {
            throw new Rejection(
                    Status.INFEASIBLE,
                    "no energy budget feeds " + web.describe(balance.deficientRow())
                            + ": as a cannibal, or in a loop of links, it loses more than it assimilates");
        }
        return balance;
    }

    private double efficiency(int resource) {
        double given = web.efficiency().get(resource).constant();
        return !Double.isNaN(given) ? given : diets.isProducer(resource) ? PLANT_EFFICIENCY : ANIMAL_EFFICIENCY;
    }
}
