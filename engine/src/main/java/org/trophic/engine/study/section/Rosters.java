package org.trophic.engine.study.section;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophic.engine.setup.Axis;
import org.trophic.engine.setup.Dimension;
import org.trophic.engine.setup.Field;
import org.trophic.engine.setup.Noise;
import org.trophic.engine.setup.PopulationIndex;
import org.trophic.engine.setup.Setup;
import org.trophic.engine.setup.Shape;
import org.trophic.engine.study.text.Names;

/** Lines up the results of structures that differ in who is there. Without a {@link Roster}, a dimension goes by place. */
public final class Rosters {
    static final Rosters NONE = new Rosters(Map.of());

    private static final int MAX_NOTED = 100;

    private final Map<Dimension, Roster> rosters;

    private Rosters(Map<Dimension, Roster> rosters) {
        this.rosters = rosters;
    }

    static Rosters of(List<Setup> setups, List<Field> fields) {
        Map<Dimension, Roster> rosters = new EnumMap<>(Dimension.class);
        List<List<String>> species = each(setups, setup -> labels(setup.web().names(), setup.species()));
        List<List<String>> patches =
                each(setups, setup -> labels(setup.landscape().names(), setup.patches()));
        if (differ(species)
                && setups.stream().anyMatch(setup -> !setup.web().names().isEmpty())) {
            rosters.put(Dimension.SPECIES, Roster.of(species));
        }
        if (differ(patches)
                && setups.stream().anyMatch(setup -> !setup.landscape().names().isEmpty())) {
            rosters.put(Dimension.PATCH, Roster.of(patches));
            if (has(fields, Axis.PAIR)) {
                rosters.put(Dimension.PAIR, Roster.of(each(setups, setup -> numberRepeats(setup.pairNames()))));
            }
        }
        // Among the same populations, a study sweeps the place of a source in order to compare it in one column.
        if ((differ(species) || differ(patches)) && has(fields, Axis.SOURCE)) {
            Optional.of(Roster.of(sources(setups)))
                    .filter(Roster::reorders)
                    .ifPresent(sources -> rosters.put(Dimension.SOURCE, sources));
        }
        return new Rosters(rosters);
    }

    private static List<List<String>> each(List<Setup> setups, Function<Setup, List<String>> labels) {
        return setups.stream().map(labels).toList();
    }

    private static List<String> labels(List<String> names, int count) {
        return names.isEmpty()
                ? IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList()
                : names;
    }

    private static boolean differ(List<List<String>> lists) {
        return !lists.stream().allMatch(lists.get(0)::equals);
    }

    private static boolean has(List<Field> fields, Axis axis) {
        return fields.stream().anyMatch(field -> field.axes().contains(axis));
    }

    /** An entry that is one source is known by its place. One with a source for each population is known by those. */
    private static List<List<String>> sources(List<Setup> setups) {
        Set<Integer> divided = setups.stream()
                .flatMap(setup -> setup.noise().sources().stream()
                        .filter(source -> source.populations().length
                                < setup.noise().entries().get(source.entry()).populations().length))
                .map(Noise.Source::entry)
                .collect(Collectors.toSet());
        return each(
                setups,
                setup -> numberRepeats(setup.noise().sources().stream()
                        .map(source -> divided.contains(source.entry()) && source.populations().length == 1
                                ? population(setup, source.populations()[0])
                                : "entry " + (source.entry() + 1))
                        .toList()));
    }

    private static String population(Setup setup, int population) {
        PopulationIndex index = PopulationIndex.of(setup);
        return setup.web().describe(index.speciesOf(population)) + " in "
                + setup.landscape().describe(index.patchOf(population));
    }

    private static List<String> numberRepeats(List<String> names) {
        Map<String, Integer> counts = new HashMap<>();
        List<String> distinct = new ArrayList<>();
        for (String name : names) {
            int count = counts.merge(name, 1, Integer::sum);
            distinct.add(count == 1 ? name : name + " (" + count + ")");
        }
        return distinct;
    }

    private Optional<Roster> find(Dimension dimension) {
        return Optional.ofNullable(rosters.get(
                switch (dimension) {
                    case OTHER_SPECIES -> Dimension.SPECIES;
                    case OTHER_PATCH -> Dimension.PATCH;
                    default -> dimension;
                }));
    }

    /** Empty if the dimension goes by place. */
    public List<String> names(Dimension dimension) {
        return find(dimension).map(Roster::names).orElse(List.of());
    }

    /** The shape with room for everyone. */
    Shape widen(Shape largest) {
        return largest.union(new Shape(
                names(Dimension.SPECIES).size(),
                names(Dimension.PATCH).size(),
                names(Dimension.SOURCE).size(),
                0,
                0,
                0,
                0,
                0,
                names(Dimension.PAIR).size(),
                0));
    }

    /** From an index in each of the field's dimensions over the sweep, to the entry in one structure's results; -1 if it has none. */
    ToIntFunction<int[]> entries(Field field, int structure, Shape shape) {
        int[] lengths = Dimension.lengths(field, shape);
        List<Optional<Roster>> named =
                Dimension.of(field).stream().map(this::find).toList();
        return indices -> {
            int entry = 0;
            for (int i = 0; i < lengths.length; i++) {
                int index =
                        named.get(i).isEmpty() ? indices[i] : named.get(i).get().indexIn(structure, indices[i]);
                if (index < 0 || index >= lengths[i]) {
                    return -1;
                }
                entry = entry * lengths[i] + index;
            }
            return entry;
        };
    }

    public boolean isEmpty() {
        return rosters.isEmpty();
    }

    void tell(Set<String> notes) {
        for (Dimension dimension : List.of(Dimension.PATCH, Dimension.SPECIES)) {
            if (rosters.containsKey(dimension)) {
                notes.add("the scenarios differ in their " + (dimension == Dimension.PATCH ? "patches" : "species")
                        + ", so results go by name and are empty for the absent; but a number or a list in the study"
                        + " follows each scenario's own order");
            }
        }
        if (rosters.containsKey(Dimension.SOURCE)) {
            notes.add("the sources of noise over all scenarios, as columns number them "
                    + Names.counted(names(Dimension.SOURCE), MAX_NOTED));
        }
    }
}
