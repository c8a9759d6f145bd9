package org.trophic.engine.study.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.trophic.engine.setup.Output;
import org.trophic.engine.setup.Setup;
import org.trophic.engine.setup.Shape;
import org.trophic.engine.study.Limits;
import org.trophic.engine.study.design.Design;
import org.trophic.engine.study.text.Numbers;
import org.trophic.engine.study.value.ReadContext;
import org.trophic.engine.study.value.Section;

/**
 * Every structure that a sweep visits. Most variables only change numbers; the few that change a structure, such as the
 * perturbed species, are found by reading the study, which is then read once for each combination of their values.
 */
public final class Setups {
    private final Design design;
    private final int[] structural;
    private final List<Setup> all;

    private Setups(Design design, int[] structural, List<Setup> all) {
        this.design = design;
        this.structural = structural;
        this.all = all;
    }

    static Setups read(Section study, Design design, Supplier<Setup> reader) {
        ReadContext context = study.whole().context();
        BitSet structural = new BitSet();
        if (context.stored != null) {
            context.stored.summary().structuralVariables().forEach(structural::set);
        }
        while (true) {
            int[] variables = structural.stream().toArray();
            long count = Arrays.stream(variables)
                    .mapToLong(v -> design.variables().get(v).size())
                    .reduce(1, Math::multiplyExact);
            if (count > Limits.SETUPS) {
                throw study.get("sweep")
                        .error(
                                "the variables that change a scenario's structure ("
                                        + structural.stream()
                                                .mapToObj(v -> design.variables()
                                                        .get(v)
                                                        .name())
                                                .collect(Collectors.joining(", "))
                                        + ") have " + Numbers.count((double) count)
                                        + " combinations, more than the limit of " + Numbers.count(Limits.SETUPS),
                                "Split the study.");
            }
            try {

                List<Setup> all = new ArrayList<>();
                for (int combination = 0; combination < count; combination++) {
                    context.enter(combination, choices(design, variables, combination));
                    all.add(reader.get());
                }
                return new Setups(design, variables, List.copyOf(all));
            } catch (ReadContext.Undecided undecided) {
                structural.set(undecided.variable);
            }
        }
    }

    private static Map<Integer, Integer> choices(Design design, int[] variables, int combination) {
        Map<Integer, Integer> choices = new HashMap<>();
        int rest = combination;
        for (int i = variables.length - 1; i >= 0; i--) {
            int size = design.variables().get(variables[i]).size();
            choices.put(variables[i], rest % size);
            rest /= size;
        }
        return choices;
    }

    public List<Setup> all() {
        return all;
    }

    public int indexOf(long scenario) {
        int combination = 0;
        for (int variable : structural) {
            combination = combination * design.variables().get(variable).size() + design.valueIndex(scenario, variable);
        }
        return combination;
    }

    List<Integer> structuralVariables() {
        return Arrays.stream(structural).boxed().toList();
    }

    List<Shape> shapes(Set<Output> outputs) {
        return all.stream().map(setup -> Shape.of(setup, outputs)).toList();
    }
}
