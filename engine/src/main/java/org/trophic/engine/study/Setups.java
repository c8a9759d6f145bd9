package org.trophic.engine.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.trophic.engine.setup.Setup;

/**
 * Every structure that a sweep visits. Most variables only change numbers; the few that change a structure, such as the
 * perturbed species, are found by reading the study, which is then read once for each combination of their values.
 */
final class Setups {
    private final Sweep sweep;
    private final int[] structural;
    private final List<Setup> all;

    private Setups(Sweep sweep, int[] structural, List<Setup> all) {
        this.sweep = sweep;
        this.structural = structural;
        this.all = all;
    }

    static Setups read(Section study, Sweep sweep, Supplier<Setup> reader) {
        Reading reading = study.whole().reading();
        BitSet structural = new BitSet();
        while (true) {
            int[] variables = structural.stream().toArray();
            long count = Arrays.stream(variables)
                    .mapToLong(v -> sweep.variables().get(v).size())
                    .reduce(1, Math::multiplyExact);
            if (count > Limits.SETUPS) {
                throw study.get("sweep")
                        .error(
                                "the variables that change a scenario's structure ("
                                        + structural.stream()
                                                .mapToObj(v ->
                                                        sweep.variables().get(v).name())
                                                .collect(Collectors.joining(", "))
                                        + ") have " + Numbers.count((double) count)
                                        + " combinations, more than the limit of " + Numbers.count(Limits.SETUPS),
                                "Split the study.");
            }
            try {
                reading.numbersHeld = 0;
                List<Setup> all = new ArrayList<>();
                for (int combination = 0; combination < count; combination++) {
                    reading.pinned = choices(sweep, variables, combination);
                    all.add(reader.get());
                }
                return new Setups(sweep, variables, List.copyOf(all));
            } catch (Reading.Undecided undecided) {
                structural.set(undecided.variable);
            }
        }
    }

    private static Map<Integer, Integer> choices(Sweep sweep, int[] variables, int combination) {
        Map<Integer, Integer> choices = new HashMap<>();
        int rest = combination;
        for (int i = variables.length - 1; i >= 0; i--) {
            int size = sweep.variables().get(variables[i]).size();
            choices.put(variables[i], rest % size);
            rest /= size;
        }
        return choices;
    }

    List<Setup> all() {
        return all;
    }

    int indexOf(long scenario) {
        int combination = 0;
        for (int variable : structural) {
            combination = combination * sweep.variables().get(variable).size() + sweep.index(scenario, variable);
        }
        return combination;
    }
}
