package org.trophic.engine.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.batch.Group;
import org.trophic.engine.batch.Outcomes;
import org.trophic.engine.batch.ScenarioRange;
import org.trophic.engine.model.chain.ChainLanes;
import org.trophic.engine.output.definition.ModelOutput;
import org.trophic.engine.output.definition.Need;
import org.trophic.engine.setup.Dispersal;
import org.trophic.engine.setup.Foraging;
import org.trophic.engine.setup.Landscape;
import org.trophic.engine.setup.Links;
import org.trophic.engine.setup.Param;
import org.trophic.engine.setup.Params;
import org.trophic.engine.setup.Setup;
import org.trophic.engine.setup.Web;
import org.trophic.engine.study.Study;

/**
 * The fast path for food chains with passive dispersal in equal patches. Dispersal then shifts no biomass, so one
 * tridiagonal solve serves every patch, and the scenarios fill the processor's vector lanes.
 */
final class EvenChains implements Linearizer {
    @Override
    public List<Group> linearize(Study study, ScenarioRange range, BitSet open, Outcomes outcomes) {
        // An output of this stage reads an Ending, which only the general path makes.
        if (study.outputs().stream().anyMatch(output -> output.definition() instanceof ModelOutput)) {
            return List.of();
        }
        Map<Integer, IntStream.Builder> byStructure = new TreeMap<>();
        open.stream()
                .forEach(offset -> byStructure
                        .computeIfAbsent(study.structure(range.first() + offset), key -> IntStream.builder())
                        .add(offset));
        boolean withFlows = Need.of(study.outputs()).contains(Need.FLOWS);
        List<Group> groups = new ArrayList<>();
        for (IntStream.Builder members : byStructure.values()) {
            int[] offsets = members.build().toArray();
            Setup setup = study.setup(range.first() + offsets[0]);
            int[] routes = isSupported(setup) ? routes(setup) : null;
            if (routes == null) {
                continue;
            }
            ChainLanes all = new ChainLanes(setup, routes, new ScenarioParameters(study.design(), range, offsets));
            int[] sound = IntStream.range(0, offsets.length)
                    .filter(all::isSound)
                    .map(lane -> offsets[lane])
                    .toArray();
            if (sound.length > 0) {
                ChainLanes kept = sound.length == offsets.length
                        ? all
                        : new ChainLanes(setup, routes, new ScenarioParameters(study.design(), range, sound));
                groups.add(kept.group(sound, withFlows));
            }
            Arrays.stream(sound).forEach(open::clear);
        }
        return groups;
    }

    /**
     * Whether the setup is the same when it is built again from just the parts that this path supports. Any other option,
     * including one that is added later, then sends a study to the general path unless it has its default. Noise, partitions,
     * pulses, simulations and breakdowns do not bear on the equilibrium, so they pass whole.
     */
    static boolean isSupported(Setup setup) {
        if (!(setup.web() instanceof Web.FoodChain chain)) {
            return false;
        }
        Params even = Params.all(setup.patches(), 1);
        Landscape landscape = setup.landscape();
        return setup.equals(new Setup(
                        new Web.FoodChain(
                                chain.species(),
                                chain.ea(),
                                chain.ma(),
                                chain.g(),
                                chain.r(),
                                chain.selfRegulation(),
                                chain.epsilon()),
                        new Landscape(
                                landscape.topology(),
                                even,
                                even,
                                even,
                                landscape.names(),
                                Links.ALIKE,
                                landscape.distances()),
                        new Dispersal(
                                setup.dispersal().rate(), setup.dispersal().reach(), null),
                        new Foraging(
                                Params.all(setup.species(), 0), setup.foraging().reach()),
                        setup.noise(),
                        setup.partition(),
                        setup.pulse(),
                        setup.simulation(),
                        setup.seed())
                .with(setup.breakdowns()));
    }

    /** The number of patches that each species disperses to, or null if that differs between the patches. */
    private static int @Nullable [] routes(Setup setup) {
        int[] routes = new int[setup.species()];
        for (int level = 0; level < routes.length; level++) {
            if (setup.dispersal().rate().get(level).equals(Param.of(0))) {
                continue;
            }
            int[][] within = setup.landscape()
                    .topology()
                    .within(setup.dispersal().reach().links()[level]);
            routes[level] = within[0].length;
            // A patch with more neighbours than the others would gain biomass from them.
            if (Arrays.stream(within).anyMatch(patches -> patches.length != within[0].length)) {
                return null;
            }
        }
        return routes;
    }
}
