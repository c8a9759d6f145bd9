package org.trophic.engine.study.landscape;

import static org.trophic.engine.study.table.Header.ABSENT;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophic.engine.study.table.ColumnTable;
import org.trophic.engine.study.table.DataTable;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.text.Numbers;

/** Reads links from a table of reaches, each with the next one downstream. A reach's length is that of its link downstream. */
final class River {
    private final ColumnTable columns;
    private final DataTable table;
    private final int reach;
    private final int downstream;
    private final Patches patches;

    private River(ColumnTable columns, int reach, int downstream, Patches patches) {
        this.columns = columns;
        this.reach = reach;
        this.downstream = downstream;
        this.patches = patches;
        table = columns.table();
    }

    static PatchLinks read(ColumnTable columns, int reach, int downstream, Patches patches) {
        return new River(columns, reach, downstream, patches).read();
    }

    /** Knows the rows that lead nowhere: by a gap, or by a 0 or -1 that names no reach. */
    static Predicate<DataTable.Row> outlets(ColumnTable columns, int reach, int downstream, Patches known) {
        DataTable table = columns.table();
        Set<String> reaches =
                columns.cells(reach).distinct().map(Patches::spelling).collect(Collectors.toSet());
        return row -> {
            String next = row.cell(downstream);
            return table.isMissing(next)
                    || ((table.isZero(next) || Numbers.parse(next) == -1)
                            && !known.isLabel(next)
                            && !reaches.contains(Patches.spelling(next)));
        };
    }

    private PatchLinks read() {
        columns.rows().forEach(row -> patches.find(row.cell(reach), Place.of(table, row)));
        // Some programs let an outlet flow into itself.
        Predicate<DataTable.Row> isOutlet =
                outlets(columns, reach, downstream, patches).or(row -> next(row) == own(row));
        List<DataTable.Row> flowing =
                columns.rows().stream().filter(isOutlet.negate()).toList();
        flowing.forEach(this::requireNext);
        refuseLoop(flowing);
        int weight = columns.take(PatchColumns.WEIGHT);
        int length = columns.take(PatchColumns.REACH_LENGTH);
        ListedLinks links = new ListedLinks(patches);
        for (DataTable.Row row : flowing) {
            links.add(
                    row.cell(reach),
                    row.cell(downstream),
                    Cells.weight(columns, row, weight),
                    length == ABSENT ? 1 : Cells.number(columns, row, length, Bounds.NOT_NEGATIVE),
                    Place.of(table, row));
        }
        table.keys()
                .note(
                        "outlets",
                        columns.rows().stream()
                                .filter(isOutlet)
                                .map(row -> row.cell(reach))
                                .toList());
        return links.finish(true);
    }

    private int own(DataTable.Row row) {
        return patches.indexOf(row.cell(reach));
    }

    private int next(DataTable.Row row) {
        return patches.indexOf(row.cell(downstream));
    }

    private void requireNext(DataTable.Row row) {
        if (next(row) == Patches.NONE) {
            String next = row.cell(downstream);
            throw table.error(
                    row,
                    "the reach " + Names.quote(row.cell(reach)) + " flows to " + Names.quote(next)
                            + ", which is not among the patches",
                    "Correct it, or add that reach. If the river leaves the landscape here, empty the cell or write "
                            + table.keys().with("codes: {" + Names.forYaml(next) + ": missing}") + ".");
        }
    }

    /** Takes reaches away from the outlets upward. Those that stay all flow on to others that stay, and so into a loop. */
    private void refuseLoop(List<DataTable.Row> flowing) {
        Map<Integer, List<DataTable.Row>> inflows = flowing.stream().collect(Collectors.groupingBy(this::next));
        int[] outflows = new int[patches.count()];
        flowing.forEach(row -> outflows[own(row)]++);
        Deque<Integer> drained = IntStream.range(0, outflows.length)
                .filter(patch -> outflows[patch] == 0)
                .boxed()
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!drained.isEmpty()) {
            for (DataTable.Row row : inflows.getOrDefault(drained.pop(), List.of())) {
                if (--outflows[own(row)] == 0) {
                    drained.push(own(row));
                }
            }
        }
        Map<Integer, DataTable.Row> stuck = new LinkedHashMap<>();
        flowing.stream().filter(row -> outflows[next(row)] > 0).forEach(row -> stuck.putIfAbsent(own(row), row));
        BitSet passed = new BitSet();
        for (DataTable.Row row = stuck.values().stream().findFirst().orElse(null);
                row != null;
                row = stuck.get(next(row))) {
            if (passed.get(own(row))) {
                throw table.error(
                        row,
                        "the river runs in a loop: the water of " + Names.quote(row.cell(reach))
                                + " comes back to it by way of " + Names.quote(row.cell(downstream)),
                        "Correct the reach downstream. Links that do form a circle go under 'links', in columns from and to.");
            }
            passed.set(own(row));
        }
    }
}
