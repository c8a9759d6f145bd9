package org.trophic.engine.numeric;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/** Dense linear algebra in doubles, on square matrices kept as arrays of rows. No method changes its arguments. */
public interface DenseAlgebra {
    /** From this size on, the native library repays the time that it takes to load and to call. */
    int SMALLEST_NATIVE = 64;

    static DenseAlgebra forSize(int size) {
        return size < SMALLEST_NATIVE ? JavaAlgebra.INSTANCE : NativeAlgebra.Holder.BEST;
    }

    /** For eigenvalues and Schur forms. LAPACK's QR iteration overtakes ours only at a larger size than its other routines do. */
    @ApiStatus.Internal
    static DenseAlgebra forSpectrum(int size) {
        return size < 160 ? JavaAlgebra.INSTANCE : forSize(size);
    }

    /** A factorization that solves linear systems. A singular matrix gives solutions that are not finite. */
    interface Lu {
        double[] solve(double[] right);

        double[][] inverse();
    }

    /** A real Schur form A = U T U<sup>T</sup>. */
    interface Schur extends AutoCloseable {
        Spectrum spectrum();

        /** T is upper triangular, but for a block of two rows for each pair of complex eigenvalues. */
        @ApiStatus.Internal
        record Factors(double[][] triangle, double[][] transposedBasis) {}

        /** Copies of T and U<sup>T</sup>; null if the implementation keeps them to itself. */
        @ApiStatus.Internal
        default @Nullable Factors factors() {
            return null;
        }

        /** The X with A X + X A<sup>T</sup> + Q = 0 for a symmetric Q, after Bartels and Stewart (1972). */
        double[][] lyapunov(double[][] q);

        @Override
        default void close() {}
    }

    Lu lu(double[][] matrix);

    /** Null if the QR iteration does not converge. */
    @Nullable
    Schur schur(double[][] matrix);

    /** NaN if the QR iteration does not converge. */
    Spectrum eigenvalues(double[][] matrix);

    boolean isPositiveDefinite(double[][] symmetric);

    /** The factors need not be square. */
    double[][] multiply(double[][] left, double[][] right);
}
