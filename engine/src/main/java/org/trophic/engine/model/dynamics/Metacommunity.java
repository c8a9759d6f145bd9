package org.trophic.engine.model.dynamics;

import org.jspecify.annotations.Nullable;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.model.feeding.LocalDynamics;
import org.trophic.engine.model.space.Movement;
import org.trophic.engine.model.space.Placement;
import org.trophic.engine.model.space.Routes;
import org.trophic.engine.model.web.Community;
import org.trophic.engine.numeric.PreciseVector;
import org.trophic.engine.numeric.SparseMatrix;
import org.trophic.engine.numeric.SparseRows;
import org.trophic.engine.numeric.Sparsity;
import org.trophic.engine.setup.PopulationIndex;
import org.trophic.engine.setup.Scenario;
import org.trophic.engine.setup.Setup;

/**
 * The populations of one scenario, and their equation
 *
 * <pre>
 * dB_p/dt = pace_p · (B_p f_p(B) + Σ_q arriving_qp B_q F_q − Σ_q leaving_pq B_p F_p)
 * </pre>
 *
 * <p>f is that of {@link LocalDynamics}, the rates are those of the {@link Routes}, and F is 1 unless there is
 * {@link DensityDependence}.
 */
public final class Metacommunity {
    public final Setup setup;
    public final PopulationIndex index;
    public final int size;
    public final Community community;
    public final LocalDynamics local;
    public final Routes dispersal;
    public final boolean forages;

    private final double[] gamma;
    private final double[] omega;

    public Metacommunity(Scenario scenario) throws Rejection {
        this(
                scenario,
                Community.of(scenario),
                scenario.setup().dispersal().rate().at(scenario.point()));
    }

    /** With other interactions or rates of dispersal than the scenario's. */
    public Metacommunity(Scenario scenario, Community community, double[] dispersalRates) {
        double[] point = scenario.point();
        setup = scenario.setup();
        index = PopulationIndex.of(setup);
        size = index.size();
        this.community = community;
        gamma = setup.landscape().gamma().at(point);
        omega = setup.landscape().omega().at(point);
        Routes foraging = Movement.foraging(scenario, community.niches());
        forages = foraging.any();
        Placement placed = Placement.of(scenario, community, foraging);
        local = new LocalDynamics(placed.growth(), placed.interactions(), placed.response());
        dispersal = Movement.dispersal(scenario, dispersalRates, community.niches());
    }

    /** Whether the patch has the community's own coefficients. */
    public boolean isPlain(int patch) {
        return gamma[patch] == 1 && omega[patch] == 1;
    }

    public boolean areAlike(int first, int second) {
        return gamma[first] == gamma[second] && omega[first] == omega[second] && community.isTheSameEverywhere();
    }

    public double pace(int population) {
        return community.pace()[index.speciesOf(population)];
    }

    /** dB/dt without the pace. {@code mobile} is B·F, the biomass on which emigration acts. */
    public double[] change(PreciseVector biomass, PreciseVector perCapita, PreciseVector mobile) {
        PreciseVector change = PreciseVector.zero(size);
        for (int p = 0; p < size; p++) {
            change.addProduct(p, biomass.high()[p], perCapita, p);
            change.low()[p] += biomass.low()[p] * perCapita.high()[p];
            for (int connection = dispersal.start(p); connection < dispersal.end(p); connection++) {
                change.addProduct(p, dispersal.arriving(connection), mobile, dispersal.partner(connection));
                change.low()[p] += dispersal.arrivingLow(connection) * mobile.high()[dispersal.partner(connection)];
                change.addProduct(p, -dispersal.leaving(connection), mobile, p);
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
            LocalDynamics.State state, PreciseVector perCapita, @Nullable SparseMatrix response, boolean paced) {
        SparseRows rows = new SparseRows(size, local.coefficients().sparsity().entries() + dispersal.end(size - 1));
        for (int p = 0; p < size; p++) {
            rows.addProduct(p, 1, perCapita.high()[p], perCapita.low()[p]);
            state.addSlopes(p, rows);
            for (int connection = dispersal.start(p); connection < dispersal.end(p); connection++) {
                addFlow(
                        rows,
                        dispersal.partner(connection),
                        dispersal.arriving(connection),
                        dispersal.arrivingLow(connection),
                        response);
                addFlow(rows, p, -dispersal.leaving(connection), 0, response);
            }
            rows.endRow(paced ? pace(p) : 1);
        }
        return rows.build();
    }

    /** The Jacobian at any biomasses. {@code response} is that of {@link #derivative}. */
    public SparseMatrix jacobian(double[] biomass, @Nullable SparseMatrix response) {
        LocalDynamics.State state = local.at(PreciseVector.of(biomass));
        return derivative(state, state.perCapita(), response, true);
    }

    private static void addFlow(
            SparseRows rows, int origin, double rate, double rateLow, @Nullable SparseMatrix response) {
        rows.addProduct(origin, 1, rate, rateLow);
        if (response == null) {
            return;
        }
        Sparsity places = response.sparsity();
        for (int entry = places.start(origin); entry < places.end(origin); entry++) {
            rows.addProduct(places.column(entry), rate, response.high()[entry], response.low()[entry]);
            rows.addProduct(places.column(entry), rateLow, response.high()[entry], 0);
        }
    }
}
