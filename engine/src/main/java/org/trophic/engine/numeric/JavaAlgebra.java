package org.trophic.engine.numeric;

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
        FrancisIteration iteration = new FrancisIteration(Hessenberg.of(matrix).form(), null);
        return iteration.run()
                ? iteration.spectrum()
                : new Spectrum(new double[] {Double.NaN}, new double[] {Double.NaN});
    }

    @Override
    public boolean isPositiveDefinite(double[][] symmetric) {
        RawStore store = RawStore.wrap(Matrices.copy(symmetric));
        Cholesky<Double> cholesky = Cholesky.R064.make(store);
        return cholesky.decompose(store) && cholesky.isSPD();
    }

    @Override
    public double[][] multiply(double[][] left, double[][] right) {
        double[][] product = Matrices.zero(left.length, right[0].length);
        // Row by row this vectorises, and it stays on the caller's thread, which ojAlgo's product would not.
        for (int row = 0; row < left.length; row++) {
            RowMath.addCombination(product[row], left[row], right, 0, 0, right[0].length);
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
