package org.trophic.engine.study.landscape;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.text.Numbers;
import org.trophic.engine.study.value.Section;
import org.trophic.engine.study.value.Value;

/** Reads links that the study lists itself: as rows of from, to, weight and length, or as a matrix. */
final class InlineLinks {
    private static final String[] KEYS = {"from", "to", "weight", "length"};

    private record Row(Value whole, Value from, Value to, double weight, double length) {}

    private InlineLinks() {}

    static PatchLinks read(Value links, Patches known) {
        List<Value> items = links.items();
        List<List<Value>> cells = items.stream()
                .map(item -> item.isList() ? item.items() : List.<Value>of())
                .toList();
        if (isMatrix(cells)) {
            LinkMatrix.refuseIfList(
                    cells.stream()
                            .map(row -> row.stream().limit(2).map(Value::text).toList())
                            .toList(),
                    known,
                    links::error,
                    "Write each link as {from: …, to: …}.");
            return matrix(links, cells, known.orElse(cells.size(), links, links::error));
        }
        List<Row> rows = IntStream.range(0, items.size())
                .mapToObj(i -> row(items.get(i), cells.get(i)))
                .toList();
        Patches patches = known.orElse(
                Patches.mentioned(rows.stream().flatMap(row -> Stream.of(row.from.text(), row.to.text()))), links);
        ListedLinks listed = new ListedLinks(patches);
        for (Row row : rows) {
            // So that an unknown patch is reported at its own key.
            patches.find(row.from.text(), row.from::error);
            patches.find(row.to.text(), row.to::error);
            listed.add(row.from.text(), row.to.text(), row.weight, row.length, row.whole::error);
        }
        return listed.finish(false);
    }

    /** No list looks so, since it would start with a patch 0. */
    private static boolean isMatrix(List<List<Value>> cells) {
        return !cells.isEmpty()
                && cells.stream().allMatch(row -> row.size() == cells.size())
                && IntStream.range(0, cells.size())
                        .allMatch(i -> Numbers.parse(cells.get(i).get(i).text()) == 0);
    }

    private static PatchLinks matrix(Value links, List<List<Value>> cells, Patches patches) {
        double[][] weights = cells.stream()
                .map(row -> row.stream()
                        .mapToDouble(cell -> cell.number(Bounds.NOT_NEGATIVE))
                        .toArray())
                .toArray(double[][]::new);
        return LinkMatrix.links(links, weights, patches);
    }

    private static Row row(Value link, List<Value> cells) {
        if (link.isMapping()) {
            Section keys = link.section(KEYS);
            return new Row(
                    link, keys.get("from"), keys.get("to"), number(keys.find("weight")), number(keys.find("length")));
        }
        if (cells.size() < 2 || cells.size() > KEYS.length) {
            throw link.error(
                    "a link joins two different patches, and may have a weight and a length",
                    "Write links as [[1, 2], [2, 3, 0.5]]. A matrix has a row and a column for each patch, and 0 on its diagonal.");
        }
        return new Row(
                link,
                cells.get(0),
                cells.get(1),
                number(cells.stream().skip(2).findFirst()),
                number(cells.stream().skip(3).findFirst()));
    }

    private static double number(Optional<Value> value) {
        return value.map(given -> given.number(Bounds.NOT_NEGATIVE)).orElse(1.0);
    }
}
