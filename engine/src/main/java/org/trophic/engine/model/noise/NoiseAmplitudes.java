package org.trophic.engine.model.noise;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.batch.Block;
import org.trophic.engine.batch.Group;
import org.trophic.engine.model.ModelBlocks;
import org.trophic.engine.model.space.Areas;
import org.trophic.engine.setup.Noise;
import org.trophic.engine.setup.Param;
import org.trophic.engine.setup.ParameterLanes;
import org.trophic.engine.setup.Setup;

/** The amplitude σ·B*<sup>z</sup>·A<sup>z−1</sup> of the noise on each population that a study's entries name. */
public final class NoiseAmplitudes {
    /** Beyond this range the squares of the amplitudes would leave too few digits. */
    private static final double MAX_AMPLITUDE = 1e100;

    private NoiseAmplitudes() {}

    /** Adds the blocks from which {@link NoiseMatrix} works to a group that has its biomasses and its {@link Areas}. */
    public static void addTo(Group group, Setup setup, ParameterLanes parameters) {
        List<Noise.Entry> entries = setup.noise().entries();
        addByEntry(group, ModelBlocks.NOISE_CORRELATION, entries, Noise.Entry::correlation, parameters);
        if (entries.stream().anyMatch(entry -> entry.scale() != null)) {
            addByEntry(group, ModelBlocks.NOISE_SCALE, entries, Noise.Entry::scale, parameters);
        }
        if (setup.noise().isColoured()) {
            addByEntry(group, ModelBlocks.NOISE_TIMESCALE, entries, Noise.Entry::timescale, parameters);
        }
        Block biomass = group.block(ModelBlocks.BIOMASS);
        Areas areas = new Areas(setup, group);
        Block amplitudes = group.add(ModelBlocks.NOISE_AMPLITUDE, setup.noise().amplitudes());
        int next = 0;
        for (Noise.Entry entry : entries) {
            double[] sigma = intensity(entry, parameters);
            double[] z = parameters.of(entry.z());
            for (int p : entry.populations()) {
                for (int lane = 0; lane < sigma.length; lane++) {
                    amplitudes.set(
                            next, lane, amplitude(sigma[lane], z[lane], biomass.get(p, lane), areas.of(p, lane)));
                }
                next++;
            }
        }
    }

    private static void addByEntry(
            Group group,
            String name,
            List<Noise.Entry> entries,
            Function<Noise.Entry, @Nullable Param> value,
            ParameterLanes parameters) {
        Block block = group.add(name, entries.size());
        for (int index = 0; index < entries.size(); index++) {
            block.setLanes(
                    index, 0, parameters.of(Objects.requireNonNullElse(value.apply(entries.get(index)), Param.of(0))));
        }
    }

    /** The σ of the white noise that has the same power at low frequencies. */
    private static double[] intensity(Noise.Entry entry, ParameterLanes parameters) {
        double[] sigma = parameters.of(entry.sigma());
        if (entry.holdsVariance()) {
            double[] timescale = parameters.of(entry.timescale());
            Arrays.setAll(sigma, lane -> sigma[lane] * Math.sqrt(2 * timescale[lane]));
        }
        return sigma;
    }

    /** NaN if it is out of range. */
    private static double amplitude(double sigma, double z, double biomass, double area) {
        if (sigma == 0 || biomass == 0) {
            return 0;
        }
        double amplitude = sigma
                * (z == 0.5 ? Math.sqrt(biomass) : StrictMath.pow(biomass, z))
                * (area == 1 ? 1 : StrictMath.pow(area, z - 1));
        return amplitude < MAX_AMPLITUDE && amplitude > 1 / MAX_AMPLITUDE ? amplitude : Double.NaN;
    }
}
