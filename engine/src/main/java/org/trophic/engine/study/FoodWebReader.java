package org.trophic.engine.study;

import java.util.ArrayList;
import java.util.List;
import org.trophic.engine.setup.Param;
import org.trophic.engine.setup.Params;
import org.trophic.engine.setup.Web;

/** Reads the models that a user brings: a food web or a Jacobian. */
final class FoodWebReader {
    private FoodWebReader() {}

    static Web web(Value value) {
        Section model = value.section("kind", "interactions", "growth", "biomass", "pace");
        Value interactions = model.get("interactions");
        int species = interactions.items().size();
        return new Web.FromMatrix(species, List.of(), matrix(interactions), vitals(model, species));
    }

    static Web jacobian(Value value) {
        Section model = value.section("kind", "matrix", "biomass");
        Value matrix = model.get("matrix");
        int species = matrix.items().size();
        return new Web.Jacobian(
                species, List.of(), matrix(matrix), model.params("biomass", species, "species", Bounds.POSITIVE, 1));
    }

    private static Web.Vitals vitals(Section model, int species) {
        boolean observed = model.has("biomass");
        if (observed) {
            model.forbid("growth", "growth follows from the given biomass", "Give 'growth' or 'biomass', not both.");
        }
        Params values = observed
                ? model.params("biomass", species, "species", Bounds.POSITIVE, 1)
                : model.params("growth", species, "species", Bounds.ANY, 1);
        return new Web.Vitals(values, observed, model.params("pace", species, "species", Bounds.POSITIVE, 1));
    }

    private static Params matrix(Value matrix) {
        List<Value> rows = matrix.items();
        if (!matrix.isList() || rows.isEmpty()) {
            throw matrix.error("expected a matrix", "Write it as a list of rows.");
        }
        List<Param> entries = new ArrayList<>();
        for (Value row : rows) {
            List<Value> cells = row.items();
            if (!row.isList() || cells.size() != rows.size()) {
                throw row.error(
                        "the matrix has " + rows.size() + " rows, so each needs " + rows.size()
                                + " values, but this one has " + cells.size(),
                        "");
            }
            cells.forEach(cell -> entries.add(cell.param(Bounds.ANY)));
        }
        return Params.of(entries);
    }
}
