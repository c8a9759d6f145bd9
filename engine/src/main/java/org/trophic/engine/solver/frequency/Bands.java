package org.trophic.engine.solver.frequency;

import java.util.Arrays;
import java.util.Collections;
import org.trophic.engine.model.Rejection;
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
        int count = (frequencies.length + width - 1) / width;
        return Collections.max(Threads.map(
                count, Math.max(size, (int) Math.sqrt((double) size * pairs)), Rejection.class, band -> {
                    int first = band * width;
                    return solver.solve(
                            first,
                            Arrays.stream(frequencies, first, Math.min(frequencies.length, first + width))
                                    .map(frequency -> 2 * Math.PI * frequency)
                                    .toArray());
                }));
    }
}
