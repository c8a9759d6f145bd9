package org.trophic.engine.study.landscape;

import static org.trophic.engine.study.table.Header.ABSENT;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophic.engine.setup.Links;
import org.trophic.engine.study.table.ColumnTable;
import org.trophic.engine.study.table.DataTable;
import org.trophic.engine.study.table.DataTable.Row;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.text.Names;

/** Reads links from a table of reaches. A reach's length is that of its link downstream. */
final class River {
    private record Flow(Row row, int from, int to) {}

    private final ColumnTable columns;
    private final DataTable table;
    private final Patches patches;

    /** The patch of each row, by its line. */
    private final Map<Integer, Integer> reaches = new HashMap<>();

    private River(ColumnTable columns, Patches patches) {
        this.columns = columns;
        this.patches = patches;
        table = columns.table();
    }

    /** Without a column of {@code name}s, the rows are the patches in their order. */
    static PatchLinks read(ColumnTable columns, int name, RiverCourse course, Patches patches) {
        return new River(columns, patches).read(name, course);
    }

    private PatchLinks read(int name, RiverCourse course) {
        for (Row row : columns.rows()) {
            reaches.put(
                    row.line(), name == ABSENT ? reaches.size() : patches.find(row.cell(name), Place.of(table, row)));
        }
        NextReaches search = new NextReaches(columns, course, patches, this::own);
        Function<Row, List<Integer>> next = search.find(name);
        List<Flow> flows = new ArrayList<>();
        for (Row row : columns.rows()) {
            List<Integer> below = next.apply(row);
            table.hold(Math.max(0, below.size() - 1));
            below.forEach(to -> flows.add(new Flow(row, own(row), to)));
        }
        refuseLoop(flows);
        int weight = columns.take(PatchColumns.WEIGHT);
        int length = columns.take(PatchColumns.REACH_LENGTH);
        ListedLinks links = new ListedLinks(patches);
        for (Flow flow : flows) {
            links.add(
                    new Links.Link(
                            flow.from,
                            flow.to,
                            Cells.weight(columns, flow.row, weight),
                            length == ABSENT ? 1 : Cells.number(columns, flow.row, length, Bounds.NOT_NEGATIVE)),
                    Place.of(table, flow.row));
        }
        if (length == ABSENT) {
            LinkColumns.adviseOnLengths(columns);
        }
        Set<Integer> fed = flows.stream().map(Flow::to).collect(Collectors.toSet());
        if (course.inlet() != ABSENT && 2 * flows.size() < columns.rows().size() - 1) {
            table.warn("most reaches flow into no other, since their "
                    + Names.quote(columns.header().describe(course.outlet())) + " is no row's "
                    + Names.quote(columns.header().describe(course.inlet())));
        }
        note("outlets", row -> next.apply(row).isEmpty());
        note(
                "reaches that flow into several, and are linked to each",
                row -> next.apply(row).size() > 1);
        note(
                "minor branches, which start like headwaters, since all that comes to a fork follows the main stem",
                search.minor().and(row -> !fed.contains(own(row))));
        return links.finish(true);
    }

    private int own(Row row) {
        return Objects.requireNonNull(reaches.get(row.line()));
    }

    private void note(String what, Predicate<Row> chosen) {
        table.keys()
                .note(
                        what,
                        columns.rows().stream()
                                .filter(chosen)
                                .map(row -> patches.label(own(row)))
                                .toList());
    }

    /** Takes reaches away from the outlets upward. Those that stay all flow on to others that stay, and so into a loop. */
    private void refuseLoop(List<Flow> flows) {
        Map<Integer, List<Flow>> inflows = flows.stream().collect(Collectors.groupingBy(Flow::to));
        int[] outflows = new int[patches.count()];
        flows.forEach(flow -> outflows[flow.from]++);
        Deque<Integer> drained = IntStream.range(0, outflows.length)
                .filter(patch -> outflows[patch] == 0)
                .boxed()
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!drained.isEmpty()) {
            for (Flow flow : inflows.getOrDefault(drained.pop(), List.of())) {
                if (--outflows[flow.from] == 0) {
                    drained.push(flow.from);
                }
            }
        }
        Map<Integer, Flow> stuck = new LinkedHashMap<>();
        flows.stream().filter(flow -> outflows[flow.to] > 0).forEach(flow -> stuck.putIfAbsent(flow.from, flow));
        BitSet passed = new BitSet();
        for (Flow flow = stuck.values().stream().findFirst().orElse(null); flow != null; flow = stuck.get(flow.to)) {
            if (passed.get(flow.from)) {
                throw table.error(
                        flow.row,
                        "the river runs in a loop: the water of " + Names.quote(patches.label(flow.from))
                                + " comes back to it by way of " + Names.quote(patches.label(flow.to)),
                        "Correct the reach downstream. Links that do form a circle go under 'links', in columns from and to.");
            }
            passed.set(flow.from);
        }
    }
}
