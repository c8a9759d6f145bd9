package org.trophic.engine.model;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.jetbrains.annotations.ApiStatus;
import org.trophic.engine.numeric.Hashes;
import org.trophic.engine.setup.Scenario;

/** Random numbers that depend on a study's seed and their purpose alone, never on batches, threads or the JDK. */
public final class Randomness {
    private static final int WEB = -1;

    private Randomness() {}

    @ApiStatus.Internal
    public static UniformRandomProvider forWeb(Scenario scenario) {
        return forRun(scenario, WEB);
    }

    public static UniformRandomProvider forRun(Scenario scenario, int run) {
        return new SplitMix64(Hashes.mix(Hashes.mix(scenario.setup().seed(), scenario.replicate()) + run));
    }
}
