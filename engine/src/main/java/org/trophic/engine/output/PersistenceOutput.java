package org.trophic.engine.output;

import java.util.List;
import org.trophic.engine.model.equilibrium.Ending;
import org.trophic.engine.output.definition.ModelOutput;
import org.trophic.engine.output.definition.Part;
import org.trophic.engine.output.definition.StudyTraits;
import org.trophic.engine.setup.PopulationIndex;
import org.trophic.engine.setup.Survivors;

/** The shares of the populations and of the species that survive, at rest or in cycles. */
public final class PersistenceOutput implements ModelOutput {
    @Override
    public List<Part> parts() {
        return List.of(
                Part.named("populations").labelled("Share of populations that survive"),
                Part.named("species").labelled("Share of species that survive").charted(15));
    }

    @Override
    public boolean holdsWhenUnstable() {
        return true;
    }

    @Override
    public boolean poolsUnstable() {
        return true;
    }

    @Override
    public boolean isDefaultFor(StudyTraits study) {
        return study.dynamic() && study.has("extinctions");
    }

    @Override
    public List<double[]> compute(Ending ending) {
        Survivors survivors = ending.survivors();
        if (survivors == null) {
            return List.of();
        }
        PopulationIndex index = ending.populations();
        double species = (double)
                survivors.alive().stream().map(index::speciesOf).distinct().count();
        return List.of(
                new double[] {(double) survivors.count() / index.size()}, new double[] {species / index.species()});
    }
}
