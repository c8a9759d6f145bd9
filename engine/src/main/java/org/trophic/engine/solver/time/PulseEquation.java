package org.trophic.engine.solver.time;

import java.util.BitSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.trophic.engine.model.Dynamics;
import org.trophic.engine.numeric.DenseAlgebra;
import org.trophic.engine.numeric.Matrices;
import org.trophic.engine.numeric.PreciseVector;
import org.trophic.engine.numeric.Rosenbrock;

/** The nonlinear model after a pulse, which may have emptied some populations. */
final class PulseEquation implements Rosenbrock.Equation {
    private static final double TOLERANCE = 1e-9;
    /** A population that starts from nothing has no relative error, so it is measured against this share of its equilibrium. */
    private static final double EMPTY_SHARE = 1e-9;

    private final Dynamics dynamics;
    private final double[] floor;
    private final BitSet viable;

    PulseEquation(Dynamics dynamics, double[] equilibrium, double[] start) {
        this.dynamics = dynamics;
        viable = dynamics.viable(start);
        floor = IntStream.range(0, start.length)
                .mapToDouble(
                        p -> start[p] == 0 && equilibrium[p] > 0 ? EMPTY_SHARE * equilibrium[p] : Double.MIN_NORMAL)
                .toArray();
    }

    @Override
    public double[] rates(double[] biomass) {
        return dynamics.rates(PreciseVector.of(biomass));
    }

    @Override
    public UnaryOperator<double[]> implicitSolver(double[] biomass, double span) {
        // In units of the present biomasses, so that a rare population keeps its relative accuracy.
        double[] units = IntStream.range(0, biomass.length)
                .mapToDouble(p -> Matrices.powerOfTwo(Math.abs(biomass[p]) + floor[p]))
                .toArray();
        double[][] matrix = dynamics.jacobian(biomass).dense();
        for (int p = 0; p < matrix.length; p++) {
            for (int q = 0; q < matrix.length; q++) {
                matrix[p][q] *= viable.get(p) ? -units[q] : 0;
            }
            matrix[p][p] += units[p] / span;
        }
        DenseAlgebra.Lu factors = DenseAlgebra.forSize(matrix.length).lu(matrix);
        return right -> {
            double[] solution = factors.solve(right);
            for (int p = 0; p < units.length; p++) {
                solution[p] *= viable.get(p) ? units[p] : 0;
            }
            return solution;
        };
    }

    @Override
    public double errorSize(double[] before, double[] after, double[] errors) {
        return viable.stream()
                .mapToDouble(p -> Math.abs(errors[p]) / (TOLERANCE * (Math.max(before[p], after[p]) + floor[p])))
                .max()
                .orElse(0);
    }
}
