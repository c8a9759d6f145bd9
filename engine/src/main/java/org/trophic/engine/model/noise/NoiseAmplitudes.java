package org.trophic.engine.model.noise;

import java.util.Objects;
import org.trophic.engine.batch.Block;
import org.trophic.engine.batch.Group;
import org.trophic.engine.model.ModelBlocks;
import org.trophic.engine.setup.Noise;
import org.trophic.engine.setup.Param;
import org.trophic.engine.setup.ParameterLanes;

/** The amplitude σ·B*<sup>z</sup> of the noise on each population that a study's entries name. */
public final class NoiseAmplitudes {
    /** Beyond this range the squares of the amplitudes would leave too few digits. */
    private static final double MAX_AMPLITUDE = 1e100;

    private NoiseAmplitudes() {}

    /** Adds the blocks from which {@link NoiseMatrix} works to a group that has its biomasses. */
    public static void addTo(Group group, Noise noise, ParameterLanes parameters) {
        Block biomass = group.block(ModelBlocks.BIOMASS);
        Block amplitudes = group.add(ModelBlocks.NOISE_AMPLITUDE, noise.amplitudes());
        Block correlations =
                group.add(ModelBlocks.NOISE_CORRELATION, noise.entries().size());
        int next = 0;
        for (int index = 0; index < noise.entries().size(); index++) {
            Noise.Entry entry = noise.entries().get(index);
            correlations.setLanes(
                    index, 0, parameters.of(Objects.requireNonNullElse(entry.correlation(), Param.of(0))));
            double[] sigma = parameters.of(entry.sigma());
            double[] z = parameters.of(entry.z());
            for (int p : entry.populations()) {
                for (int lane = 0; lane < sigma.length; lane++) {
                    amplitudes.set(next, lane, amplitude(sigma[lane], z[lane], biomass.get(p, lane)));
                }
                next++;
            }
        }
    }

    /** NaN if it is out of range. */
    private static double amplitude(double sigma, double z, double biomass) {
        if (sigma == 0 || biomass == 0) {
            return 0;
        }
        double amplitude = sigma * (z == 0.5 ? Math.sqrt(biomass) : StrictMath.pow(biomass, z));
        return amplitude < MAX_AMPLITUDE && amplitude > 1 / MAX_AMPLITUDE ? amplitude : Double.NaN;
    }
}
