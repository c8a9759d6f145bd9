package org.trophic.engine.study.section;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * All the species, patches, pairs or sources of noise that any structure of a sweep has, each once. Results have a column for each,
 * so that it means the same in every scenario.
 *
 * @param names in an order that keeps that of each structure as far as they agree
 * @param members for each structure, those that it has
 */
record Roster(List<String> names, List<Roster.Own> members) {
    /** No name is empty. */
    private static final String START = "";

    /** {@code places} are those among the names, ascending, and {@code indices} the structure's own for each. */
    @SuppressWarnings("ArrayRecordComponent")
    record Own(int[] places, int[] indices) {}

    static Roster of(List<List<String>> lists) {
        // A chain, in which each newcomer goes in after the one that it follows in its own list.
        Map<String, String> next = new HashMap<>(Map.of(START, START));
        for (List<String> list : lists) {
            String before = START;
            for (String name : list) {
                if (!next.containsKey(name)) {
                    next.put(name, next.put(before, name));
                }
                before = name;
            }
        }
        List<String> names = Stream.iterate(next.get(START), name -> !START.equals(name), next::get)
                .toList();
        Map<String, Integer> places = new HashMap<>();
        names.forEach(name -> places.put(name, places.size()));
        return new Roster(
                names,
                lists.stream()
                        .map(list -> own(list.stream().mapToInt(places::get).toArray()))
                        .toList());
    }

    private static Own own(int[] places) {
        int[] indices = IntStream.range(0, places.length)
                .boxed()
                .sorted(Comparator.comparingInt(index -> places[index]))
                .mapToInt(Integer::intValue)
                .toArray();
        return new Own(Arrays.stream(places).sorted().toArray(), indices);
    }

    /** The structure's own index for the name at this place, or -1. */
    int indexIn(int structure, int place) {
        Own own = members.get(structure);
        int found = Arrays.binarySearch(own.places, place);
        return found < 0 ? -1 : own.indices[found];
    }

    /** Whether going by place would put someone into another's column. */
    boolean reorders() {
        return !members.stream().allMatch(own -> Arrays.equals(own.places, own.indices));
    }
}
