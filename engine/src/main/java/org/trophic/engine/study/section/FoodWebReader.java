package org.trophic.engine.study.section;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.numeric.DiscreteTime;
import org.trophic.engine.numeric.SparseMatrix;
import org.trophic.engine.setup.Params;
import org.trophic.engine.setup.Web;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.value.Section;
import org.trophic.engine.study.value.Value;
import org.trophic.engine.study.web.Defaults;
import org.trophic.engine.study.web.EffectMatrix;
import org.trophic.engine.study.web.LinkData;
import org.trophic.engine.study.web.Trait;

/** Reads the models that a user brings: a food web or a Jacobian. */
final class FoodWebReader {
    /** The size up to which a Jacobian's eigenvalues are quick enough to find while a study is read. */
    private static final int MAX_CHECKED = 60;

    private FoodWebReader() {}

    static Web web(Value value) {
        Section model = value.section(
                "kind",
                "interactions",
                "links",
                "nodes",
                "resources",
                "strength",
                "epsilon",
                "mass",
                "self_regulation",
                "growth",
                "biomass",
                "pace");
        if (!model.has("interactions")) {
            return fromLinks(model);
        }
        for (String key : List.of("links", "nodes", "resources", "strength", "epsilon", "mass", "self_regulation")) {
            model.forbid(
                    key,
                    "'interactions' already gives every species and effect",
                    "Give 'interactions' or 'links', not both.");
        }
        EffectMatrix matrix = EffectMatrix.read(model, "interactions");
        return new Web.FromMatrix(
                matrix.species(),
                matrix.names(),
                matrix.entries(),
                vitalRates(model, matrix.species(), matrix.column()));
    }

    static Web jacobian(Value value) {
        Section model = value.section("kind", "matrix", "biomass");
        EffectMatrix matrix = EffectMatrix.read(model, "matrix");
        if (matrix.species() <= MAX_CHECKED
                && matrix.entries().variables().length == 0
                && DiscreteTime.fits(
                        SparseMatrix.of(matrix.species(), matrix.entries().at(new double[0]), null))) {
            model.get("matrix").note(DiscreteTime.ADVICE);
        }
        return new Web.Jacobian(
                matrix.species(),
                matrix.names(),
                matrix.entries(),
                bySpecies(model, "biomass", matrix.species(), Bounds.POSITIVE, matrix.column()));
    }

    private static Web fromLinks(Section model) {
        Value links = model.find("links")
                .orElseThrow(
                        () -> model.whole().error("the key 'interactions' or 'links' is missing", "Add one of them."));
        boolean fromNodes = !model.has("growth") && !model.has("biomass");
        LinkData web = links.interpreted(
                LinkData.class, () -> LinkData.read(model, fromNodes ? Set.of(Trait.BIOMASS) : Set.of()));
        Web.Vitals rates = vitalRates(model, web.species(), web.column());
        if (fromNodes) {
            double[] biomass = web.biomass();
            rates = new Web.Vitals(
                    biomass == null ? Params.all(web.species(), 1) : Params.of(biomass), true, rates.pace());
        }
        if (web.metabolic()) {
            return MetabolicReader.read(model, web, rates);
        }
        for (String key : List.of("mass", "self_regulation")) {
            model.forbid(key, "only an energy budget uses it", "Add strength: metabolic, or remove the key.");
        }
        return web.toWeb(model.param("epsilon", Bounds.POSITIVE, Defaults.EPSILON), rates);
    }

    private static Web.Vitals vitalRates(Section model, int species, double @Nullable [] column) {
        boolean observed = model.has("biomass");
        if (observed) {
            model.forbid("growth", "growth follows from the given biomass", "Give 'growth' or 'biomass', not both.");
        }
        Params values = observed
                ? bySpecies(model, "biomass", species, Bounds.POSITIVE, column)
                : bySpecies(model, "growth", species, Bounds.ANY, column);
        return new Web.Vitals(values, observed, model.params("pace", species, "species", Bounds.POSITIVE, 1));
    }

    /** {@code column} holds the values if the key names a column of a file. */
    private static Params bySpecies(Section model, String key, int species, Bounds bounds, double @Nullable [] column) {
        return column == null ? model.params(key, species, "species", bounds, 1) : Params.of(column);
    }
}
