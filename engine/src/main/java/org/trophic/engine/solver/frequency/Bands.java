package org.trophic.engine.solver.frequency;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.numeric.Matrices;
import org.trophic.engine.numeric.Threads;

/** Splits the frequencies into bands that are solved side by side, and shares those among threads. */
final class Bands {
    /** In the right side of a band, unless one frequency has more. */
    private static final int MAX_NUMBERS = 250_000;

    interface Solver {
        /** {@code first} is the number of the band's first frequency. Returns the last correction. */
        double solve(int first, double[] omegas) throws Rejection;
    }

    private Bands() {}

    /** Each frequency has {@code pairs} complex columns. Returns the largest last correction. */
    static double solve(NoisySystem system, double[] frequencies, int pairs, Solver solver) throws Rejection {
        if (system.isSilent()) {
            return 0;
        }
        int size = system.reached.length;
        int width = Math.max(1, MAX_NUMBERS / (2 * size * pairs));
        double[] errors = new double[(frequencies.length + width - 1) / width];
        @Nullable Rejection[] rejections = new Rejection[errors.length];
        Threads.forEach(errors.length, Math.max(size, (int) Math.sqrt((double) size * pairs)), band -> {
            int first = band * width;
            double[] omegas = Arrays.stream(frequencies, first, Math.min(frequencies.length, first + width))
                    .map(frequency -> 2 * Math.PI * frequency)
                    .toArray();
            try {
                errors[band] = solver.solve(first, omegas);
            } catch (Rejection rejection) {
                rejections[band] = rejection;
            }
        });
        for (Rejection rejection : rejections) {
            if (rejection != null) {
                throw rejection;
            }
        }
        return Matrices.largestMagnitude(errors);
    }
}
