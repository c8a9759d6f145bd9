package org.trophic.engine.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.engine.Results;
import org.trophic.engine.study.design.Design;

class DrawnDesignsTest {
    private static final String CHAIN = """
            model: {kind: food-chain, levels: $levels, ea: $ea, ma: $ma}
            outputs: [biomass]
            sweep:
              ea: {from: 1, to: 2}
              ma: {from: 0.01, to: 100, scale: log}
              levels: [2, 3, 4, 5]
            """;

    private static Study study(String kind, int points, String more) {
        return Results.study(CHAIN + "design: {kind: " + kind + ", points: " + points + "}\n" + more);
    }

    /** The scenarios' places in the unit square. */
    private static List<double[]> square(Study study) {
        return LongStream.range(0, study.scenarioCount())
                .mapToObj(study.design()::point)
                .map(x -> new double[] {x[0] - 1, (Math.log10(x[1]) + 2) / 4})
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"latin-hypercube, 1000", "latin-hypercube, 4", "sobol, 1024"})
    void everyStratumOfEveryVariableHasOnePoint(String kind, int points) {
        Study study = study(kind, points, "");

        for (int axis : new int[] {0, 1}) {
            assertThat(square(study).stream().map(x -> (int) (x[axis] * points)).distinct())
                    .hasSize(points);
        }
        assertThat(LongStream.range(0, points)
                        .boxed()
                        .collect(Collectors.groupingBy(k -> study.setup(k).populations(), Collectors.counting())))
                .isEqualTo(Map.of(2, points / 4L, 3, points / 4L, 4, points / 4L, 5, points / 4L));
    }

    @Test
    void sobolPointsFillEveryBoxOfANet() {
        List<double[]> points = square(study("sobol", 256, ""));

        for (int across : new int[] {2, 4, 16, 64}) {
            assertThat(points.stream()
                            .map(x -> List.of((int) (x[0] * across), (int) (x[1] * 256 / across)))
                            .distinct())
                    .hasSize(256);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"sobol", "latin-hypercube", "random"})
    void variablesAreUniformAndIndependent(String kind) {
        long[] boxes = new long[100];
        square(study(kind, 20_000, "")).forEach(x -> boxes[10 * (int) (10 * x[0]) + (int) (10 * x[1])]++);

        // The 99.9th percentile of χ² with 99 degrees of freedom.
        assertThat(Arrays.stream(boxes)
                        .mapToDouble(count -> (count - 200.0) * (count - 200.0) / 200)
                        .sum())
                .isLessThan(148.3);
    }

    @Test
    void aSensitivityBlockChangesOneVariableAtATime() {
        Design design = study("sensitivity", 8, "").design();
        double[] a = design.point(10);
        double[] b = design.point(14);

        assertThat(design.size()).isEqualTo(8 * 5);
        assertThat(a[0]).isNotEqualTo(b[0]);
        assertThat(design.point(11)).containsExactly(b[0], a[1], a[2]);
        assertThat(design.point(12)).containsExactly(a[0], b[1], a[2]);
        assertThat(design.point(13)).containsExactly(a[0], a[1], b[2]);
    }

    /** Stored sweeps keep only their seeds, so these are part of the stored format. */
    @ParameterizedTest
    @CsvSource({
        "sobol, 1.6159414038993418, 0.021513410032907843",
        "latin-hypercube, 1.8637618473730981, 0.37263101747642496",
        "random, 1.1413704487495124, 20.968154939262284",
        "sensitivity, 1.7799193072132766, 6.011719495180501"
    })
    void theDrawsNeverChange(String kind, double ea, double ma) {
        Study study = study(kind, 20_000_000, "seed: 7");

        assertThat(study.design().point(19_999_999)).startsWith(ea, ma);
        assertThat(study(kind, 20_000_000, "seed: 8").design().point(19_999_999)[0])
                .isNotEqualTo(ea);
    }

    @Test
    void aScenarioIsTheSameAsAStudyOfItsValues() {
        Study study = study("latin-hypercube", 50, "replicates: 2");
        List<JsonNode> results = Results.of(Study.reopen(study.source(), study.resolution()));
        JsonNode drawn = results.get(77);
        JsonNode alone = Results.one(CHAIN.substring(0, CHAIN.indexOf("sweep")) + "sweep: " + drawn.get("params"));

        assertThat(results).hasSize(100);
        assertThat(drawn.get("params")).isEqualTo(results.get(76).get("params"));
        Results.assertAlike(Results.numbers(drawn, "/biomass"), Results.numbers(alone, "/biomass"), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            [2, 3, 4, 5]              | {from: 2, to: 5}            | study.yaml:6: sweep.levels: as model.levels the variable changes
            {from: 1, to: 2}          | {from: -1, to: 2}           | study.yaml:4: model.ea:
            kind: sobol               | kind: sobel                 | Did you mean 'sobol'?
            , points: 8               | ""                          | the key 'points' is missing
            points: 8                 | points: 8, table: t.csv     | either a kind or a table
            sobol, points: 8          | sensitivity, points: 3e7    | 150,000,000 scenarios
            outputs: [biomass]        | plots: [{x: ea, y: biomass, colour: ma}] | can only be the x of a scatter plot
            """)
    void aBadDesignNamesItsPlace(String good, String bad, String message) {
        String yaml = (CHAIN + "design: {kind: sobol, points: 8}").replace(good, bad);

        assertThatThrownBy(() -> Results.study(yaml))
                .isInstanceOf(StudyException.class)
                .hasMessageContaining(message);
    }

    @Test
    void replicatesOfAStudyWithNothingRandomGetANote() {
        String chain = "model: {kind: food-chain, levels: 2, ea: 2, ma: 1}\nnoise: [{species: 1}]\nreplicates: 3\n";
        assertThat(SentFiles.notes(Results.study(chain))).contains("replicates: nothing in this study is random");
        assertThat(Results.study(chain + "outputs: [simulation]").notes()).isEmpty();
        assertThat(Results.study("model: {kind: niche-web, species: 5, connectance: 0.2}\nreplicates: 3")
                        .notes())
                .isEmpty();
    }
}
