package org.trophic.engine.study.section;

import java.util.List;
import java.util.stream.IntStream;
import org.trophic.engine.model.Rejection;
import org.trophic.engine.model.web.EnergyBudget;
import org.trophic.engine.setup.Param;
import org.trophic.engine.setup.Params;
import org.trophic.engine.setup.Web;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.value.Section;
import org.trophic.engine.study.web.LinkData;
import org.trophic.engine.study.web.Trait;

/** Reads what a food web with {@code strength: metabolic} needs besides its links. */
final class MetabolicReader {
    private MetabolicReader() {}

    static Web read(Section model, LinkData data, Web.Vitals vitals) {
        model.forbid(
                "epsilon",
                "an energy budget has an efficiency for each resource",
                "Remove the key; the node table may have a column 'efficiency'.");
        int species = data.species();
        Web.Metabolic web = new Web.Metabolic(
                species,
                List.copyOf(data.names()),
                data.toLinks(),
                vitals.observed() ? vitals.values() : column(data, Trait.BIOMASS, 1),
                model.has("mass")
                        ? model.params("mass", species, "species", Bounds.POSITIVE, 1)
                        : column(data, Trait.MASS, Double.NaN),
                column(data, Trait.METABOLISM, Double.NaN),
                column(data, Trait.EFFICIENCY, Double.NaN),
                model.params("self_regulation", species, "species", Bounds.NOT_NEGATIVE, 1),
                vitals);
        for (int i = 0; i < species; i++) {
            if (isMissing(web.mass().get(i)) && isMissing(web.metabolism().get(i))) {
                throw model.find("nodes")
                        .orElse(model.get("strength"))
                        .error(
                                Names.shorten(web.describe(i)) + " has no body mass, so its metabolism is unknown",
                                "Give the node table a column 'M' or 'metabolism' without gaps, or give 'mass' in the study.");
            }
        }
        // Whether a budget can be met depends on the biomasses alone. Where those are swept, each scenario finds out.
        if (IntStream.range(0, species).noneMatch(i -> web.biomass().get(i).isSwept())) {
            try {
                EnergyBudget.check(web, web.biomass().at(new double[0]));
            } catch (Rejection unbalanced) {
                throw model.get("strength")
                        .error(
                                unbalanced.reason(),
                                "Check its links, and the biomasses and efficiencies of its resources.");
            }
        }
        return web;
    }

    private static Params column(LinkData data, Trait trait, double otherwise) {
        double[] values = data.trait(trait);
        return values == null ? Params.all(data.species(), otherwise) : Params.of(values);
    }

    private static boolean isMissing(Param value) {
        return !value.isSwept() && Double.isNaN(value.constant());
    }
}
