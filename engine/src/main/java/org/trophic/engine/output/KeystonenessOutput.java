package org.trophic.engine.output;

import static org.trophic.engine.setup.Axis.POPULATION;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.trophic.engine.batch.Block;
import org.trophic.engine.output.definition.MetricsOutput;
import org.trophic.engine.output.definition.Need;
import org.trophic.engine.output.definition.Part;
import org.trophic.engine.output.definition.SolvedGroup;

/**
 * How much a lasting change in a population's growth moves all the others. With N = −J⁻¹, that of q is Σ_{p≠q} |N_pq| B_q, and
 * relative to the others' biomasses Σ_{p≠q} |N_pq| B_q / B_p.
 */
public final class KeystonenessOutput implements MetricsOutput {

    @Override
    public List<Part> parts() {
        return List.of(
                Part.named("absolute", POPULATION).labelled("Keystoneness, in biomass"),
                Part.named("relative", POPULATION)
                        .labelled("Keystoneness, relative to biomass")
                        .chartedOnLogScale(85));
    }

    @Override
    public Set<Need> needs() {
        return Set.of(Need.NET_EFFECTS);
    }

    @Override
    public List<Block> compute(SolvedGroup group) {
        return group.numbersFromNetEffects(
                this, lane -> ofLane(group.netEffects(lane), group.biomass().lane(lane)));
    }

    private static DoubleStream ofLane(double[] effects, double[] biomass) {
        double[] absolute = new double[biomass.length];
        double[] relative = new double[biomass.length];
        for (int p = 0; p < biomass.length; p++) {
            for (int q = 0; q < biomass.length; q++) {
                double shift = p == q ? 0 : Math.abs(effects[p * biomass.length + q]) * biomass[q];
                absolute[q] += shift;
                relative[q] += shift == 0 ? 0 : shift / biomass[p];
            }
        }
        return DoubleStream.concat(Arrays.stream(absolute), Arrays.stream(relative));
    }
}
