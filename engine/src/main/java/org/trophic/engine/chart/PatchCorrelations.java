package org.trophic.engine.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jetbrains.annotations.ApiStatus;
import org.trophic.engine.batch.Block;
import org.trophic.engine.batch.Group;
import org.trophic.engine.batch.ResultBatch;
import org.trophic.engine.batch.Rows;
import org.trophic.engine.batch.Status;
import org.trophic.engine.setup.Output;
import org.trophic.engine.setup.PopulationIndex;
import org.trophic.engine.setup.Setup;
import org.trophic.engine.study.Study;

/** For a map: each species' correlation between every two patches, in one scenario. */
@ApiStatus.Internal
public final class PatchCorrelations {
    /** Up to here, a study that did not ask for the correlations is solved again for them, in a few seconds. */
    private static final int MAX_POPULATIONS_TO_COMPUTE = 640;

    private PatchCorrelations() {}

    /** How many numbers {@link #json} holds. */
    public static long numbers(Setup setup) {
        return (long) setup.web().species() * setup.patches() * (setup.patches() - 1) / 2;
    }

    /**
     * For each species, the pairs of patches (2, 1), (3, 1), (3, 2) and so on, to about seven digits; or else the
     * {@code problem}. {@code scenario} counts from 0, and must be in the batch.
     */
    public static String json(Study study, ResultBatch results, long scenario) {
        Setup setup = study.setup(scenario);
        int row = Math.toIntExact(scenario - results.range().first());
        if (results.outcomes().status(row) != Status.OK) {
            return problem(
                    "This scenario is " + results.outcomes().status(row).label() + ", so it has no correlations.");
        }
        if (study.outputs().contains(Output.CORRELATION)) {
            return read(setup, new Rows(results), row);
        }
        if (setup.noise().sources().isEmpty()) {
            return problem("The study has no noise, and so no correlations.");
        }
        if (setup.populations() > MAX_POPULATIONS_TO_COMPUTE) {
            return problem("With more than " + MAX_POPULATIONS_TO_COMPUTE
                    + " populations, add “correlation” to the study's outputs to see this.");
        }
        return read(
                setup, new Rows(ScenarioDetail.solveAgain(study.withOutputs(Set.of(Output.CORRELATION)), scenario)), 0);
    }

    private static String read(Setup setup, Rows rows, int row) {
        Group group = rows.group(row);
        if (group == null) {
            return problem("The correlations of this scenario cannot be computed accurately.");
        }
        Block correlation = group.block(Output.CORRELATION.label());
        PopulationIndex index = PopulationIndex.of(setup);
        int species = index.species();
        List<float[]> bySpecies = new ArrayList<>();
        for (int one = 0; one < species; one++) {
            float[] pairs = new float[Math.toIntExact(numbers(setup) / species)];
            int pair = 0;
            for (int patch = 1; patch < setup.patches(); patch++) {
                for (int other = 0; other < patch; other++) {
                    int entry = index.population(one, patch) * index.size() + index.population(one, other);
                    pairs[pair++] = (float) correlation.get(entry, rows.lane(row));
                }
            }
            bySpecies.add(pairs);
        }
        return new Json().with("species", bySpecies).with("problem", null).text();
    }

    public static String problem(String text) {
        return new Json().with("species", List.of()).with("problem", text).text();
    }
}
