package org.trophic.engine.solver.lyapunov;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.numeric.DoubleDouble;
import org.trophic.engine.numeric.PreciseMatrix;
import org.trophic.engine.numeric.Refinement;
import org.trophic.engine.numeric.SparseMatrix;
import org.trophic.engine.numeric.Sparsity;

/** Refines the solution of one Lyapunov equation, with one approximate solver that works in the units {@code scale}. */
final class RefinedLyapunov implements Refinement.Problem {
    private final SparseMatrix jacobian;
    private final SparseMatrix noise;
    private final int size;
    private final double[] floors;
    private final double[] scale;
    private final UnaryOperator<double[][]> approximate;
    private final ToDoubleFunction<PreciseMatrix> tightening;
    final PreciseMatrix covariance;

    /** The last correction among the populations above their floors, as a share of that among all. */
    private double resolvedShare = 1;

    RefinedLyapunov(
            SparseMatrix jacobian,
            SparseMatrix noise,
            double[] floors,
            double[] scale,
            UnaryOperator<double[][]> approximate,
            ToDoubleFunction<PreciseMatrix> tightening) {
        this.jacobian = jacobian;
        this.noise = noise;
        this.floors = floors;
        size = jacobian.size();
        covariance = PreciseMatrix.zero(size);
        this.scale = scale;
        this.approximate = approximate;
        this.tightening = tightening;
    }

    DenseLyapunov.@Nullable Solution refine() {
        addSolutionFor(noise.dense());
        Refinement refinement = Refinement.of(this);
        if (!refinement.converged(0)) {
            return null;
        }
        IntStream.range(0, size)
                .filter(p -> covariance.high()[p][p] < floors[p])
                .forEach(this::clear);
        return new DenseLyapunov.Solution(
                covariance, refinement.errors()[0], refinement.steps()[0]);
    }

    private void clear(int p) {
        for (double[][] part : List.of(covariance.high(), covariance.low())) {
            for (int q = 0; q < size; q++) {
                part[p][q] = 0;
                part[q][p] = 0;
            }
        }
    }

    @Override
    public double[] correct(boolean[] active) {
        return new double[] {addSolutionFor(residual())};
    }

    @Override
    public double tightening(int lane) {
        // What lies below its floor is too small to matter to any sum.
        return resolvedShare * tightening.applyAsDouble(covariance);
    }

    private double[][] residual() {
        PreciseMatrix product = jacobian.times(covariance);
        double[][] high = product.high();
        double[][] low = product.low();
        Sparsity places = noise.sparsity();
        for (int p = 0; p < high.length; p++) {
            for (int entry = places.start(p); entry < places.end(p); entry++) {
                DoubleDouble.addProduct(
                        high[p], low[p], places.column(entry), 0.5, noise.high()[entry], noise.low()[entry]);
            }
            for (int q = 0; q <= p; q++) {
                double sum = high[p][q] + high[q][p];
                high[p][q] = sum + (DoubleDouble.sumError(high[p][q], high[q][p], sum) + (low[p][q] + low[q][p]));
                high[q][p] = high[p][q];
            }
        }
        return high;
    }

    /** Returns the size of what was added, relative to √(C_pp C_qq), where no variance counts as less than its floor. */
    private double addSolutionFor(double[][] right) {
        for (int p = 0; p < size; p++) {
            for (int q = 0; q < size; q++) {
                right[p][q] = right[p][q] / scale[p] / scale[q];
            }
        }
        double[][] correction = approximate.apply(right);
        for (int p = 0; p < size; p++) {
            for (int q = 0; q <= p; q++) {
                correction[p][q] = 0.5 * (correction[p][q] + correction[q][p]) * scale[p] * scale[q];
                correction[q][p] = correction[p][q];
            }
        }
        for (int p = 0; p < size; p++) {
            DoubleDouble.correct(covariance.high()[p], covariance.low()[p], correction[p]);
        }
        return measure(correction);
    }

    private double measure(double[][] correction) {
        double[] weights = new double[size];
        boolean anyBelow = false;
        for (int p = 0; p < size; p++) {
            double variance = covariance.high()[p][p];
            weights[p] = variance > -floors[p] ? 1 / Math.sqrt(Math.max(variance, floors[p])) : Double.NaN;
            anyBelow |= variance < floors[p];
        }
        double largest = largestWeighted(correction, weights);
        Arrays.setAll(weights, p -> covariance.high()[p][p] < floors[p] ? 0 : weights[p]);
        resolvedShare = anyBelow && largest > 0 ? largestWeighted(correction, weights) / largest : 1;
        return largest;
    }

    private static double largestWeighted(double[][] correction, double[] weights) {
        double largest = 0;
        for (int p = 0; p < weights.length; p++) {
            for (int q = 0; q <= p; q++) {
                largest = Math.max(largest, Math.abs(correction[p][q]) * weights[p] * weights[q]);
            }
        }
        return largest;
    }
}
