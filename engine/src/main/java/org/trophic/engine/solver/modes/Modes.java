package org.trophic.engine.solver.modes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.numeric.DenseAlgebra;
import org.trophic.engine.numeric.DoubleDouble;
import org.trophic.engine.numeric.Matrices;
import org.trophic.engine.numeric.PreciseMatrix;
import org.trophic.engine.numeric.RefinedSolver;
import org.trophic.engine.numeric.SignIteration;
import org.trophic.engine.numeric.SparseMatrix;
import org.trophic.engine.numeric.Spectrum;
import org.trophic.engine.numeric.Stability;

/**
 * A Jacobian's eigenvalues, with the largest real part made accurate however stiff the matrix is.
 *
 * <p>Eigenvalues in doubles are accurate only beside the largest, so the small ones are taken from the refined inverse.
 * Where two such computations disagree, the real part is found by bisection with a stability test in double-double precision.
 */
public record Modes(Spectrum spectrum, double resilience) {
    private static final double ACCURACY = 1e-9;
    /** Where bisection would take too long. */
    private static final double LEAST_ACCURACY = 1e-7;

    private static final double ROUNDING = 4 * Math.ulp(1.0);
    private static final int LARGEST_BISECTED = 200;
    /** Relative to the norm: the smallest real part sought in a stable matrix, and the smallest told from 0 in another. */
    private static final double SLOWEST_DECAY = 1e-30;

    private static final double SLOWEST_GROWTH = 1e-17;

    /** Eigenvalues, and how far rounding may have moved the largest real part if none is ill-conditioned. */
    private record Estimate(Spectrum spectrum, double uncertainty) {}

    public static Modes of(SparseMatrix jacobian, boolean stable) throws Rejection {
        List<Spectrum> spectra = new ArrayList<>();
        double largest = Double.NEGATIVE_INFINITY;
        for (int[] members : jacobian.sparsity().components()) {
            Modes part = ofComponent(jacobian.block(members).balanced(), stable);
            spectra.add(part.spectrum);
            largest = Math.max(largest, -part.resilience);
        }
        return new Modes(
                new Spectrum(
                        spectra.stream()
                                .map(Spectrum::real)
                                .flatMapToDouble(Arrays::stream)
                                .toArray(),
                        spectra.stream()
                                .map(Spectrum::imaginary)
                                .flatMapToDouble(Arrays::stream)
                                .toArray()),
                0.0 - largest);
    }

    private static Modes ofComponent(SparseMatrix matrix, boolean stable) throws Rejection {
        double[][] dense = matrix.dense();
        if (dense.length == 1) {
            return new Modes(new Spectrum(dense[0], new double[1]), -dense[0][0]);
        }
        double[][] inverse = null;
        Spectrum direct = eigenvalues(dense);
        Estimate estimate = merged(dense, direct, null);
        if (!isWithin(estimate, estimate.uncertainty, ACCURACY)) {
            RefinedSolver.Solution refined = RefinedSolver.negatedInverse(matrix);
            inverse = refined == null ? null : refined.entries();
            estimate = merged(dense, direct, inverse);
        }
        double[][] transposed = Matrices.transposed(dense);
        Estimate again =
                merged(transposed, eigenvalues(transposed), inverse == null ? null : Matrices.transposed(inverse));
        double largest = estimate.spectrum.largestRealPart();
        double doubt = Math.max(estimate.uncertainty, Math.abs(largest - again.spectrum.largestRealPart()));
        boolean affordable = dense.length <= LARGEST_BISECTED;
        if (isWithin(estimate, doubt, affordable ? ACCURACY : LEAST_ACCURACY)
                && !(affordable && isNearlyRepeated(estimate.spectrum))) {
            return new Modes(estimate.spectrum, -largest);
        }
        if (!affordable) {
            throw Rejection.failed("the dominant eigenvalue is too sensitive to rounding in a system of this size");
        }
        return new Modes(estimate.spectrum, -bisect(matrix, stable || shifted(matrix, 0) == Stability.STABLE, largest));
    }

    private static boolean isWithin(Estimate estimate, double doubt, double accuracy) {
        return doubt <= accuracy * Math.abs(estimate.spectrum.largestRealPart());
    }

