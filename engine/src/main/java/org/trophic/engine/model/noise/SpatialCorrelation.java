package org.trophic.engine.model.noise;

import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RectangularCholeskyDecomposition;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.numeric.DenseAlgebra;
import org.trophic.engine.setup.Distances;

/** The correlation e^(−δ/scale) of the noise in two patches that are δ apart. Not every table of distances makes it a valid one. */
public final class SpatialCorrelation {
    /** For each patch: what rounding can take from an eigenvalue of the correlation matrix. */
    private static final double ROUNDING = 1e-15;

    private SpatialCorrelation() {}

    static double at(double distance, double scale) {
        return StrictMath.exp(-distance / scale);
    }

    /** It is if the roots of the distances are those of points in some space (Schoenberg 1938), as on a plane, a globe or a tree. */
    public static boolean isValidAtAnyScale(Distances distances, int[] patches) {
        if (distances instanceof Distances.OnAPlane || distances instanceof Distances.OnTheGlobe) {
            return true;
        }
        double[][] between = distances.matrix();
        double[] fromFirst = between[patches[0]];
        double unit =
                2 * Arrays.stream(patches).mapToDouble(x -> fromFirst[x]).max().orElseThrow();
        return unit > 0
                && Double.isFinite(unit)
                && isSemidefinite(matrix(patches, (x, y) -> (fromFirst[x] + fromFirst[y] - between[x][y]) / unit));
    }

    public static boolean isValid(Distances distances, int[] patches, double scale) {
        return isSemidefinite(correlations(distances.matrix(), patches, scale));
    }

    private static boolean isSemidefinite(double[][] matrix) {
        for (int i = 0; i < matrix.length; i++) {
            matrix[i][i] += ROUNDING * matrix.length;
        }
        return DenseAlgebra.forSize(matrix.length).isPositiveDefinite(matrix);
    }

    /** A row for each patch, and as many columns as the correlation matrix has rank. */
    static double[][] root(double[][] distances, int[] patches, double scale) throws Rejection {
        try {
            return new RectangularCholeskyDecomposition(
                            new Array2DRowRealMatrix(correlations(distances, patches, scale), false),
                            ROUNDING * patches.length)
                    .getRootMatrix()
                    .getData();
        } catch (MathIllegalArgumentException indefinite) {
            throw Rejection.failed(
                    "the noise's correlation is too near the edge of positive semidefinite to be factored");
        }
    }

    private static double[][] correlations(double[][] distances, int[] patches, double scale) {
        return matrix(patches, (x, y) -> at(distances[x][y], scale));
    }

    private static double[][] matrix(int[] patches, ToDoubleBiFunction<Integer, Integer> entry) {
        return Arrays.stream(patches)
                .mapToObj(x -> Arrays.stream(patches)
                        .mapToDouble(y -> entry.applyAsDouble(x, y))
                        .toArray())
                .toArray(double[][]::new);
    }
}
