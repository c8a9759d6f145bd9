package org.trophic.engine.study.section;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.model.web.Diets;
import org.trophic.engine.setup.Params;
import org.trophic.engine.setup.Web;
import org.trophic.engine.study.Limits;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.value.Section;
import org.trophic.engine.study.value.Value;
import org.trophic.engine.study.web.LinkData;
import org.trophic.engine.study.web.Trait;

/** Reads a model of {@code kind: bioenergetic}. */
final class BioenergeticReader {
    private static final List<String> OWN_KEYS =
            List.of("kind", "species", "connectance", "mass", "mass_ratio", "K", "response", "half_saturation");

    private BioenergeticReader() {}

    static Web read(Value value) {
        Section model = value.section(
                Stream.concat(OWN_KEYS.stream(), LinkData.KEYS.stream()).toArray(String[]::new));
        LinkData data = links(model);
        int species = data == null ? model.get("species").whole(2, Limits.POPULATIONS) : data.species();
        boolean classic = model.find("response")
                .map(response ->
                        response.choice(List.of("bioenergetic", "classic")).equals("classic"))
                .orElse(false);
        // Where the response is swept, a key may serve just one of its values.
        if (classic && !model.get("response").isSwept()) {
            model.forbid(
                    "half_saturation", "the classic response takes its saturation from the masses", "Remove the key.");
        }
        Web.Bioenergetic web = new Web.Bioenergetic(
                species,
                data == null ? List.of() : List.copyOf(data.names()),
                data == null ? List.of() : data.toLinks(),
                data == null ? model.get("connectance").param(WebReader.CONNECTANCE) : null,
                mass(model, species, data),
                model.param("mass_ratio", Bounds.POSITIVE, 10),
                vertebrates(data),
                model.params("K", species, "species", Bounds.POSITIVE, 1),
                model.params("half_saturation", species, "species", Bounds.POSITIVE, 0.5),
                classic);
        if (data != null) {
            check(model, web);
        }
        return web;
    }

    /** Null for a niche web. */
    private static @Nullable LinkData links(Section model) {
        if (!model.has("links")) {
            if (!model.has("species")) {
                throw model.whole()
                        .error(
                                "the key 'links' or 'species' is missing",
                                "Give a web's links, or the species and connectance of a niche web.");
            }
            LinkData.KEYS.forEach(
                    key -> model.forbid(key, "a niche web draws its own species", "Remove the key, or give 'links'."));
            return null;
        }
        for (String key : List.of("species", "connectance")) {
            model.forbid(
                    key, "'links' already gives the web", "Give 'links', or 'species' and 'connectance', not both.");
        }
        Set<Trait> wanted = model.has("mass") ? Set.of(Trait.VERTEBRATE) : Set.of(Trait.MASS, Trait.VERTEBRATE);
        return model.get("links").interpreted(LinkData.class, () -> LinkData.read(model, wanted));
    }

    private static @Nullable Params mass(Section model, int species, @Nullable LinkData data) {
        double[] column = data == null ? null : data.trait(Trait.MASS);
        Params mass = model.has("mass")
                ? model.params("mass", species, "species", Bounds.POSITIVE, 1)
                : column == null ? null : Params.of(column);
        if (mass != null) {
            model.find("mass_ratio").ifPresent(ratio -> ratio.note("it has no effect, since the masses are given"));
        }
        return mass;
    }

    private static Set<Integer> vertebrates(@Nullable LinkData data) {
        double[] flags = requireNonNullElse(data == null ? null : data.trait(Trait.VERTEBRATE), new double[0]);
        return IntStream.range(0, flags.length)
                .filter(i -> flags[i] == 1)
                .boxed()
                .collect(Collectors.toUnmodifiableSet());
    }

    private static void check(Section model, Web.Bioenergetic web) {
        Params mass = web.mass();
        for (int i = 0; mass != null && !model.has("mass") && i < web.species(); i++) {
            if (Double.isNaN(mass.get(i).constant())) {
                throw model.find("nodes")
                        .orElse(model.get("links"))
                        .error(
                                Names.shorten(web.describe(i)) + " has no body mass",
                                "Fill it in, or give 'mass' in the study.");
            }
        }
        Diets diets = new Diets(web.species(), web.links());
        if (IntStream.range(0, web.species()).noneMatch(diets::isProducer)) {
            throw model.get("links").error("the web has no producer", "A producer is a species that eats nothing.");
        }
        int unfed = diets.unfed().nextSetBit(0);
        if (mass == null && unfed >= 0) {
            throw model.get("links")
                    .error(
                            "no chain of links leads from a producer to " + Names.shorten(web.describe(unfed))
                                    + ", so it has no trophic level and no mass",
                            "Add its resources, or give 'mass'.");
        }
    }
}
