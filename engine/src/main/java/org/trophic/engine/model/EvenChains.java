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
import org.trophic.engine.setup.Landscape;
import org.trophic.engine.setup.Param;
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
        Linearization.Needs needs = Linearization.Needs.of(study.outputs());
        if (needs.sourceSink() || needs.weights()) {
            return List.of();
        }
        Map<Integer, IntStream.Builder> byStructure = new TreeMap<>();
        open.stream()
                .forEach(offset -> byStructure
                        .computeIfAbsent(study.structure(range.first() + offset), key -> IntStream.builder())
                        .add(offset));
        List<Group> groups = new ArrayList<>();
        for (IntStream.Builder members : byStructure.values()) {
            int[] offsets = members.build().toArray();
            Setup setup = study.setup(range.first() + offsets[0]);
            int[] routes = routes(setup);
            if (routes == null) {
                continue;
            }
            ChainLanes lanes = new ChainLanes(setup, routes, needs, new Columns(study.sweep(), range, offsets));
            int[] sound = lanes.soundOffsets();
            if (sound.length > 0) {
                groups.add((sound.length == offsets.length
                                ? lanes
                                : new ChainLanes(setup, routes, needs, new Columns(study.sweep(), range, sound)))
                        .group());
            }
            Arrays.stream(sound).forEach(open::clear);
        }
        return groups;
    }

    /** The number of patches that each species disperses to, if the setup suits this path; null otherwise. */
    private static int @Nullable [] routes(Setup setup) {
        Landscape landscape = setup.landscape();
        if (!(setup.web() instanceof Web.FoodChain)
                || setup.dispersal().dependence() != null
                || !landscape.gamma().isAlways(1)
                || !landscape.omega().isAlways(1)
                || !setup.foraging().effort().isAlways(0)) {
            return null;
        }
        int[] routes = new int[setup.species()];
        for (int level = 0; level < routes.length; level++) {
            if (setup.dispersal().rate().get(level).equals(Param.of(0))) {
                continue;
            }
            int[][] within =
                    landscape.topology().within(setup.dispersal().reach().links()[level]);
            routes[level] = within[0].length;
            // A patch with more neighbours than the others would gain biomass from them.
            if (Arrays.stream(within).anyMatch(patches -> patches.length != within[0].length)) {
                return null;
            }
        }
        return routes;
    }
}
