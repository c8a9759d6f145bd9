package org.trophic.engine.numeric;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/** Whether every eigenvalue of a matrix has a negative real part, settled by the cheapest test that can be trusted. */
public enum Stability {
    STABLE,
    UNSTABLE,
    UNDECIDED;

    /** Relative to the norm. Rounding moves a double eigenvalue by the square root of the machine precision. */
    private static final double SAFE_MARGIN = 1e-7;

    /** Rounding moves a simple eigenvalue by about the machine precision. Used only where no better test is affordable. */
    private static final double LAST_RESORT_MARGIN = 1e-12;

    private static final double CERTIFICATE_MARGIN = 1e-12;

    /** Tests the matrix; {@code units} are the positive sizes of its variables, which suggest a Lyapunov function. */
    public static Stability of(SparseMatrix matrix, double[] units) {
        Stability verdict = STABLE;
        for (int[] members : matrix.sparsity().components()) {
            SparseMatrix block = matrix.block(members);
            double[][] dense = block.dense();
            if (!dissipates(
                            dense,
                            Arrays.stream(members).mapToDouble(i -> units[i]).toArray())
                    && !dissipates(dense, cancellingUnits(dense))) {
                Stability ofBlock = byEigenvalues(block.balanced());
                if (ofBlock == UNSTABLE) {
                    return UNSTABLE;
                }
                verdict = ofBlock == STABLE ? verdict : UNDECIDED;
            }
        }
        return verdict;
    }

    /** Units in which the effects between neighbours are equal in size along a spanning tree, so that feeding links cancel. */
    private static double[] cancellingUnits(double[][] matrix) {
        double[] units = new double[matrix.length];
        Deque<Integer> queue = new ArrayDeque<>();
        for (int root = 0; root < units.length; root++) {
            if (units[root] > 0) {
                continue;
            }
            units[root] = 1;
            queue.add(root);
            while (!queue.isEmpty()) {
                int i = queue.remove();
                for (int j = 0; j < units.length; j++) {
                    double unit = units[j] > 0 ? 0 : units[i] * Math.abs(matrix[j][i] / matrix[i][j]);
                    if (unit > 0 && Double.isFinite(unit)) {
                        units[j] = unit;
                        queue.add(j);
                    }
                }
            }
        }
        return units;
    }

    private static Stability byEigenvalues(SparseMatrix matrix) {
        double[][] dense = matrix.dense();
        double norm = Matrices.norm(dense);
        double largest =
                DenseAlgebra.forSpectrum(dense.length).eigenvalues(dense).largestRealPart();
        boolean affordable = matrix.size() <= SignIteration.MAX_SIZE;
        if (Math.abs(largest) > (affordable ? SAFE_MARGIN : LAST_RESORT_MARGIN) * norm) {
            return largest < 0 ? STABLE : UNSTABLE;
        }
        if (!affordable) {
            return UNDECIDED;
        }
        return SignIteration.ofStable(matrix.precise()) != null ? STABLE : UNSTABLE;
    }

    /** Whether Σ x²/unit falls along every trajectory (Volterra's function), which proves stability without eigenvalues. */
    private static boolean dissipates(double[][] matrix, double[] units) {
        int size = matrix.length;
        double[] scale = new double[size];
        for (int i = 0; i < size; i++) {
            if (!(matrix[i][i] < 0)) {
                return false;
            }
            scale[i] = Math.sqrt(-0.5 * units[i] / matrix[i][i]);
        }
        double[][] loss = Matrices.zero(size);
        double largestTerm = 1;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                double term = matrix[i][j] / units[i] * scale[i] * scale[j];
                largestTerm = Math.max(largestTerm, Math.abs(term));
                loss[i][j] = -term - matrix[j][i] / units[j] * scale[i] * scale[j];
                loss[j][i] = loss[i][j];
            }
        }
        double diagonal = 1 - CERTIFICATE_MARGIN * largestTerm;
        for (int i = 0; i < size; i++) {
            loss[i][i] = diagonal;
        }
        return diagonal > 0 && DenseAlgebra.forSize(size).isPositiveDefinite(loss);
    }
}
