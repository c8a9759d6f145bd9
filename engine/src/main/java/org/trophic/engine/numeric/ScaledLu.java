package org.trophic.engine.numeric;

import java.util.function.Function;

/** Scales the rows alike before factoring, because species' paces make them differ by many decades. */
record ScaledLu(double[] scales, DenseAlgebra.Lu scaled) implements DenseAlgebra.Lu {
    static ScaledLu of(double[][] matrix, Function<double[][], DenseAlgebra.Lu> factorInPlace) {
        double[] scales = Matrices.rowScales(matrix);
        double[][] copy = Matrices.copy(matrix);
        for (int row = 0; row < copy.length; row++) {
            for (int column = 0; column < copy.length; column++) {
                copy[row][column] *= scales[row];
            }
        }
        return new ScaledLu(scales, factorInPlace.apply(copy));
    }

    @Override
    public double[] solve(double[] right) {
        return scaled.solve(applyScales(right.clone()));
    }

    @Override
    public double[][] inverse() {
        double[][] inverse = scaled.inverse();
        for (double[] row : inverse) {
            applyScales(row);
        }
        return inverse;
    }

    private double[] applyScales(double[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] *= scales[i];
        }
        return values;
    }
}
