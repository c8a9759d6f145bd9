package org.trophic.engine.study.section;

import org.trophic.engine.setup.Feeding;
import org.trophic.engine.setup.Params;
import org.trophic.engine.setup.Web;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.value.Section;

/** Reads the key {@code feeding}. */
final class FeedingReader {
    /** Below 1, a rare resource would be eaten at a rate without bound for each unit of its biomass. */
    private static final Bounds HILL = new Bounds(1, 10, "a number from 1 to 10");

    private FeedingReader() {}

    static Feeding read(Section study, PopulationReader populations) {
        Section feeding = study.section("feeding", "handling", "hill", "interference");
        boolean allometric = populations.web() instanceof Web.Bioenergetic;
        if (allometric) {
            feeding.forbid(
                    "handling",
                    "a bioenergetic model has its own saturation",
                    "Set the model's 'half_saturation' or 'response' instead.");
        }
        return new Feeding(
                bySpecies(feeding, "handling", populations),
                feeding.param("hill", HILL, allometric ? 2 : 1),
                bySpecies(feeding, "interference", populations));
    }

    private static Params bySpecies(Section feeding, String key, PopulationReader populations) {
        return feeding.find(key)
                .map(value -> populations.bySpecies(value, Bounds.NOT_NEGATIVE))
                .orElseGet(() -> Params.all(populations.web().species(), 0));
    }
}
