package org.trophic.engine.numeric;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dgees;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dtrsyl_work;
import static org.bytedeco.openblas.global.openblas.LAPACK_COL_MAJOR;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasColMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dgemm;

import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.IntPointer;
import org.jspecify.annotations.Nullable;

/**
 * A real Schur form from LAPACK, held in native memory, column by column.
 *
 * <p>LAPACK's own triangular solver works an entry at a time. Halving the equation again and again, after Jonsson and
 * Kågström (2002), leaves it only small blocks and turns the rest into matrix products.
 */
final class NativeSchur implements DenseAlgebra.Schur {
    private static final int SMALL_BLOCK = 24;

    private final int size;
    private final DoublePointer t;
    private final DoublePointer u;
    private final Spectrum spectrum;

    private NativeSchur(double[][] matrix) {
        size = matrix.length;
        t = new DoublePointer(NativeAlgebra.byColumns(matrix));
        u = new DoublePointer((long) size * size);
        spectrum = new Spectrum(new double[size], new double[size]);
    }

    static @Nullable NativeSchur of(double[][] matrix) {
        NativeSchur schur = new NativeSchur(matrix);
        if (schur.factor()) {
            return schur;
        }
        schur.close();
        return null;
    }

    private boolean factor() {
        try (var real = new DoublePointer(size);
                var imaginary = new DoublePointer(size);
                var sorted = new IntPointer(1)) {
            int info = LAPACKE_dgees(
                    LAPACK_COL_MAJOR, (byte) 'V', (byte) 'N', null, size, t, size, sorted, real, imaginary, u, size);
            real.get(spectrum.real());
            imaginary.get(spectrum.imaginary());
            return info == 0;
        }
    }

    @Override
    public Factors factors() {
        return new Factors(Matrices.transposed(columns(t)), columns(u));
    }

    private double[][] columns(DoublePointer matrix) {
        double[][] columns = Matrices.zero(size);
        for (int column = 0; column < size; column++) {
            at(matrix, 0, column).get(columns[column]);
        }
        return columns;
    }

    @Override
    public Spectrum spectrum() {
        return spectrum;
    }

    @Override
    public double[][] lyapunov(double[][] q) {
        try (var y = new DoublePointer((long) size * size);
                var half = new DoublePointer((long) size * size);
                var scale = new DoublePointer(1)) {
            for (int row = 0; row < size; row++) {
                at(y, 0, row).put(q[row]);
            }
            cblas_dgemm(CblasColMajor, CblasTrans, CblasNoTrans, size, size, size, -1, u, size, y, size, 0, half, size);
            cblas_dgemm(
                    CblasColMajor, CblasNoTrans, CblasNoTrans, size, size, size, 1, half, size, u, size, 0, y, size);
            solve(y, 0, size, 0, size, scale);
            cblas_dgemm(
                    CblasColMajor, CblasNoTrans, CblasNoTrans, size, size, size, 1, u, size, y, size, 0, half, size);
            cblas_dgemm(CblasColMajor, CblasNoTrans, CblasTrans, size, size, size, 1, half, size, u, size, 0, y, size);
            return columns(y);
        }
    }

    /**
     * Turns a block of the right side of T Y + Y Tᵀ = C into that of Y, once all below and to its right is accounted for.
     * Where LAPACK scales a block to avoid overflow the result is off, and refinement then rejects it.
     */
    private void solve(DoublePointer y, int top, int bottom, int left, int right, DoublePointer scale) {
        int height = bottom - top;
        int width = right - left;
        if (height <= SMALL_BLOCK && width <= SMALL_BLOCK) {
            LAPACKE_dtrsyl_work(
                    LAPACK_COL_MAJOR,
                    (byte) 'N',
                    (byte) 'T',
                    1,
                    height,
                    width,
                    at(t, top, top),
                    size,
                    at(t, left, left),
                    size,
                    at(y, top, left),
                    size,
                    scale);
        } else if (height >= width) {
            int middle = middle(top, bottom);
            solve(y, middle, bottom, left, right, scale);
            cblas_dgemm(
                    CblasColMajor,
                    CblasNoTrans,
                    CblasNoTrans,
                    middle - top,
                    width,
                    bottom - middle,
                    -1,
                    at(t, top, middle),
                    size,
                    at(y, middle, left),
                    size,
                    1,
                    at(y, top, left),
                    size);
            solve(y, top, middle, left, right, scale);
        } else {
            int middle = middle(left, right);
            solve(y, top, bottom, middle, right, scale);
            cblas_dgemm(
                    CblasColMajor,
                    CblasNoTrans,
                    CblasTrans,
                    height,
                    middle - left,
                    right - middle,
                    -1,
                    at(y, top, middle),
                    size,
                    at(t, left, middle),
                    size,
                    1,
                    at(y, top, left),
                    size);
            solve(y, top, bottom, left, middle, scale);
        }
    }

    /** Never between the two rows of a pair of complex eigenvalues. */
    private int middle(int from, int to) {
        int middle = (from + to) / 2;
        return at(t, middle, middle - 1).get() == 0 ? middle : middle + 1;
    }

    private DoublePointer at(DoublePointer matrix, int row, int column) {
        return new DoublePointer(matrix).position((long) column * size + row);
    }

    @Override
    public void close() {
        t.close();
        u.close();
    }
}
