package org.trophic.engine.study.web;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.setup.Param;
import org.trophic.engine.setup.Params;
import org.trophic.engine.setup.Web;
import org.trophic.engine.study.value.Section;
import org.trophic.engine.study.value.Value;

/**
 * A web of links as it is stored with a sweep.
 *
 * @param names empty if the species have only numbers
 * @param strengthVariables for each link, the variable that gives its strength, or -1 if {@code strengths} does
 * @param biomass that of the node table; null if it gives none, or if the study has no use for it
 * @param traits the other traits that were asked for and that the node table has, with NaN in a gap
 * @param metabolic whether the strengths are to follow from an energy budget
 */
public record LinkData(
        int species,
        List<String> names,
        int[] resources,
        int[] consumers,
        double[] strengths,
        int[] strengthVariables,
        double @Nullable [] biomass,
        @Nullable Map<Trait, double[]> traits,
        boolean metabolic) {
    /** The keys of a model that {@link #read} knows, besides {@code strength}. */
    public static final List<String> KEYS = List.of("links", "nodes", "resources");

    /** Reads the keys {@code links} and {@code nodes}, and those that say how to take them. A budget adds the traits that it needs. */
    public static LinkData read(Section model, Set<Trait> asked) {
        Value links = model.get("links");
        NodeTable nodes = model.find("nodes").map(NodeTable::read).orElse(null);
        LinkList list = LinkList.read(model);
        LinkedWeb web = new LinkedWeb(list, nodes);
        Set<Trait> wanted = EnumSet.noneOf(Trait.class);
        wanted.addAll(asked);
        if (list.metabolic()) {
            wanted.addAll(List.of(Trait.METABOLISM, Trait.EFFICIENCY));
            wanted.addAll(model.has("mass") ? List.of() : List.of(Trait.MASS));
            wanted.addAll(model.has("biomass") ? List.of() : List.of(Trait.BIOMASS));
        }
        boolean wantsBiomass = wanted.remove(Trait.BIOMASS);
        List<Web.Link> found = web.links();
        if (found.isEmpty()) {
            throw links.error("there are no links", "");
        }
        links.context().hold(4L * found.size(), links);
        web.report(links);
        double[] biomass = wantsBiomass && nodes != null ? nodes.biomass() : null;
        if (wantsBiomass && biomass == null) {
            links.note("every biomass is 1, since no node table gives 'biomass', or 'M' and 'N'");
        }
        return new LinkData(
                web.species(),
                web.names(),
                found.stream().mapToInt(Web.Link::resource).toArray(),
                found.stream().mapToInt(Web.Link::consumer).toArray(),
                web.strengths().stream().mapToDouble(Param::constant).toArray(),
                web.strengths().stream().mapToInt(Param::variable).toArray(),
                biomass,
                nodes == null ? Map.of() : nodes.traits(wanted),
                list.metabolic());
    }

    /** By species, with NaN in a gap; null if the node table lacks it, or it was not asked for. */
    public double @Nullable [] trait(Trait trait) {
        return trait == Trait.BIOMASS ? biomass : traits == null ? null : traits.get(trait);
    }

    public List<Web.Link> toLinks() {
        return IntStream.range(0, resources.length)
                .mapToObj(i -> new Web.Link(resources[i], consumers[i]))
                .toList();
    }

    public Web.FromLinks toWeb(Param epsilon, Web.Vitals rates) {
        return new Web.FromLinks(
                species,
                List.copyOf(names),
                toLinks(),
                Params.of(IntStream.range(0, strengths.length)
                        .mapToObj(i -> new Param(strengths[i], strengthVariables[i]))
                        .toList()),
                epsilon,
                rates);
    }
}
