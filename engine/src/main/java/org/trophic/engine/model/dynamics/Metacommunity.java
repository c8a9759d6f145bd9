package org.trophic.engine.model.dynamics;

import org.jspecify.annotations.Nullable;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.model.equilibrium.Equilibrium;
import org.trophic.engine.model.space.Placement;
import org.trophic.engine.model.space.Routes;
import org.trophic.engine.model.web.Community;
import org.trophic.engine.numeric.DoubleDouble;
import org.trophic.engine.numeric.PreciseVector;
import org.trophic.engine.numeric.SparseMatrix;
import org.trophic.engine.numeric.SparseRows;
import org.trophic.engine.numeric.Sparsity;
import org.trophic.engine.setup.Scenario;
import org.trophic.engine.setup.Setup;

/** The populations of one scenario, and the terms of dB/dt = pace · (B · (growth + b B) + immigration - emigration). */
public final class Metacommunity {
    public final Setup setup;
    public final Community community;
    public final int species;
    public final int size;
    public final SparseMatrix interactions;
    public final PreciseVector growth;
    public final Routes dispersal;
    public final boolean forages;
    private final double[] gamma;
    private final double[] omega;

    public Metacommunity(Scenario scenario) throws Rejection {
        double[] point = scenario.point();
        setup = scenario.setup();
        community = Community.of(scenario);
        species = setup.species();
        size = setup.populations();
        gamma = setup.landscape().gamma().at(point);
        omega = setup.landscape().omega().at(point);
        double[] effort = setup.foraging().effort().at(point);
        Routes foraging = new Routes(setup, effort, setup.foraging().reach(), community.niches());
        forages = foraging.any();
        interactions = Placement.of(community, gamma, foraging, effort);
        dispersal = new Routes(
                setup, setup.dispersal().rate().at(point), setup.dispersal().reach(), community.niches());
        growth = PreciseVector.zero(size);
        for (int x = 0; x < omega.length; x++) {
            for (int i = 0; i < species; i++) {
                growth.addProduct(
                        x * species + i, community.growth().high()[i] > 0 ? omega[x] : 1, community.growth(), i);
            }
        }
    }

    /** Whether the patch has the community's own coefficients. */
    public boolean isPlain(int patch) {
        return gamma[patch] == 1 && omega[patch] == 1;
    }

    public boolean areAlike(int first, int second) {
        return gamma[first] == gamma[second] && omega[first] == omega[second] && community.interactions().length == 1;
    }

    public double pace(int population) {
        return community.pace()[population % species];
    }

    /** The per-capita growth, growth + b B, of the populations from {@code first} on, written to all of {@code target}. */
    public void perCapita(PreciseVector biomass, int first, PreciseVector target) {
        Sparsity places = interactions.sparsity();
        for (int i = 0; i < target.size(); i++) {
            int p = first + i;
            target.high()[i] = growth.high()[p];
            target.low()[i] = growth.low()[p];
            for (int entry = places.start(p); entry < places.end(p); entry++) {
                target.addProduct(i, interactions.high()[entry], biomass, places.column(entry));
            }
        }
        DoubleDouble.normalize(target.high(), target.low());
    }

    public PreciseVector perCapita(PreciseVector biomass) {
        PreciseVector perCapita = PreciseVector.zero(size);
        perCapita(biomass, 0, perCapita);
        return perCapita;
    }

    /** dB/dt without the pace. {@code mobile} is B·F, the biomass on which emigration acts. */
    public double[] change(PreciseVector biomass, PreciseVector perCapita, PreciseVector mobile) {
        PreciseVector change = PreciseVector.zero(size);
        for (int p = 0; p < size; p++) {
            change.addProduct(p, biomass.high()[p], perCapita, p);
            change.low()[p] += biomass.low()[p] * perCapita.high()[p];
            for (int y : dispersal.patches(p)) {
                int q = y * species + p % species;
                change.addProduct(p, dispersal.perRoute(q), mobile, q);
                change.addProduct(p, -dispersal.perRoute(p), mobile, p);
            }
            change.high()[p] = change.rounded(p);
        }
        return change.high();
    }

    /**
     * The derivative of {@link #change}, each row times its pace if {@code paced}.
     *
     * @param response the derivative of B·F less the identity, or null where F is 1
     */
    public SparseMatrix derivative(
            PreciseVector biomass, PreciseVector perCapita, @Nullable SparseMatrix response, boolean paced) {
        Sparsity places = interactions.sparsity();
        SparseRows rows = new SparseRows(size);
        for (int p = 0; p < size; p++) {
            int i = p % species;
            rows.addProduct(p, 1, perCapita.high()[p], perCapita.low()[p]);
            for (int entry = places.start(p); entry < places.end(p); entry++) {
                rows.addProduct(places.column(entry), interactions.high()[entry], biomass.high()[p], biomass.low()[p]);
            }
            for (int y : dispersal.patches(p)) {
                addFlow(rows, y * species + i, dispersal.perRoute(y * species + i), response);
                addFlow(rows, p, -dispersal.perRoute(p), response);
            }
            rows.endRow(paced ? community.pace()[i] : 1);
        }
        return rows.build();
    }

    private static void addFlow(SparseRows rows, int origin, double rate, @Nullable SparseMatrix response) {
        rows.add(origin, rate);
        if (response == null) {
            return;
        }
        Sparsity places = response.sparsity();
        for (int entry = places.start(origin); entry < places.end(origin); entry++) {
            rows.addProduct(places.column(entry), rate, response.high()[entry], response.low()[entry]);
        }
    }

    /** The Jacobian at an equilibrium, where a population that stays put has no per-capita growth, exactly. */
    public SparseMatrix jacobian(Equilibrium equilibrium, @Nullable SparseMatrix response) {
        PreciseVector perCapita = PreciseVector.zero(size);
        if (!equilibrium.balanced()) {
            perCapita(equilibrium.biomass(), 0, perCapita);
            for (int p = 0; p < size; p++) {
                if (!dispersal.moves(p)) {
                    perCapita.high()[p] = 0;
                    perCapita.low()[p] = 0;
                }
            }
        }
        return derivative(equilibrium.biomass(), perCapita, response, true);
    }

    /** Emigration plus immigration at an equilibrium. */
    public double dispersalFlow(double[] biomass, int p) {
        double flow = 0;
        for (int y : dispersal.patches(p)) {
            int q = y * species + p % species;
            flow += dispersal.perRoute(p) * biomass[p] + dispersal.perRoute(q) * biomass[q];
        }
        return flow;
    }

    /** All gains plus all losses other than by dispersal. */
    public double demographicFlow(double[] biomass, int p) {
        Sparsity places = interactions.sparsity();
        double gross = Math.abs(growth.high()[p]);
        for (int entry = places.start(p); entry < places.end(p); entry++) {
            gross += Math.abs(interactions.high()[entry]) * biomass[places.column(entry)];
        }
        return biomass[p] * gross;
    }
}
