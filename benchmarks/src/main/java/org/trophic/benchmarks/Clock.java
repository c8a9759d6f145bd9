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
        return inTurns(measurement)[0];
    }

    /** The median of each. They take turns, so that a change in the machine's speed falls on all alike. */
    static double[] inTurns(Measurement... measurements) throws IOException, InterruptedException {
        double[][] seconds = new double[measurements.length][RUNS];
        for (int run = 0; run < RUNS; run++) {
            for (int i = 0; i < measurements.length; i++) {
                seconds[i][run] = measurements[i].seconds();
            }
        }
        return Arrays.stream(seconds)
                .mapToDouble(runs -> Arrays.stream(runs).sorted().toArray()[RUNS / 2])
                .toArray();
    }
}
