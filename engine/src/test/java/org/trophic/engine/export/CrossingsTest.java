package org.trophic.engine.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.engine.Results;
import org.trophic.engine.batch.DataFrames;
import org.trophic.engine.study.Study;

class CrossingsTest {
    /** The biomass is r/|a|. */
    private static final String ONE_SPECIES = """
            model: {kind: food-web, interactions: [[$a]], growth: $r}
            outputs: [biomass]
            """;

    private static final String HOPF = "model: {kind: jacobian, matrix: [[$c, 1], [-1, $c]]}\noutputs: [resilience]\n";

    private static List<JsonNode> crossings(String yaml, String question, boolean pooled, String... columns) {
        return Results.of(
                Results.study(yaml), new ResultQuery(new Layout(pooled, false, List.of(columns)), false, question));
    }

    private static String csv(String sweep, String question) {
        return new String(
                Results.bytes(
                        Results.study(ONE_SPECIES + sweep),
                        ResultFormat.CSV,
                        new ResultQuery(Layout.PLAIN, false, question),
                        2),
                UTF_8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{r: [1, 2, 3, 4], a: [-1, -2, -8]}", "{a: [-1, -2, -8], r: {from: 4, to: 1, points: 4}}"})
    void findsEachCurvesCrossingWhereverTheVariableStands(String sweep) {
        assertThat(csv("sweep: " + sweep, "r=1.25").lines())
                .containsExactlyInAnyOrder(
                        "a,column,r,before,after,direction",
                        "-1,biomass_s1_p1,1.25,1,2,up",
                        "-2,biomass_s1_p1,2.5,2,3,up");
    }

    @Test
    void interpolatesOnTheVariablesScale() {
        JsonNode row = crossings(
                        ONE_SPECIES + "sweep: {a: -1, r: {from: 1, to: 4, points: 2, scale: log}}", "r=2.5", false)
                .get(0);

        assertThat(row.get("r").asDouble()).isCloseTo(2, within(1e-14));
    }

    @Test
    void aPointOnTheLevelIsOneCrossingAndAnEndOnItIsNone() {
        assertThat(csv("sweep: {a: -1, r: [1, 2, 7]}", "r=2")).endsWith("direction\n-1,biomass_s1_p1,2,1,7,up\n");
        assertThat(csv("sweep: {a: -1, r: [1, 2, 7]}", "r=7")).endsWith("direction\n");
    }

    @Test
    void findsWhereStabilityIsLost() {
        // The eigenvalues are c ± i.
        JsonNode hopf =
                crossings(HOPF + "sweep: {c: [-1.5, -0.5, 1.5]}", "c", false).get(0);

        assertThat(hopf.get("c").asDouble()).isCloseTo(0, within(1e-12));
        assertThat(hopf.get("direction").asText()).isEqualTo("down");
    }

    @Test
    void aPooledCurveCountsUnstableReplicatesWhereThePooledTableDoes() {
        String study = """
                model: {kind: bioenergetic, species: 6, connectance: 0.2, K: $K}
                feeding: {hill: 1}
                extinctions: allow
                sweep: {K: [0.3, 30]}
                replicates: 6
                outputs: [persistence]
                """;
        List<JsonNode> pooled = Results.of(Results.study(study), ResultQuery.of(new Layout(true, false, List.of())));
        String column = pooled.get(0)
                .propertyStream()
                .map(Map.Entry::getKey)
                .filter(name -> name.endsWith("_mean"))
                .findFirst()
                .orElseThrow();
        double low = pooled.get(0).get(column).asDouble();
        double high = pooled.get(1).get(column).asDouble();

        assertThat(pooled.get(1).get("unstable").asInt()).isPositive();
        assertThat(crossings(study, "K=" + (low + high) / 2, true)
                        .get(0)
                        .get("K")
                        .asDouble())
                .isCloseTo(3, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sweep: {a: -1, r: [1, 2]}       | r     | range from 1 to 2, and so never reach 0
            sweep: {a: [-1, -9], r: [1, 2]} | r=0.5 | no curve passes
            sweep: {a: -1, r: [-2, -1]}     | r     | No scenario has these numbers
            """)
    void anEmptyTableSaysWhy(String sweep, String question, String reason) {
        assertThat(whyEmpty(ONE_SPECIES + sweep, question, false)).contains(reason);
    }

    @Test
    void claimsNoneAcrossAGapAndSaysSo() {
        CrossingFinder finder = new CrossingFinder(1, point -> point, false);

        assertThat(finder.advance(0, 0, -1, 0)).isNull();
        assertThat(finder.advance(0, 1, Double.NaN, 0)).isNull();
        assertThat(finder.advance(0, 2, 1, 0)).isNull();
        assertThat(finder.changesAcrossGaps()).isOne();
        assertThat(whyEmpty(HOPF + "sweep: {c: [-1, 1]}\nreplicates: 2", "c", true))
                .contains("leaves out the unstable ones");
    }

    private static String whyEmpty(String yaml, String question, boolean pooled) {
        ResultQuery query = new ResultQuery(new Layout(pooled, false, List.of()), false, question);
        return DataFrames.note(Results.bytes(Results.study(yaml), ResultFormat.FRAMES, query, 1))
                .orElseThrow();
    }

    @Test
    void claimsNoneWithinTheNumbersError() {
        // Two like patches under the same noise are in perfect step, but for rounding.
        String study = """
                model: {kind: food-chain, levels: 3, ea: 1, ma: $ma, g: 0.3}
                landscape: {patches: 2}
                dispersal: {rate: 0.1}
                noise: [{species: 1, patch: all, correlation: 1}]
                outputs: [synchrony]
                sweep: {ma: {from: 0.1, to: 10, points: 300}}
                """;

        assertThat(crossings(study, "ma=1", false)).isEmpty();
        assertThat(crossings(study, "ma=0.9999999999999999", false)).isEmpty();
    }

    @Test
    void synchronyHasOppositeSignsAroundEachFlip() {
        String study = """
                model: {kind: food-chain, levels: 4, ea: 0.1, ma: 10}
                landscape: {patches: 2}
                dispersal: {rate: $d}
                noise: [{species: 1, patch: 1}]
                outputs: [synchrony]
                sweep: {d: %s}
                """;
        List<JsonNode> rows = crossings(study.formatted("{from: 1e-5, to: 1e5, points: 401, scale: log}"), "d", false);

        assertThat(rows).isNotEmpty().allSatisfy(row -> {
            int species = Integer.parseInt(row.get("column").asText().replace("synchrony_s", "")) - 1;
            List<Double> ends =
                    List.of(row.get("before").asDouble(), row.get("after").asDouble());
            assertThat(row.get("d").asDouble()).isStrictlyBetween(ends.get(0), ends.get(1));
            double[] around = Results.of(study.formatted(ends)).stream()
                    .mapToDouble(result -> Results.number(result, "/synchrony/" + species))
                    .toArray();
            assertThat(around[0] * around[1]).isNegative();
            assertThat(row.get("direction").asText()).isEqualTo(around[1] > 0 ? "up" : "down");
        });
    }

    @Test
    void replicatesCrossOneByOneOrAsTheirMean() {
        String study = ONE_SPECIES + "replicates: 3\nsweep: {a: -1, r: [1, 2]}";

        assertThat(crossings(study, "r=1.5", false))
                .extracting(row -> row.get("replicate").asInt())
                .containsExactly(1, 2, 3);
        assertThat(crossings(study, "r=1.5", true)).singleElement().matches(row -> !row.has("replicate"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sweep: {a: -1, r: [1, 2]}                                     | rr    | Did you mean 'r'?
            sweep: {a: -1, r: [1, 2]}                                     | r=one | must be a number
            sweep: {a: -1, r: [1, 3, 2]}                                  | r     | rising or falling order
            sweep: {a: -1, r: [1, 2]}                                     | a     | two or more
            sweep: {a: -1, r: [1, 2]}¶design: {kind: random, points: 9}   | r     | is drawn
            sweep: {r: [1, 2], a: {from: -2, to: -1, points: 20000000}}   | r     | put 'r' last
            """)
    void refusesWhatHasNoAnswerBeforeAnythingRuns(String sweep, String question, String message) {
        Study study = Results.study(ONE_SPECIES + sweep.replace('¶', '\n'));

        assertThatThrownBy(() -> new ResultQuery(Layout.PLAIN, false, question).check(study, ResultFormat.CSV))
                .isInstanceOf(LayoutException.class)
                .hasMessageContaining(message);
    }
}
