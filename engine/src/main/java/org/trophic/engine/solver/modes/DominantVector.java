package org.trophic.engine.solver.modes;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.numeric.DenseAlgebra;
import org.trophic.engine.numeric.DoubleDouble;
import org.trophic.engine.numeric.LaneMath;
import org.trophic.engine.numeric.Matrices;
import org.trophic.engine.numeric.PreciseMatrix;
import org.trophic.engine.numeric.SignIteration;
import org.trophic.engine.numeric.SparseMatrix;
import org.trophic.engine.numeric.Sparsity;
import org.trophic.engine.numeric.Spectrum;

/** The moduli of the dominant eigenvector's entries, by inverse iteration. */
public final class DominantVector {
    /** How far beside the eigenvalue the iteration aims, relative to its real part. */
    private static final double SHIFT = 1e-9;

    private static final double SAME_MODE = 1e-6;
    private static final double SAME_SHARES = 1e-8;
    private static final int STEPS = 12;

    private DominantVector() {}

    /** Null unless one mode, or one conjugate pair, is the slowest. */
    public static double @Nullable [] of(SparseMatrix jacobian, Modes modes) {
        Spectrum spectrum = modes.spectrum();
        double real = -modes.resilience();
        double imaginary = Math.abs(spectrum.imaginary()[spectrum.dominant()]);
        if (!(Math.abs(spectrum.largestRealPart() / real - 1) < SAME_MODE)) {
            return null;
        }
        for (int i = 0; i < spectrum.real().length; i++) {
            if (Math.abs(spectrum.real()[i] / real - 1) < SHIFT
                    && Math.abs(Math.abs(spectrum.imaginary()[i]) - imaginary)
                            > SAME_MODE * Math.hypot(real, imaginary)) {
                return null;
            }
        }
        PreciseMatrix shifted = shifted(jacobian, real * (1 - SHIFT), imaginary);
        UnaryOperator<double[]> solve;
        if (shifted.size() <= SignIteration.MAX_SIZE) {
            PreciseMatrix inverse = shifted.inverse();
            if (inverse == null) {
                return null;
            }
            solve = vector -> Matrices.times(inverse.high(), vector);
        } else if (Matrices.norm(shifted.high()) * Math.ulp(1.0) < SHIFT * modes.resilience()) {
            solve = DenseAlgebra.forSize(shifted.size()).lu(shifted.high())::solve;
        } else {
            return null;
        }
        // A repeated eigenvalue has many eigenvectors, and shows itself by a result that depends on the start.
        double[] shares = iterate(solve, shifted.size(), jacobian.size(), 1);
        double[] again = iterate(solve, shifted.size(), jacobian.size(), 2);
        return IntStream.range(0, shares.length).allMatch(p -> Math.abs(shares[p] - again[p]) < SAME_SHARES)
                ? shares
                : null;
    }

    /** J - λI; for a complex λ, the real matrix of twice the size that acts on real and imaginary parts. */
    private static PreciseMatrix shifted(SparseMatrix jacobian, double real, double imaginary) {
        int size = jacobian.size();
        Sparsity places = jacobian.sparsity();
        PreciseMatrix shifted = PreciseMatrix.zero(imaginary == 0 ? size : 2 * size);
        for (int row = 0; row < shifted.size(); row++) {
            int p = row % size;
            double[] high = shifted.high()[row];
            double[] low = shifted.low()[row];
            for (int entry = places.start(p); entry < places.end(p); entry++) {
                DoubleDouble.addProduct(
                        high, low, row - p + places.column(entry), 1, jacobian.high()[entry], jacobian.low()[entry]);
            }
            DoubleDouble.add(high, low, row, -real);
            if (imaginary != 0) {
                high[(row + size) % (2 * size)] = row < size ? imaginary : -imaginary;
            }
            DoubleDouble.normalize(high, low);
        }
        return shifted;
    }

    private static double[] iterate(UnaryOperator<double[]> solve, int length, int populations, int start) {
        double[] vector = IntStream.range(0, length)
                .mapToDouble(i -> StrictMath.cos(start * (1.0 + i) * (2 + i)))
                .toArray();
        for (int step = 0; step < STEPS; step++) {
            vector = solve.apply(vector);
            LaneMath.scaled(vector, 1 / Matrices.largestMagnitude(vector), vector);
        }
        double[] moduli = new double[populations];
        for (int i = 0; i < length; i++) {
            moduli[i % populations] = StrictMath.hypot(moduli[i % populations], vector[i]);
        }
        LaneMath.scaled(moduli, 1 / Arrays.stream(moduli).sum(), moduli);
        return moduli;
    }
}
