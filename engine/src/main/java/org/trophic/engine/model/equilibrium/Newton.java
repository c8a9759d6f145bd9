package org.trophic.engine.model.equilibrium;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.model.dynamics.Metacommunity;
import org.trophic.engine.model.feeding.LocalDynamics;
import org.trophic.engine.numeric.DenseAlgebra;
import org.trophic.engine.numeric.DoubleDouble;
import org.trophic.engine.numeric.LaneMath;
import org.trophic.engine.numeric.Matrices;
import org.trophic.engine.numeric.PreciseVector;
import org.trophic.engine.numeric.SparseMatrix;
import org.trophic.engine.numeric.Sparsity;

/** Newton's method for an equilibrium, in relative changes of biomass, with residuals in double-double precision. */
public final class Newton {
    public static final int MAX_STEPS = 40;
    public static final int MAX_DAMPED_STEPS = 4;
    public static final double LARGEST_DROP = 0.9;
    /** Once the steps are this small, the old factorization is as good as a new one. */
    private static final double REFACTOR_ABOVE = 1e-4;

    private static final double EXACT = 1e-26;
    private static final double GOOD_ENOUGH = 1e-17;

    private final Metacommunity system;

    Newton(Metacommunity system) {
        this.system = system;
    }

    /** Whether the next relative correction would be negligible, or the corrections are tiny and have stopped shrinking. */
    public static boolean hasConverged(double change, double previous) {
        double rate = Math.min(1, change / previous);
        return change == 0 || (change < 1e-12 && change * rate <= EXACT) || (change <= GOOD_ENOUGH && rate > 0.5);
    }

    /** A root near {@code start} that is positive where that is, or null. It need not be stable. */
    @Nullable
    PreciseVector converge(double[] start) {
        PreciseVector biomass = PreciseVector.of(start.clone());
        DenseAlgebra.Lu factors = null;
        double previous = 1;
        int damped = 0;
        for (int step = 0; step < MAX_STEPS; step++) {
            LocalDynamics.State state = system.local.at(biomass);
            PreciseVector perCapita = state.perCapita();
            double[] residual = residual(biomass, perCapita, 0);
            if (factors == null || previous > REFACTOR_ABOVE) {
                // Saturating feeding starts far from its root, so there those that move solve their equations per
                // capita too.
                LaneMath.addMultiple(perCapita.high(), system.local.isLinear() ? 0 : -1, residual);
                factors = factor(state, withoutClosed(perCapita), 0);
            }
            double[] relative = factors.solve(residual);
            double change = Matrices.largestMagnitude(relative);
            double drop = -Arrays.stream(relative).min().orElseThrow();
            if (!Double.isFinite(change) || (drop > LARGEST_DROP && ++damped > MAX_DAMPED_STEPS)) {
                return null;
            }
            double share = drop > LARGEST_DROP ? LARGEST_DROP / drop : 1;
            for (int p = 0; p < relative.length; p++) {
                relative[p] *= share * biomass.high()[p];
            }
            DoubleDouble.correct(biomass.high(), biomass.low(), relative);
            if (hasConverged(change, previous)) {
                return biomass;
            }
            previous = change;
        }
        return null;
    }

    /** The relative changes in an implicit Euler step of length 1/{@code inertia}, with {@code inflow} from outside. */
    double[] step(double[] biomass, double inflow, double inertia) {
        LocalDynamics.State state = system.local.at(PreciseVector.of(biomass));
        PreciseVector perCapita = state.perCapita();
        return factor(state, perCapita, inertia).solve(residual(state.biomass(), perCapita, inflow));
    }

    /** About how far, relatively, these biomasses are from a root in which the same populations are absent. */
    double distance(double[] biomass) {
        LocalDynamics.State state = system.local.at(PreciseVector.of(biomass));
        PreciseVector perCapita = state.perCapita();
        return Matrices.largestMagnitude(
                factor(state, withoutClosed(perCapita), 0).solve(residual(state.biomass(), perCapita, 0)));
    }

    /**
     * At a root, by population: how much its biomass can change, relatively, for a relative change in every term of the
     * equations. A positive {@code inertia} keeps that finite where the root is not isolated.
     */
    double[] sensitivities(PreciseVector root, double inertia) {
        LocalDynamics.State state = system.local.at(root);
        double[] gross = state.grossRates();
        return Arrays.stream(
                        factor(state, withoutClosed(state.perCapita()), inertia).inverse())
                .mapToDouble(row -> IntStream.range(0, row.length)
                        .filter(q -> root.high()[q] > 0)
                        .mapToDouble(q -> Math.abs(row[q]) * gross[q])
                        .sum())
                .toArray();
    }

    /** A population that stays put then solves its linear equation per capita, which has no root at zero to fall into. */
    private PreciseVector withoutClosed(PreciseVector perCapita) {
        double[] open = new double[system.size];
        Arrays.setAll(open, p -> system.dispersal.connects(p) ? perCapita.high()[p] : 0);
        return PreciseVector.of(open);
    }

    private DenseAlgebra.Lu factor(LocalDynamics.State state, PreciseVector perCapita, double inertia) {
        double[][] matrix = negatedInRelativeUnits(
                system.derivative(state, perCapita, null, false),
                state.biomass().high());
        for (int p = 0; p < system.size; p++) {
            matrix[p][p] += inertia;
        }
        return DenseAlgebra.forSize(system.size).lu(matrix);
    }

    /** −derivative_pq · B_q / B_p. An absent population gets a row of the identity, which keeps it absent. */
    static double[][] negatedInRelativeUnits(SparseMatrix derivative, double[] biomass) {
        Sparsity places = derivative.sparsity();
        double[][] matrix = Matrices.zero(biomass.length);
        for (int p = 0; p < biomass.length; p++) {
            if (biomass[p] == 0) {
                matrix[p][p] = 1;
                continue;
            }
            for (int entry = places.start(p); entry < places.end(p); entry++) {
                matrix[p][places.column(entry)] =
                        -derivative.high()[entry] * (biomass[places.column(entry)] / biomass[p]);
            }
        }
        return matrix;
    }

    private double[] residual(PreciseVector biomass, PreciseVector perCapita, double inflow) {
        double[] residual = system.change(biomass, perCapita, biomass);
        for (int p = 0; p < residual.length; p++) {
            residual[p] = biomass.high()[p] == 0 ? 0 : (residual[p] + inflow) / biomass.high()[p];
        }
        return residual;
    }
}
