package org.trophic.engine.model.equilibrium;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.batch.Status;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.model.dynamics.Metacommunity;
import org.trophic.engine.numeric.DenseAlgebra;
import org.trophic.engine.numeric.Matrices;
import org.trophic.engine.numeric.PreciseVector;
import org.trophic.engine.numeric.SparseMatrix;
import org.trophic.engine.numeric.Stability;

/**
 * Positive biomasses at which nothing changes.
 *
 * @param balanced whether every route carries as much biomass as the route back, so that dispersal shifts none
 */
public record Equilibrium(PreciseVector biomass, boolean balanced) {
    /** Below this share of the largest biomass, a population might owe its existence to rounding. */
    public static final double SUSPECT = 1e-10;

    private static final double ROUNDING = 4e-16;
    private static final double SEED_SHARE = 0.05;

    /** A stable equilibrium if one is found, by the cheapest method that finds it; else an unstable one. */
    static Equilibrium of(Metacommunity system, Isolation isolation) throws Rejection {
        Equilibrium found = isolation.isPositive() && system.dispersal.areBalanced(isolation.biomass())
                ? new Equilibrium(isolation.biomass(), true)
                : search(system, isolation);
        found.checkAboveRounding(system);
        return found;
    }

    private static Equilibrium search(Metacommunity system, Isolation isolation) throws Rejection {
        PreciseVector root = system.dispersal.any()
                ? new Newton(system).converge(start(isolation.biomass().high()))
                : null;
        Equilibrium direct = root == null ? null : new Equilibrium(root, false);
        if (direct != null && direct.stability(system) != Stability.UNSTABLE) {
            return direct;
        }
        try {
            Equilibrium followed = new Equilibrium(new Continuation(system).follow(), false);
            return direct == null || followed.stability(system) == Stability.STABLE ? followed : direct;
        } catch (Rejection rejection) {
            if (direct != null) {
                return direct;
            }
            // Without dispersal the equations are linear, so a negative solution is proof enough.
            int negative = isolation.mostNegative();
            if (rejection.status() == Status.FAILED && !system.dispersal.any() && negative >= 0) {
                throw Infeasibility.negativeBiomass(system.setup, negative);
            }
            throw rejection;
        }
    }

    private static double[] start(double[] isolated) {
        double seed = SEED_SHARE
                * Arrays.stream(isolated)
                        .filter(biomass -> biomass > 0)
                        .average()
                        .orElse(1);
        return Arrays.stream(isolated)
                .map(biomass -> biomass > 0 ? biomass : seed)
                .toArray();
    }

    /** A population that stays put has no per-capita growth here, exactly. {@code response} is null for passive dispersal. */
    SparseMatrix jacobian(Metacommunity system, @Nullable SparseMatrix response) {
        PreciseVector perCapita = PreciseVector.zero(system.size);
        if (!balanced) {
            system.local.perCapita(biomass, 0, perCapita);
            for (int p = 0; p < system.size; p++) {
                if (!system.dispersal.connects(p)) {
                    perCapita.high()[p] = 0;
                    perCapita.low()[p] = 0;
                }
            }
        }
        return system.derivative(biomass, perCapita, response, true);
    }

    Stability stability(Metacommunity system) {
        double[] units = new double[system.size];
        Arrays.setAll(units, p -> biomass.high()[p] * system.pace(p));
        return Stability.of(jacobian(system, null), units);
    }

    /** On the very edge of coexistence, rounding the parameters to binary can leave a biomass of 1e-17 in place of 0. */
    void checkAboveRounding(Metacommunity system) throws Rejection {
        double[] values = biomass.high();
        double suspect = SUSPECT * Matrices.largestMagnitude(values);
        double[][] inverse = null;
        for (int p = 0; p < values.length; p++) {
            if (values[p] >= suspect) {
                continue;
            }
            if (inverse == null) {
                inverse = DenseAlgebra.forSize(values.length)
                        .lu(jacobian(system, null).dense())
                        .inverse();
            }
            double sensitivity = 0;
            for (int q = 0; q < values.length; q++) {
                sensitivity += Math.abs(inverse[p][q]) * system.pace(q) * system.local.turnover(values, q);
            }
            if (Double.isFinite(sensitivity) && ROUNDING * sensitivity >= values[p]) {
                throw Infeasibility.extinction(system.setup, p);
            }
        }
    }
}
