package org.trophic.engine.study.web;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.setup.Param;
import org.trophic.engine.setup.Params;
import org.trophic.engine.setup.Web;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.value.Section;
import org.trophic.engine.study.value.SpeciesGroups;
import org.trophic.engine.study.value.Value;

/**
 * A web of links as it is stored with a sweep.
 *
 * @param names empty if the species have only numbers
 * @param strengthVariables for each link, the variable that gives its strength, or -1 if {@code strengths} does
 * @param biomass that of the node table; null if it gives none, or if the study has no use for it
 * @param traits the other traits that were asked for and that the node table has, with NaN in a gap
 * @param metabolic whether the strengths are to follow from an energy budget
 * @param column the column of the node table that the study gives as its growth or biomass, if it does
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
        boolean metabolic,
        double @Nullable [] column) {
    /** The keys of a model that {@link #read} knows, besides {@code strength}. */
    public static final List<String> KEYS = List.of("links", "nodes", "resources");

    /** Reads the keys {@code links} and {@code nodes}, and those that say how to take them. A budget adds the traits that it needs. */
    public static LinkData read(Section model, Set<Trait> asked) {
        Value links = model.get("links");
        WebFiles files = WebFiles.read(model);
        LinkList list = files.links();
        NodeTable nodes = files.nodes();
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
        NodeTraits table = nodes == null ? null : new NodeTraits(nodes);
        double[] biomass = wantsBiomass && table != null ? table.biomass() : null;
        Map<Trait, double[]> traits = table == null ? Map.of() : table.traits(wanted);
        RateColumn rates = RateColumn.of(model);
        double[] column = rates == null || table == null ? null : table.column(rates);
        links.context().speciesGroups.add(nodes == null ? SpeciesGroups.NONE : nodes.groups());
        files.finish();
        WebReport.tell(web, nodes, links);
        if (wantsBiomass && biomass == null) {
            String lack = "every biomass is 1, since no node table gives 'biomass', or 'M' and 'N'";
            Optional.ofNullable(table)
                    .flatMap(NodeTraits::likeliestBiomass)
                    .ifPresentOrElse(
                            advice -> links.warn(lack + ". " + advice),
                            () -> links.note(lack
                                    + (table == null
                                            ? ""
                                            : "; name another column under 'columns', as in {biomass: B}")));
        }
        if (table != null && suitsBudget(model, list, table)) {
            links.note(
                    "all links have one strength; with these masses and biomasses, 'strength: metabolic' would give each its own");
        }
        return new LinkData(
                web.species(),
                web.names(),
                found.stream().mapToInt(Web.Link::resource).toArray(),
                found.stream().mapToInt(Web.Link::consumer).toArray(),
                web.strengths().stream().mapToDouble(Param::constant).toArray(),
                web.strengths().stream().mapToInt(Param::variable).toArray(),
                biomass,
                traits,
                list.metabolic(),
                column);
    }

    private static boolean suitsBudget(Section model, LinkList list, NodeTraits table) {
        return Names.plain(model.get("kind").text()).equals("food_web")
                && !list.metabolic()
                && list.links().stream()
                                .map(LinkList.Entry::strength)
                                .distinct()
                                .count()
                        == 1
                && table.hasLosses()
                && (table.hasBiomass() || model.has("biomass"));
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
