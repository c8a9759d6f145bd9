package org.trophic.engine.numeric;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ojalgo.matrix.decomposition.Cholesky;
import org.ojalgo.matrix.decomposition.LU;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.RawStore;

/** Dense algebra in pure Java: ojAlgo, and {@link JavaSchur} for the Schur form that it lacks. */
final class JavaAlgebra implements DenseAlgebra {
    static final JavaAlgebra INSTANCE = new JavaAlgebra();

    static {
        // Otherwise ojAlgo prints a note about unknown hardware to standard output.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    private JavaAlgebra() {}

    @Override
    public Lu lu(double[][] matrix) {
        return ScaledLu.of(matrix, matrix.length <= SmallLu.MAX_SIZE ? SmallLu::new : GeneralLu::new);
    }

    @Override
    public @Nullable Schur schur(double[][] matrix) {
        return JavaSchur.of(matrix);
    }

    @Override
    public Spectrum eigenvalues(double[][] matrix) {
        // From the Schur form, whose iteration has a cap.
        Schur schur = JavaSchur.of(matrix);
        return schur != null ? schur.spectrum() : new Spectrum(new double[] {Double.NaN}, new double[] {Double.NaN});
    }

    @Override
    public boolean isPositiveDefinite(double[][] symmetric) {
        RawStore store = RawStore.wrap(Matrices.copy(symmetric));
        Cholesky<Double> cholesky = Cholesky.R064.make(store);
        return cholesky.decompose(store) && cholesky.isSPD();
    }

    @Override
    public double[][] multiply(double[][] left, double[][] right) {
        return multiply(left, right, Matrices.zero(left.length, right[0].length));
    }

    /** Overwrites and returns {@code product}, which is neither of the factors. */
    static double[][] multiply(double[][] left, double[][] right, double[][] product) {
        // Row by row this vectorises, and it stays on the caller's thread, which ojAlgo's product would not.
        for (int row = 0; row < left.length; row++) {
            Arrays.fill(product[row], 0);
            for (int k = 0; k < right.length; k++) {
                LaneMath.addMultiple(product[row], left[row][k], right[k]);
            }
        }
        return product;
    }

    private static final class GeneralLu implements Lu {
        private final LU<Double> factors;
        private final int size;

        GeneralLu(double[][] matrix) {
            RawStore store = RawStore.wrap(matrix);
            size = matrix.length;
            factors = LU.R064.make(store);
            factors.decompose(store);
        }

        @Override
        public double[] solve(double[] right) {
            return factors.getSolution(R064Store.FACTORY.column(right)).toRawCopy1D();
        }

        @Override
        public double[][] inverse() {
            return factors.getSolution(RawStore.wrap(Matrices.identity(size))).toRawCopy2D();
        }
    }
}
