package org.trophic.benchmarks;

import java.io.IOException;
import java.util.Arrays;

/** Wall-clock time. */
final class Clock {
    private static final int RUNS = 3;

    private Clock() {}

    interface Work {
        void run() throws IOException, InterruptedException;
    }

    interface Measurement {
        double seconds() throws IOException, InterruptedException;
    }

    static double once(Work work) throws IOException, InterruptedException {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    static double median(Measurement measurement) throws IOException, InterruptedException {
        double[] seconds = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            seconds[run] = measurement.seconds();
        }
        Arrays.sort(seconds);
        return seconds[RUNS / 2];
    }
}
