package org.trophic.engine.study.web;

import java.util.List;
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
 */
public record LinkData(
        int species,
        List<String> names,
        int[] resources,
        int[] consumers,
        double[] strengths,
        int[] strengthVariables,
        double @Nullable [] biomass) {

    /** Reads the keys {@code links} and {@code nodes}, and those that say how to take them. */
    public static LinkData read(Section model, boolean wantsBiomass) {
        Value links = model.get("links");
        NodeTable nodes = model.find("nodes").map(NodeTable::read).orElse(null);
        LinkedWeb web = new LinkedWeb(LinkList.read(model), nodes);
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
                biomass);
    }

    public Web.FromLinks toWeb(Param epsilon, Web.Vitals rates) {
        return new Web.FromLinks(
                species,
                List.copyOf(names),
                IntStream.range(0, resources.length)
                        .mapToObj(i -> new Web.Link(resources[i], consumers[i]))
                        .toList(),
                Params.of(IntStream.range(0, strengths.length)
                        .mapToObj(i -> new Param(strengths[i], strengthVariables[i]))
                        .toList()),
                epsilon,
                rates);
    }
}
