package org.trophic.engine;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Seeded random studies, over the whole range of rates that the papers use. */
public final class RandomStudies {
    private final Random random;

    public RandomStudies(long seed) {
        random = new Random(31 * seed + 0x9E3779B97F4A7C15L * seed);
    }

    public static LongStream seeds() {
        return LongStream.rangeClosed(1, 40);
    }

    public int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    public double logUniform(double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }

    public List<Double> logUniform(int count, double least, double most) {
        return IntStream.range(0, count).mapToObj(i -> logUniform(least, most)).toList();
    }

    public String chain(int levels) {
        return "model: {kind: food-chain, levels: %d, ea: %s, ma: %s}\n"
                .formatted(levels, logUniform(0.1, 10), logUniform(0.1, 10));
    }

    /** A chain in patches that differ a little, in which every species disperses. */
    public String metacommunity(int levels, int patches) {
        return chain(levels)
                + "landscape: {patches: %d, topology: line, omega: %s}\ndispersal: {rate: %s}\n"
                        .formatted(patches, logUniform(patches, 1, 1.002), logUniform(levels, 1e-5, 1e5));
    }

    /** A {@link #metacommunity} of random size, small or large enough for either solver. */
    public static String system(long seed) {
        RandomStudies random = new RandomStudies(seed);
        return random.metacommunity(random.between(2, 5), random.between(2, 5));
    }
}
