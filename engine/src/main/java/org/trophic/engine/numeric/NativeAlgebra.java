package org.trophic.engine.numeric;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dgeev;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dgetrf_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dgetri;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dpotrf;
import static org.bytedeco.openblas.global.openblas.LAPACK_COL_MAJOR;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRowMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dgemm;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas;
import org.bytedeco.openblas.global.openblas_nolapack;
import org.jspecify.annotations.Nullable;

/** Dense algebra by LAPACK, through OpenBLAS. It runs on the caller's thread, so results do not depend on the cores. */
final class NativeAlgebra implements DenseAlgebra {
    private NativeAlgebra() {}

    /** Loads the library when first asked, which takes a few tenths of a second. */
    static final class Holder {
        static final DenseAlgebra BEST = load();

        private Holder() {}

        private static DenseAlgebra load() {
            if (Boolean.getBoolean("trophic.pureJava")) {
                return JavaAlgebra.INSTANCE;
            }
            // Native memory is freed where it is used, so JavaCPP need not watch it.
            System.setProperty("org.bytedeco.javacpp.noPointerGC", "true");
            try {
                Loader.load(openblas.class);
                openblas_nolapack.blas_set_num_threads(1);
                return new NativeAlgebra();
            } catch (LinkageError | RuntimeException e) {
                System.getLogger(NativeAlgebra.class.getName())
                        .log(
                                System.Logger.Level.WARNING,
                                "OpenBLAS did not load, so large systems will be slower: " + e);
                return JavaAlgebra.INSTANCE;
            }
        }
    }

    @Override
    public Lu lu(double[][] matrix) {
        return ScaledLu.of(matrix, Factors::of);
    }

    @Override
    public @Nullable Schur schur(double[][] matrix) {
        return NativeSchur.of(matrix);
    }

    @Override
    public Spectrum eigenvalues(double[][] matrix) {
        int size = matrix.length;
        Spectrum spectrum = new Spectrum(new double[size], new double[size]);
        int info = LAPACKE_dgeev(
                LAPACK_COL_MAJOR,
                (byte) 'N',
                (byte) 'N',
                size,
                byColumns(matrix),
                size,
                spectrum.real(),
                spectrum.imaginary(),
                new double[1],
                1,
                new double[1],
                1);
        if (info != 0) {
            Arrays.fill(spectrum.real(), Double.NaN);
        }
        return spectrum;
    }

    @Override
    public boolean isPositiveDefinite(double[][] symmetric) {
        int size = symmetric.length;
        double[] factor = byRows(symmetric);
        // OpenBLAS lets a pivot that has become NaN pass.
        return LAPACKE_dpotrf(LAPACK_COL_MAJOR, (byte) 'L', size, factor, size) == 0
                && IntStream.range(0, size).allMatch(i -> factor[i * size + i] > 0);
    }

    @Override
    public double[][] multiply(double[][] left, double[][] right) {
        int width = right[0].length;
        double[] product = new double[left.length * width];
        cblas_dgemm(
                CblasRowMajor,
                CblasNoTrans,
                CblasNoTrans,
                left.length,
                width,
                right.length,
                1,
                byRows(left),
                right.length,
                byRows(right),
                width,
                0,
                product,
                width);
        return rows(product, width);
    }

    static double[] byRows(double[][] matrix) {
        int width = matrix[0].length;
        double[] flat = new double[matrix.length * width];
        for (int row = 0; row < matrix.length; row++) {
            System.arraycopy(matrix[row], 0, flat, row * width, width);
        }
        return flat;
    }

    static double[] byColumns(double[][] matrix) {
        return byRows(Matrices.transposed(matrix));
    }

    static double[][] rows(double[] flat, int width) {
        double[][] matrix = new double[flat.length / width][];
        Arrays.setAll(matrix, row -> Arrays.copyOfRange(flat, row * width, (row + 1) * width));
        return matrix;
    }

    /** L and U in one matrix, column by column, and the row that each step swapped in, from 1. */
    private record Factors(double[] columns, int[] pivots) implements Lu {
        static Factors of(double[][] matrix) {
            int size = matrix.length;
            Factors factors = new Factors(byColumns(matrix), new int[size]);
            LAPACKE_dgetrf_work(LAPACK_COL_MAJOR, size, size, factors.columns, size, factors.pivots);
            return factors;
        }

        /** In Java, because handing the factors over would cost as much as the substitution. */
        @Override
        public double[] solve(double[] right) {
            int size = pivots.length;
            double[] x = right.clone();
            for (int i = 0; i < size; i++) {
                double swapped = x[pivots[i] - 1];
                x[pivots[i] - 1] = x[i];
                x[i] = swapped;
            }
            for (int k = 0; k < size; k++) {
                eliminate(x, k, k + 1, size);
            }
            for (int k = size - 1; k >= 0; k--) {
                x[k] /= columns[k * size + k];
                eliminate(x, k, 0, k);
            }
            return x;
        }

        private void eliminate(double[] x, int column, int from, int to) {
            double known = x[column];
            for (int i = from; i < to; i++) {
                x[i] -= known * columns[column * x.length + i];
            }
        }

        @Override
        public double[][] inverse() {
            int size = pivots.length;
            double[] inverse = columns.clone();
            if (LAPACKE_dgetri(LAPACK_COL_MAJOR, size, inverse, size, pivots) != 0) {
                Arrays.fill(inverse, Double.NaN);
            }
            return Matrices.transposed(rows(inverse, size));
        }
    }
}
