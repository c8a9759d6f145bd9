package org.trophic.engine.solver.lyapunov;

import java.util.Arrays;
import org.trophic.engine.numeric.DoubleDouble;
import org.trophic.engine.numeric.LaneMath;
import org.trophic.engine.numeric.Sparsity;

/** The Lyapunov equations of many small scenarios side by side. Arrays are indexed by entry, then by lane. */
final class LaneLyapunov {
    /** How far the certificate's scaled pivots must stay above zero, to be clear of rounding. */
    private static final double SMALLEST_PIVOT = 1e-13;

    final double[][] jacobianHigh;
    final double[][] jacobianLow;
    /** Q and C, numbered by {@link Triangle}. */
    final double[][] noiseHigh;

    final double[][] noiseLow;
    final double[][] high;
    final double[][] low;

    private final Sparsity sparsity;
    private final int size;
    private final Elimination plan;
    private final double[][] factors;
    private final double[][] work;
    private final double[][] scales;
    private final double[] scratch;

    LaneLyapunov(Sparsity sparsity, int lanes) {
        this.sparsity = sparsity;
        size = sparsity.size();
        plan = Elimination.of(sparsity);
        jacobianHigh = new double[sparsity.entries()][lanes];
        jacobianLow = new double[sparsity.entries()][lanes];
        factors = new double[plan.origins.length][lanes];
        noiseHigh = new double[Triangle.size(size)][lanes];
        noiseLow = new double[noiseHigh.length][lanes];
        high = new double[noiseHigh.length][lanes];
        low = new double[noiseHigh.length][lanes];
        work = new double[noiseHigh.length][lanes];
        scales = new double[size][lanes];
        scratch = new double[lanes];
    }

    int lanes() {
        return scratch.length;
    }

    void factor() {
        for (Elimination.Step step : plan.factoring) {
            double[] target = factors[step.target()];
            int[] origins = plan.origins[step.target()];
            if (origins.length == 0) {
                Arrays.fill(target, 0);
            } else {
                LaneMath.copy(target, jacobianHigh[origins[0]]);
            }
            for (int i = 1; i < origins.length; i++) {
                LaneMath.add(target, jacobianHigh[origins[i]]);
            }
            LaneMath.subtractProducts(target, factors, step.left(), factors, step.right());
            if (step.pivot() == step.target()) {
                LaneMath.invert(target);
            } else if (step.pivot() >= 0) {
                LaneMath.multiply(target, factors[step.pivot()]);
            }
        }
    }

    void clearNoise() {
        for (int entry = 0; entry < noiseHigh.length; entry++) {
            Arrays.fill(noiseHigh[entry], 0);
            Arrays.fill(noiseLow[entry], 0);
        }
    }

    /** A first solution, in plain doubles. */
    void estimate() {
        for (int p = 0; p < size; p++) {
            for (int q = 0; q <= p; q++) {
                LaneMath.scaled(high[Triangle.index(p, q)], p == q ? -0.5 : -1, noiseHigh[Triangle.index(p, q)]);
            }
        }
        substitute(high);
        for (double[] entry : low) {
            Arrays.fill(entry, 0);
        }
    }

    /** One step of refinement. Returns each lane's largest correction, relative to √(C_pp C_qq). */
    double[] correct(boolean[] active) {
        negatedResidual();
        substitute(work);
        for (int lane = 0; lane < active.length; lane++) {
            if (!active[lane]) {
                for (double[] entry : work) {
                    entry[lane] = 0;
                }
            }
        }
        for (int entry = 0; entry < work.length; entry++) {
            LaneMath.add(high[entry], low[entry], work[entry]);
            DoubleDouble.normalize(high[entry], low[entry]);
        }
        return largestScaledWork(high);
    }

    /**
     * Which lanes are provably stable: J is, if some positive definite X makes J X + X Jᵀ negative definite. The estimate
     * for a diagonal Q is such an X if it has a Cholesky factorization and its residual is small beside Q.
     */
    boolean[] certifyStable() {
        clearNoise();
        for (int p = 0; p < size; p++) {
            for (int entry = sparsity.start(p); entry < sparsity.end(p); entry++) {
                if (sparsity.column(entry) == p) {
                    LaneMath.scaled(noiseHigh[Triangle.index(p, p)], -1, jacobianHigh[entry]);
                }
            }
        }
        estimate();
        negatedResidual();
        double[] residuals = largestScaledWork(noiseHigh);
        boolean[] stable = new boolean[lanes()];
        for (int lane = 0; lane < stable.length; lane++) {
            stable[lane] = residuals[lane] < 0.25 / size;
        }
        for (int p = 0; p < size; p++) {
            // L D Lᵀ: row p of L goes to work, and row p of L D replaces that of X.
            double[] pivot = high[Triangle.index(p, p)];
            double[] noise = noiseHigh[Triangle.index(p, p)];
            LaneMath.copy(scratch, pivot);
            for (int q = 0; q <= p; q++) {
                double[] entry = high[Triangle.index(p, q)];
                for (int k = 0; k < q; k++) {
                    LaneMath.subtractProduct(entry, high[Triangle.index(p, k)], work[Triangle.index(q, k)]);
                }
                LaneMath.copy(work[Triangle.index(p, q)], entry);
                if (q < p) {
                    LaneMath.multiply(work[Triangle.index(p, q)], work[Triangle.index(q, q)]);
                }
            }
            LaneMath.invert(work[Triangle.index(p, p)]);
            for (int lane = 0; lane < stable.length; lane++) {
                stable[lane] &= noise[lane] > 0 && pivot[lane] > SMALLEST_PIVOT * Math.abs(scratch[lane]);
            }
        }
        return stable;
    }

    private double[] largestScaledWork(double[][] reference) {
        double[] largest = new double[lanes()];
        for (int p = 0; p < size; p++) {
            LaneMath.inverseRoot(scales[p], reference[Triangle.index(p, p)]);
            for (int q = 0; q <= p; q++) {
                LaneMath.keepLargest(largest, work[Triangle.index(p, q)], scales[p], scales[q]);
            }
        }
        return largest;
    }

    /** Leaves -(J C + C Jᵀ + Q) in {@code work}, with the diagonal halved as the plan expects. */
    private void negatedResidual() {
        for (int p = 0; p < size; p++) {
            for (int q = 0; q <= p; q++) {
                double[] sum = work[Triangle.index(p, q)];
                LaneMath.scaled(sum, p == q ? 0.5 : 1, noiseHigh[Triangle.index(p, q)]);
                LaneMath.scaled(scratch, p == q ? 0.5 : 1, noiseLow[Triangle.index(p, q)]);
                addRowTimesColumn(sum, p, q);
                if (p != q) {
                    addRowTimesColumn(sum, q, p);
                }
                LaneMath.add(sum, scratch);
                LaneMath.scaled(sum, -1, sum);
            }
        }
    }

    private void addRowTimesColumn(double[] sum, int row, int column) {
        for (int entry = sparsity.start(row); entry < sparsity.end(row); entry++) {
            int unknown = Triangle.index(sparsity.column(entry), column);
            LaneMath.addProduct(sum, scratch, jacobianHigh[entry], jacobianLow[entry], high[unknown], low[unknown]);
        }
    }

    private void substitute(double[][] unknowns) {
        for (Elimination.Step step : plan.solving) {
            LaneMath.subtractProducts(unknowns[step.target()], factors, step.left(), unknowns, step.right());
            if (step.pivot() >= 0) {
                LaneMath.multiply(unknowns[step.target()], factors[step.pivot()]);
            }
        }
    }
}