    /** Rounding the matrix itself splits a defective eigenvalue, in the same way for both computations. */
    private static boolean isNearlyRepeated(Spectrum spectrum) {
        int dominant = spectrum.dominant();
        double size = Math.abs(spectrum.largestRealPart());
        return IntStream.range(0, spectrum.real().length)
                .mapToDouble(i -> Math.hypot(
                        spectrum.real()[i] - spectrum.real()[dominant],
                        spectrum.imaginary()[i] - spectrum.imaginary()[dominant]))
                .anyMatch(gap -> gap > ACCURACY * size && gap < LEAST_ACCURACY * size);
    }

    private static Spectrum eigenvalues(double[][] matrix) {
        return DenseAlgebra.forSpectrum(matrix.length).eigenvalues(matrix);
    }

    /** Takes each eigenvalue from the matrix or from its negated inverse, whichever gives it more accurately. */
    private static Estimate merged(double[][] matrix, Spectrum direct, double @Nullable [][] negatedInverse) {
        double norm = Matrices.norm(matrix);
        if (negatedInverse == null) {
            return new Estimate(direct, ROUNDING * norm);
        }
        double inverseNorm = Matrices.norm(negatedInverse);
        double crossover = Math.sqrt(norm / inverseNorm);
        Spectrum reciprocal = eigenvalues(negatedInverse);
        List<double[]> modes = new ArrayList<>();
        for (int i = 0; i < direct.real().length; i++) {
            if (!(Math.hypot(direct.real()[i], direct.imaginary()[i]) < crossover / 2)) {
                modes.add(new double[] {direct.real()[i], direct.imaginary()[i], ROUNDING * norm});
            }
        }
        for (int i = 0; i < reciprocal.real().length; i++) {
            double modulus = 1 / Math.hypot(reciprocal.real()[i], reciprocal.imaginary()[i]);
            if (!(modulus > 2 * crossover)) {
                modes.add(new double[] {
                    -reciprocal.real()[i] * modulus * modulus,
                    reciprocal.imaginary()[i] * modulus * modulus,
                    ROUNDING * inverseNorm * modulus * modulus
                });
            }
        }
        if (modes.size() < matrix.length) {
            return new Estimate(direct, ROUNDING * norm);
        }
        Spectrum spectrum = new Spectrum(
                modes.stream().mapToDouble(mode -> mode[0]).toArray(),
                modes.stream().mapToDouble(mode -> mode[1]).toArray());
        double largest = spectrum.largestRealPart();
        return new Estimate(
                spectrum,
                modes.stream()
                        .mapToDouble(mode -> mode[0] - largest + mode[2])
                        .max()
                        .orElseThrow());
    }

    private static double bisect(SparseMatrix matrix, boolean stable, double guess) throws Rejection {
        double norm = Matrices.norm(matrix.dense());
        double sign = stable ? -1 : 1;
        DoublePredicate exceeds = magnitude -> (shifted(matrix, sign * magnitude) == Stability.STABLE) == stable;
        double low = (stable ? SLOWEST_DECAY : SLOWEST_GROWTH) * norm;
        double high = 2 * norm;
        if (!stable && !exceeds.test(low)) {
            return 0;
        }
        // The guess is usually close, and then its neighbours save most of the steps.
        Deque<Double> probes =
                new ArrayDeque<>(List.of(sign * guess * (1 - LEAST_ACCURACY), sign * guess * (1 + LEAST_ACCURACY)));
        while (high - low > ACCURACY / 10 * low) {
            double probe = probes.isEmpty() ? Math.sqrt(low) * Math.sqrt(high) : probes.pop();
            if (!(probe > low && probe < high)) {
                continue;
            }
            if (exceeds.test(probe)) {
                low = probe;
            } else {
                high = probe;
            }
        }
        double found = sign * (low + high) / 2;
        // Around a many times defective eigenvalue lies a zone that even this test cannot decide.
        if (shifted(matrix, found - LEAST_ACCURACY / 2 * low) != Stability.UNSTABLE) {
            throw Rejection.failed("the dominant eigenvalue is too sensitive to rounding");
        }
        return found;
    }

    /** Whether every eigenvalue has a real part below {@code bound}. */
    private static Stability shifted(SparseMatrix matrix, double bound) {
        PreciseMatrix shifted = matrix.precise();
        for (int p = 0; p < shifted.size(); p++) {
            DoubleDouble.add(shifted.high()[p], shifted.low()[p], p, -bound);
            DoubleDouble.normalize(shifted.high()[p], shifted.low()[p]);
        }
        return SignIteration.stability(shifted);
    }
}
