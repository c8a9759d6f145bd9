package org.trophic.engine.study.section;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.setup.Distances;
import org.trophic.engine.setup.Landscape;
import org.trophic.engine.setup.Web;
import org.trophic.engine.study.Limits;
import org.trophic.engine.study.landscape.Connections;
import org.trophic.engine.study.landscape.Coordinates;
import org.trophic.engine.study.landscape.LandscapeNotes;
import org.trophic.engine.study.landscape.PatchDistances;
import org.trophic.engine.study.landscape.PatchLinks;
import org.trophic.engine.study.landscape.PatchTable;
import org.trophic.engine.study.landscape.PatchTrait;
import org.trophic.engine.study.landscape.Patches;
import org.trophic.engine.study.text.Numbers;
import org.trophic.engine.study.value.DistanceNeeds;
import org.trophic.engine.study.value.ReadContext;
import org.trophic.engine.study.value.Section;
import org.trophic.engine.study.value.Value;

/** Reads the key {@code landscape}. */
final class LandscapeReader {
    private static final List<String> TOPOLOGIES = List.of("complete", "line", "ring", "grid", "links");

    private static final List<String> LATTICES = List.of("line", "ring", "grid");

    private final Section study;
    private final Section landscape;
    private final Web web;
    /** Empty if the study leaves it to the other keys. */
    private final String topology;

    /** The distances, and then the links, fill in what the key {@code patches} leaves open. */
    private Patches patches = Patches.UNKNOWN;

    LandscapeReader(Section study, Web web) {
        this.study = study;
        this.web = web;
        landscape = study.section(
                "landscape",
                "patches",
                "topology",
                "columns",
                "links",
                "directed",
                "distances",
                "area",
                "gamma",
                "omega");
        topology = landscape
                .find("topology")
                .map(value -> value.choice(TOPOLOGIES))
                .orElse("");
    }

    Landscape read() {
        ReadContext context = study.whole().context();
        forbidUnusedKeys();
        boolean listed = topology.isEmpty() || topology.equals("links");
        PatchTable table = PatchTable.read(landscape, listed && !landscape.has("links"));
        patches = table.patches().isKnown() || context.edition.weighsLinks() ? table.patches() : Patches.counted(1);
        PatchDistances distances = landscape
                .find("distances")
                .map(value -> PatchDistances.read(value, patches))
                .orElse(null);
        if (distances != null) {
            patches = distances.complete(patches);
        }
        PatchLinks links = table.river();
        // Links that serve one value of a swept topology name the patches for all.
        boolean wantsLinks = landscape.has("links") ? listed || !patches.isKnown() : topology.equals("links");
        if (links == null && wantsLinks) {
            links = readLinks(distances);
        }
        if (!patches.isKnown()) {
            patches = Patches.counted(1);
        }
        checkSize(table);
        Connections connections = links == null || !listed
                ? Connections.of(topology.isEmpty() ? "complete" : topology, landscape, patches.count())
                : Connections.of(
                        links,
                        patches.count(),
                        landscape.find("directed"),
                        landscape.get(table.river() == null ? "links" : "patches"));
        if (distances != null) {
            connections = connections.withinReachOf(distances, patches, landscape.get("distances"));
        }
        Coordinates coordinates = table.coordinates();
        if (coordinates != null && table.loose() && connections.measured()) {
            coordinates = null;
            landscape
                    .get("patches")
                    .note("the coordinates give way to the links' lengths, unless they are named under 'columns'");
        }
        Landscape read = new Landscape(
                connections.topology(),
                PatchTrait.GAMMA.read(landscape, table, patches),
                PatchTrait.OMEGA.read(landscape, table, patches),
                PatchTrait.AREA.read(landscape, table, patches),
                patches.names(),
                connections.links(),
                connections.distances(distances, coordinates));
        // A stored study keeps the notes that it had.
        if (context.stored == null && context.edition.weighsLinks()) {
            LandscapeNotes.tell(read, connections, coordinates != null, landscape.whole());
        }
        return read;
    }

    /** For when the keys that need distances have been read. An output by distance is of use without them, too. */
    void tellIfDistancesLack(Landscape read, boolean outputByDistance) {
        DistanceNeeds needs = study.whole().context().distanceNeeds();
        if (read.patches() > 1
                && read.distances() instanceof Distances.AlongLinks along
                && along.links().haveUnitLengths()) {
            needs.tellLack(
                    landscape.whole(),
                    LATTICES.contains(topology),
                    read.topology().isComplete(),
                    outputByDistance);
        }
    }

    private void forbidUnusedKeys() {
        // Where the topology is swept, a key may serve just one of its values.
        if (!landscape.find("topology").map(Value::isSwept).orElse(false)) {
            if (!topology.isEmpty() && !topology.equals("links")) {
                landscape.forbid("links", "links are given, but the topology is " + topology, "Set topology: links.");
            }
            if (!topology.equals("grid")) {
                landscape.forbid(
                        "columns",
                        "only a grid has columns",
                        "Set topology: grid. The columns of a file are named beside its path, as in {file: …, columns: …}.");
            }
        }
    }

    private PatchLinks readLinks(@Nullable PatchDistances distances) {
        boolean directed = landscape.find("directed").map(Value::flag).orElse(false);
        PatchLinks links = PatchLinks.read(landscape.get("links"), patches, directed);
        patches = links.complete(patches);
        if (distances != null && !distances.names().equals(patches.names())) {
            throw landscape
                    .get("distances")
                    .error(
                            "the links name the patches, but the distances do not, so their order is unclear",
                            "List the names under 'patches', in the order of the distances.");
        }
        return links;
    }

    private void checkSize(PatchTable table) {
        int count = patches.count();
        Value source = Stream.of("patches", "distances", "links")
                .filter(landscape::has)
                .findFirst()
                .map(landscape::get)
                .orElse(study.get("model"));
        if (count * web.species() > Limits.POPULATIONS) {
            throw source.error(
                    web.species() + " species in " + count + " patches are " + Numbers.count(count * web.species())
                            + " populations, more than the limit of " + Numbers.count(Limits.POPULATIONS),
                    "Use fewer patches or species.");
        }
        if (web instanceof Web.Jacobian) {
            if (count > 1) {
                throw source.error("a model of kind jacobian has one patch", "Use kind: food-web for a landscape.");
            }
            for (PatchTrait trait : PatchTrait.values()) {
                landscape.forbid(trait.key(), "a Jacobian is used as given", "Remove the key.");
                if (table.traits().containsKey(trait)) {
                    throw source.error("a Jacobian is used as given", "Leave out the patch's " + trait.key() + ".");
                }
            }
        }
    }
}
