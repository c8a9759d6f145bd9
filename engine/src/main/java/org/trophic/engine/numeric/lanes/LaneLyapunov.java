package org.trophic.engine.numeric.lanes;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trophic.engine.numeric.DoubleDouble;
import org.trophic.engine.numeric.LaneMath;
import org.trophic.engine.numeric.Sparsity;

/** The Lyapunov equations of many small scenarios side by side. Arrays are indexed by entry, then by lane. */
public final class LaneLyapunov {
    /** The elimination grows as n⁶, and loses to dense algebra beyond this. */
    public static final int MAX_SIZE = 16;

    private static final int MAX_PLANS = 64;
    private static final LoadingCache<Sparsity, Elimination> PLANS =
            Caffeine.newBuilder().maximumSize(MAX_PLANS).executor(Runnable::run).build(LaneLyapunov::plan);

    /** How far the certificate's scaled pivots must stay above zero, to be clear of rounding. */
    private static final double SMALLEST_PIVOT = 1e-13;

    public final double[][] jacobianHigh;
    public final double[][] jacobianLow;
    /** Q and C, numbered by {@link Triangle}. */
    public final double[][] noiseHigh;

    public final double[][] noiseLow;
    public final double[][] high;
    public final double[][] low;

    private final Sparsity sparsity;
    private final int size;
    private final LaneLu factors;
    private final double[][] work;
    private final double[][] scales;
    private final double[] scratch;

    public LaneLyapunov(Sparsity sparsity, int lanes) {
        this.sparsity = sparsity;
        size = sparsity.size();
        jacobianHigh = new double[sparsity.entries()][lanes];
        jacobianLow = new double[sparsity.entries()][lanes];
        factors = new LaneLu(PLANS.get(sparsity), lanes);
        noiseHigh = new double[Triangle.size(size)][lanes];
        noiseLow = new double[noiseHigh.length][lanes];
        high = new double[noiseHigh.length][lanes];
        low = new double[noiseHigh.length][lanes];
        work = new double[noiseHigh.length][lanes];
        scales = new double[size][lanes];
        scratch = new double[lanes];
    }

    /** The equation written out as n(n+1)/2 linear ones. Row (p, p) has each term twice; it is halved, and so is its right side. */
    private static Elimination plan(Sparsity jacobian) {
        List<Elimination.Term> terms = new ArrayList<>();
        for (int p = 0; p < jacobian.size(); p++) {
            for (int q = 0; q < jacobian.size(); q++) {
                for (int entry = jacobian.start(p); entry < jacobian.end(p); entry++) {
                    terms.add(new Elimination.Term(
                            Triangle.index(p, q), Triangle.index(jacobian.column(entry), q), entry));
                }
            }
        }
        return requireNonNull(Elimination.of(Triangle.size(jacobian.size()), terms));
    }

    public int lanes() {
        return scratch.length;
    }

    public void factor() {
        factors.factor(jacobianHigh);
    }

    public void clearNoise() {
        for (int entry = 0; entry < noiseHigh.length; entry++) {
            Arrays.fill(noiseHigh[entry], 0);
            Arrays.fill(noiseLow[entry], 0);
        }
    }

    /** A first solution, in plain doubles. */
    public void estimate() {
        for (int p = 0; p < size; p++) {
            for (int q = 0; q <= p; q++) {
                LaneMath.scaled(high[Triangle.index(p, q)], p == q ? -0.5 : -1, noiseHigh[Triangle.index(p, q)]);
            }
        }
        factors.solve(high);
        for (double[] entry : low) {
            Arrays.fill(entry, 0);
        }
    }

    /** One step of refinement. Returns each lane's largest correction, relative to √(C_pp C_qq). */
    public double[] correct(boolean[] active) {
        negatedResidual();
        factors.solve(work);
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
    public boolean[] proveStable() {
        clearNoise();
        for (int p = 0; p < size; p++) {
            if (sparsity.find(p, p) >= 0) {
                LaneMath.keepLargest(noiseHigh[Triangle.index(p, p)], jacobianHigh[sparsity.find(p, p)]);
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
}
