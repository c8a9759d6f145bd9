package org.trophic.engine.solver.modes;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.jetbrains.annotations.ApiStatus;
import org.trophic.engine.numeric.DenseAlgebra;
import org.trophic.engine.numeric.DoubleDouble;
import org.trophic.engine.numeric.LaneMath;
import org.trophic.engine.numeric.Matrices;
import org.trophic.engine.numeric.SparseMatrix;
import org.trophic.engine.numeric.Sparsity;
import org.trophic.engine.numeric.Spectrum;

/**
 * The fast path to the largest real part of any eigenvalue: one estimate of the spectrum in doubles, and a correction of those that
 * could be the dominant one. {@link Modes} takes the cases that it leaves.
 *
 * <p>Rounding moves an eigenvalue by some e, which its left and right eigenvectors y and x tell. Adding yᵀ(A − λ)x / yᵀx, with the
 * residual in double-double precision, leaves an error of about e² over the gap to the next eigenvalue.
 */
@ApiStatus.Internal
public final class DominantEigenvalue {
    /** Relative to the norm, as are the next two. Rounding moves a double eigenvalue by the root of the machine precision. */
    private static final double RIVALRY = 1e-7;

    private static final double ROUNDING = 4 * Math.ulp(1.0);
    private static final double LEAST_PIVOT = Math.ulp(1.0) / 16;
    /** Relative to the real part. */
    private static final double MAX_ERROR = 1e-10;
    /** For the neighbours being more sensitive to rounding than the eigenvalue itself. */
    private static final double SAFETY = 1e3;

    private static final int MAX_RIVALS = 6;
    private static final int INVERSE_ITERATIONS = 2;

    private final SparseMatrix matrix;
    private final double[][] dense;
    private final double norm;
    private final Spectrum spectrum;

    private DominantEigenvalue(SparseMatrix matrix) {
        this.matrix = matrix;
        dense = matrix.dense();
        norm = Matrices.norm(dense);
        spectrum = DenseAlgebra.forSpectrum(dense.length).eigenvalues(dense);
    }

    /** Empty unless it is good to 1e-10. */
    public static OptionalDouble realPart(SparseMatrix matrix) {
        double largest = Double.NEGATIVE_INFINITY;
        for (int[] members : matrix.sparsity().components()) {
            largest = Math.max(
                    largest, new DominantEigenvalue(matrix.block(members).balanced()).largestRealPart());
        }
        return Double.isFinite(largest) ? OptionalDouble.of(largest) : OptionalDouble.empty();
    }

    /** Here and below, NaN if in doubt. */
    private double largestRealPart() {
        double least = spectrum.largestRealPart() - RIVALRY * norm;
        double largest = Double.NEGATIVE_INFINITY;
        int rivals = 0;
        for (int i = 0; i < spectrum.real().length && !Double.isNaN(largest); i++) {
            if (!(spectrum.real()[i] < least || spectrum.imaginary()[i] < 0)) {
                largest = Math.max(largest, ++rivals > MAX_RIVALS ? Double.NaN : corrected(i));
            }
        }
        return largest;
    }

    private double corrected(int index) {
        double real = spectrum.real()[index];
        double imaginary = spectrum.imaginary()[index];
        ShiftedLu shifted = new ShiftedLu(dense, real, imaginary, LEAST_PIVOT * norm);
        double[][] right = start();
        double[][] left = start();
        for (int step = 0; step < INVERSE_ITERATIONS; step++) {
            shifted.solve(right);
            shifted.solveTransposed(left);
            normalize(right);
            normalize(left);
        }
        double[] overlap = product(left, right);
        double[] excess = product(left, residual(real, imaginary, right));
        double square = overlap[0] * overlap[0] + overlap[1] * overlap[1];
        double correction = (excess[0] * overlap[0] + excess[1] * overlap[1]) / square;
        double moved = Math.max(Math.abs(correction), ROUNDING * norm / Math.sqrt(square));
        double error = moved * Math.min(1, SAFETY * moved / gap(index));
        return error <= MAX_ERROR * Math.abs(real) ? real + correction : Double.NaN;
    }

    /** Without a pattern, so that no symmetry of the landscape makes it miss an eigenvector. */
    private double[][] start() {
        double[][] start = Matrices.zero(2, dense.length);
        SplittableRandom random = new SplittableRandom(1);
        Arrays.setAll(start[0], i -> random.nextDouble());
        return start;
    }

    private static void normalize(double[][] vector) {
        double square = 0;
        for (double[] part : vector) {
            for (double value : part) {
                square += value * value;
            }
        }
        LaneMath.scaled(vector[0], 1 / Math.sqrt(square), vector[0]);
        LaneMath.scaled(vector[1], 1 / Math.sqrt(square), vector[1]);
    }

    /** yᵀx. */
    private static double[] product(double[][] y, double[][] x) {
        double[] product = new double[2];
        for (int i = 0; i < x[0].length; i++) {
            product[0] += y[0][i] * x[0][i] - y[1][i] * x[1][i];
            product[1] += y[0][i] * x[1][i] + y[1][i] * x[0][i];
        }
        return product;
    }

    /** (A − λ)x. */
    private double[][] residual(double real, double imaginary, double[][] x) {
        Sparsity places = matrix.sparsity();
        double[][] residual = Matrices.zero(2, dense.length);
        for (int part = 0; part < 2; part++) {
            double[] high = residual[part];
            double[] low = new double[high.length];
            for (int row = 0; row < high.length; row++) {
                DoubleDouble.addProduct(high, low, row, -real, x[part][row], 0);
                DoubleDouble.addProduct(high, low, row, part == 0 ? imaginary : -imaginary, x[1 - part][row], 0);
                for (int entry = places.start(row); entry < places.end(row); entry++) {
                    DoubleDouble.addProduct(
                            high, low, row, x[part][places.column(entry)], matrix.high()[entry], matrix.low()[entry]);
                }
            }
            LaneMath.add(high, low);
        }
        return residual;
    }

    private double gap(int index) {
        double gap = Double.POSITIVE_INFINITY;
        for (int i = 0; i < spectrum.real().length; i++) {
            double distance = Math.max(
                    Math.abs(spectrum.real()[i] - spectrum.real()[index]),
                    Math.abs(spectrum.imaginary()[i] - spectrum.imaginary()[index]));
            gap = i == index ? gap : Math.min(gap, distance);
        }
        return gap;
    }
}
