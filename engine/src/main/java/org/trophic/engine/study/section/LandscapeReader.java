package org.trophic.engine.study.section;

import java.util.ArrayList;
import java.util.List;
import org.trophic.engine.setup.Landscape;
import org.trophic.engine.setup.Topology;
import org.trophic.engine.setup.Web;
import org.trophic.engine.study.Limits;
import org.trophic.engine.study.landscape.MarkedLinks;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.text.Numbers;
import org.trophic.engine.study.value.Members;
import org.trophic.engine.study.value.Section;
import org.trophic.engine.study.value.Value;

/** Reads the key {@code landscape}. */
final class LandscapeReader {
    private static final List<String> TOPOLOGIES = List.of("complete", "line", "ring", "grid", "links");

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

    private static List<int[]> links(Value links, int patches) {
        if (!links.isList()) {
            List<int[]> listed = List.of(links.interpreted(int[][].class, () -> MarkedLinks.read(links, patches)));
            links.context().hold(listed.size(), links);
            return listed;
        }
        List<int[]> pairs = new ArrayList<>();
        for (Value link : links.items()) {
            int[] ends = link.items().stream()
                    .mapToInt(Members.patches(patches, List.of())::find)
                    .toArray();
            if (ends.length != 2 || ends[0] == ends[1]) {
                throw link.error("a link joins two different patches", "Write links as [[1, 2], [2, 3]].");
            }
            pairs.add(ends);
        }
        return pairs;
    }
}
