package org.trophic.engine.study.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trophic.engine.setup.Landscape;
import org.trophic.engine.setup.Topology;
import org.trophic.engine.setup.Web;
import org.trophic.engine.study.Limits;
import org.trophic.engine.study.table.ColumnTable;
import org.trophic.engine.study.table.DataTable;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.text.CellText;
import org.trophic.engine.study.text.Numbers;
import org.trophic.engine.study.value.Section;
import org.trophic.engine.study.value.Value;

/** Reads the key {@code landscape}. */
final class LandscapeReader {
    private static final List<String> TOPOLOGIES = List.of("complete", "line", "ring", "grid", "links");

    private static final List<String> FROM = List.of("from", "source", "patch1", "patch_1", "patch_a", "origin");
    private static final List<String> TO = List.of("to", "target", "patch2", "patch_2", "patch_b", "destination");

    private LandscapeReader() {}

    static Landscape read(Section study, Web web) {
        Section landscape = study.section("landscape", "patches", "topology", "columns", "links", "gamma", "omega");
        int patches = landscape
                .find("patches")
                .map(value -> value.whole(1, Limits.POPULATIONS))
                .orElse(1);
        if (patches * web.species() > Limits.POPULATIONS) {
            throw landscape
                    .find("patches")
                    .orElse(study.get("model"))
                    .error(
                            web.species() + " species in " + patches + " patches are "
                                    + Numbers.count(patches * web.species()) + " populations, more than the limit of "
                                    + Numbers.count(Limits.POPULATIONS),
                            "Use fewer patches or species.");
        }
        if (web instanceof Web.Jacobian) {
            if (patches > 1) {
                throw landscape
                        .get("patches")
                        .error("a model of kind jacobian has one patch", "Use kind: food-web for a landscape.");
            }
            for (String key : List.of("gamma", "omega")) {
                landscape.forbid(key, "a Jacobian is used as given", "Remove the key.");
            }
        }
        return new Landscape(
                topology(landscape, patches),
                landscape.params("gamma", patches, "patch", Bounds.NOT_NEGATIVE, 1),
                landscape.params("omega", patches, "patch", Bounds.NOT_NEGATIVE, 1));
    }

    private static Topology topology(Section landscape, int patches) {
        String kind = landscape
                .find("topology")
                .map(value -> value.choice(TOPOLOGIES))
                .orElse(landscape.has("links") ? "links" : "complete");
        // Where the topology is swept, a key may serve just one of its values.
        if (!landscape.find("topology").map(Value::isSwept).orElse(false)) {
            if (!kind.equals("links")) {
                landscape.forbid("links", "links are given, but the topology is " + kind, "Set topology: links.");
            }
            if (!kind.equals("grid")) {
                landscape.forbid("columns", "only a grid has columns", "Set topology: grid.");
            }
        }
        return switch (kind) {
            case "line" -> Topology.line(patches);
            case "ring" -> Topology.ring(patches);
            case "grid" -> Topology.grid(patches, columns(landscape, patches));
            case "links" -> Topology.linked(patches, links(landscape.get("links"), patches));
            default -> Topology.complete(patches);
        };
    }

    private static int columns(Section landscape, int patches) {
        int columns = landscape
                .find("columns")
                .map(value -> value.whole(1, patches))
                .orElse((int) Math.round(Math.sqrt(patches)));
        if (!landscape.has("columns") && columns * columns != patches) {
            throw landscape.get("topology").error(patches + " patches do not make a square grid", "Add 'columns'.");
        }
        if (patches % columns != 0) {
            throw landscape.get("columns").error(patches + " patches do not fill rows of " + columns, "");
        }
        return columns;
    }

    /** The first two columns, under a header or none, unless two are named like from and to. */
    private static List<int[]> links(DataTable table, int patches) {
        ColumnTable named = ColumnTable.find(table, List.of(FROM, TO));
        int[] columns = named == null ? new int[] {0, 1} : new int[] {named.column(FROM), named.column(TO)};
        List<DataTable.Row> rows = named != null
                ? named.rows()
                : table.rows().stream()
                        .dropWhile(row -> CellText.isText(row.cell(0)))
                        .toList();
        if (rows.isEmpty()) {
            throw table.error(
                    table.rows().get(0),
                    "found no pair of patch numbers",
                    "Number the patches from 1, under the columns from and to.");
        }
        List<int[]> pairs = new ArrayList<>();
        for (DataTable.Row row : rows) {
            if (named == null && row.filled() > 2) {
                throw table.error(
                        row,
                        "a link has two patches, but this row has " + row.filled() + " values",
                        "Name the two columns from and to.");
            }
            Bounds known = new Bounds(1, patches, "a patch from 1 to " + patches);
            double[] ends = Arrays.stream(columns)
                    .mapToDouble(column -> table.number(row, column, known))
                    .toArray();
            if (ends[0] == ends[1] || ends[0] % 1 != 0 || ends[1] % 1 != 0) {
                throw table.error(row, "a link joins two different patches, given by whole numbers", "");
            }
            pairs.add(new int[] {(int) ends[0] - 1, (int) ends[1] - 1});
        }
        return pairs;
    }

    private static List<int[]> links(Value links, int patches) {
        if (!links.isList()) {
            List<int[]> listed = List.of(links.interpreted(
                    int[][].class, () -> links(DataTable.named(links), patches).toArray(int[][]::new)));
            links.context().hold(listed.size(), links);
            return listed;
        }
        List<int[]> pairs = new ArrayList<>();
        for (Value link : links.items()) {
            int[] ends = link.items().stream()
                    .mapToInt(end -> PopulationReader.patch(end, patches))
                    .toArray();
            if (ends.length != 2 || ends[0] == ends[1]) {
                throw link.error("a link joins two different patches", "Write links as [[1, 2], [2, 3]].");
            }
            pairs.add(ends);
        }
        return pairs;
    }
}
