package org.trophic.engine.model.lanes;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.trophic.engine.batch.Block;
import org.trophic.engine.batch.Group;
import org.trophic.engine.numeric.lanes.Passes;
import org.trophic.engine.setup.Dispersal;
import org.trophic.engine.setup.ParameterLanes;
import org.trophic.engine.setup.PopulationIndex;
import org.trophic.engine.setup.Setup;

/** Finds the equilibria and Jacobians of scenarios that share a setup, with those whose equations have the same terms side by side. */
public final class LaneEquilibria {
    /** A batch of larger systems has too few scenarios to fill any lanes. */
    private static final int MAX_POPULATIONS = 256;

    private static final Dispersal.Dependence PASSIVE = new Dispersal.Dependence(Map.of(), true, false);

    private final Setup setup;
    private final ParameterLanes scenarios;
    private final Dispersal.Dependence dependence;
    private final BatchTerms local;
    private final BatchTerms movement;

    public LaneEquilibria(Setup setup, ParameterLanes scenarios) {
        this.setup = setup;
        this.scenarios = scenarios;
        dependence = requireNonNullElse(setup.dispersal().dependence(), PASSIVE);
        local = new BatchTerms(Half.LOCAL, setup, scenarios);
        movement = new BatchTerms(Half.MOVEMENT, setup, scenarios);
    }

    /** A kind of web opts in by listing its parameters; random ones share no terms. From {@code initial} the dynamics are followed. */
    public static boolean serves(Setup setup) {
        return !setup.web().parameters().isEmpty() && setup.initial() == null && setup.populations() <= MAX_POPULATIONS;
    }

    /** Groups of the scenarios that it settles. {@code offsets} are those of all scenarios in their batch. */
    public List<Group> solve(int[] offsets, boolean withFlows) {
        List<Group> groups = new ArrayList<>();
        byForms()
                .forEach((forms, members) -> SearchPlan.of(new Structure(
                                PopulationIndex.of(setup),
                                forms.get(0),
                                forms.get(1),
                                List.copyOf(dependence.signals().keySet()),
                                dependence.passive(),
                                dependence.demographic(),
                                withFlows))
                        .map(plan -> solve(plan, members.stream().toArray(), offsets))
                        .filter(group -> group.lanes() > 0)
                        .ifPresent(groups::add));
        return groups;
    }

    @SuppressWarnings("ReferenceEquality") // it only saves a look-up
    private Map<List<Terms.Form>, BitSet> byForms() {
        Map<List<Terms.Form>, BitSet> byForms = new LinkedHashMap<>();
        for (int first = 0, end = 0; first < scenarios.lanes(); first = end) {
            while (end < scenarios.lanes()
                    && local.form(end) == local.form(first)
                    && movement.form(end) == movement.form(first)) {
                end++;
            }
            byForms.computeIfAbsent(List.of(local.form(first), movement.form(first)), forms -> new BitSet())
                    .set(first, end);
        }
        return byForms;
    }

    private Group solve(SearchPlan plan, int[] members, int[] offsets) {
        Passes passes = Passes.over(members.length);
        LanePass pass = new LanePass(plan, setup.allowsExtinctions(), passes.lanes());
        Group group = pass.newGroup(
                Arrays.stream(members).map(member -> offsets[member]).toArray());
        List<double[]> halfSaturations = dependence.signals().values().stream()
                .flatMap(bySpecies -> IntStream.range(0, bySpecies.size()).mapToObj(bySpecies::get))
                .map(scenarios::of)
                .toList();
        BitSet unsettled = new BitSet();
        for (int first : passes.firstLanes()) {
            int[] chosen = Arrays.copyOfRange(members, first, first + passes.lanes());
            local.gather(chosen, pass.inputs, 0);
            movement.gather(chosen, pass.inputs, plan.structure().local().size());
            int input = plan.structure().halfSaturationInput(0, 0);
            for (double[] values : halfSaturations) {
                Arrays.setAll(pass.inputs[input++].high(), lane -> values[chosen[lane]]);
            }
            boolean[] settled = pass.run(group, first);
            for (int lane = 0; lane < settled.length; lane++) {
                if (!settled[lane]) {
                    unsettled.set(first + lane);
                }
            }
        }
        return unsettled.isEmpty() ? group : without(unsettled, group);
    }

    private static Group without(BitSet dropped, Group group) {
        int[] kept = IntStream.range(0, group.lanes())
                .filter(lane -> !dropped.get(lane))
                .toArray();
        Group rest =
                new Group(Arrays.stream(kept).map(lane -> group.offsets()[lane]).toArray(), group.pattern());
        group.blocks().forEach((name, block) -> {
            Block copy = rest.add(name, block.width());
            for (int entry = 0; entry < block.width(); entry++) {
                for (int lane = 0; lane < kept.length; lane++) {
                    copy.set(entry, lane, block.get(entry, kept[lane]));
                }
            }
        });
        return rest;
    }
}
