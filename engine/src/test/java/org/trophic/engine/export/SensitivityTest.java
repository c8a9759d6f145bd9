package org.trophic.engine.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.trophic.engine.Results;
import org.trophic.engine.study.Study;

class SensitivityTest {
    private static final String ONE_SPECIES = """
            model: {kind: food-web, interactions: [[$a]], growth: $r}
            noise: [{species: 1, sigma: $s}]
            outputs: [biomass, covariance]
            design: {kind: sensitivity, points: 4096}
            sweep:
              a: {from: -4, to: -1}
              s: {from: 1e-4, to: 1e-3, scale: log}
            """;

    private static List<JsonNode> indices(String yaml, String... columns) {
        return Results.of(Results.study(yaml), new ResultQuery(new Layout(false, false, List.of(columns)), true, null));
    }

    private static JsonNode row(List<JsonNode> rows, String column, String variable) {
        return rows.stream()
                .filter(row -> row.get("column").asText().equals(column)
                        && row.get("variable").asText().equals(variable))
                .findFirst()
                .orElseThrow();
    }

    private static void assertIndex(JsonNode row, String index, double truth) {
        assertThat(Results.number(row, "/" + index)).as("%s", row).isCloseTo(truth, within(0.01));
        assertThat(truth)
                .as("%s", row)
                .isBetween(
                        Results.number(row, "/" + index + "_low") - 1e-12,
                        Results.number(row, "/" + index + "_high") + 1e-12);
    }

    /** The first-order index of x in a product xy, from each factor's mean and mean square. */
    private static double ofProduct(double x, double xx, double y, double yy) {
        return (xx - x * x) * y * y / (xx * yy - x * x * y * y);
    }

    @Test
    void matchesTheClosedFormsOfOneSpecies() {
        // The biomass is r/|a|, and its variance s²/(2|a|).
        List<JsonNode> rows = indices(ONE_SPECIES + "  r: {from: 1, to: 3}");
        double inverse = Math.log(4) / 3;
        double ofGrowth = ofProduct(2, 13.0 / 3, inverse, 0.25);
        double ofCrowding = ofProduct(inverse, 0.25, 2, 13.0 / 3);
        double ofNoise = ofProduct(99 / Math.log(100), 9999 / Math.log(1e4), inverse, 0.25);

        assertThat(rows).hasSize(9).allMatch(row -> row.get("basis").asText().equals("all"));
        assertIndex(row(rows, "biomass_s1_p1", "r"), "first", ofGrowth);
        assertIndex(row(rows, "biomass_s1_p1", "r"), "total", 1 - ofCrowding);
        assertIndex(row(rows, "biomass_s1_p1", "a"), "first", ofCrowding);
        assertIndex(row(rows, "biomass_s1_p1", "s"), "total", 0);
        assertIndex(row(rows, "covariance_s1_p1_s1_p1", "s"), "first", ofNoise);
        assertIndex(row(rows, "covariance_s1_p1_s1_p1", "a"), "total", 1 - ofNoise);
        assertThat(row(rows, "ok", "r").get("first").isNull())
                .as("nothing to explain")
                .isTrue();
        assertThat(rows.subList(3, 6))
                .extracting(row -> row.get("variable").asText())
                .containsExactly("a", "r", "s");
    }

    @Test
    void infeasibleScenariosAreHolesThatAreNeverFilled() {
        List<JsonNode> rows = indices(ONE_SPECIES + "  r: {from: -1, to: 3}", "biomass");
        double inverse = Math.log(4) / 3;

        assertIndex(row(rows, "ok", "r"), "first", 1);
        assertIndex(row(rows, "ok", "a"), "total", 0);
        assertThat(row(rows, "ok", "r").get("basis").asText()).isEqualTo("all");
        JsonNode growth = row(rows, "biomass_s1_p1", "r");
        assertIndex(growth, "first", ofProduct(1.5, 3, inverse, 0.25));
        assertThat(growth.get("total").isNull()).isTrue();
        assertThat(growth.get("basis").asText()).isEqualTo("ok");
    }

    @Test
    void aListIsAFactorInAnyOrder() {
        List<JsonNode> rows = indices(ONE_SPECIES + "  r: [3, -1, 1, 2]", "biomass");

        assertIndex(row(rows, "biomass_s1_p1", "r"), "first", ofProduct(2, 14.0 / 3, Math.log(4) / 3, 0.25));
    }

    @Test
    void replicatesThatAreAlikeChangeNothing() {
        String study = ONE_SPECIES.replace("4096", "64") + "  r: {from: -1, to: 3}\n";

        assertThat(indices(study + "replicates: 2")).isEqualTo(indices(study));
    }

    @Test
    void theExampleRanksItsSixParametersAsTheManualSays() {
        List<JsonNode> rows = Results.of(
                Study.read(Path.of("../examples/sensitivity-total-cv.yaml")),
                new ResultQuery(Layout.PLAIN, true, null));

        assertThat(rows.subList(6, 12))
                .extracting(row -> row.get("variable").asText())
                .containsExactly("ma", "timescale", "productivity", "ea", "weather", "d");
    }

    @Test
    void okMayBeTheOnlyColumn() {
        assertThat(indices(ONE_SPECIES + "  r: {from: -1, to: 3}", "ok")).hasSize(3);
    }

    @Test
    void refusesOtherDesignsAndTooManyColumnsAtOnce() {
        ResultQuery query = new ResultQuery(Layout.PLAIN, true, null);
        Study sobol = Results.study(ONE_SPECIES.replace("sensitivity", "sobol") + "  r: [1, 2]");
        Study wide = Results.study(
                ONE_SPECIES.replace("species: 1,", "species: 1, patch: 1,") + "  r: [1, 2]\nlandscape: {patches: 50}");

        assertThatThrownBy(() -> query.check(sobol, ResultFormat.CSV))
                .isInstanceOf(LayoutException.class)
                .hasMessageContaining("kind: sensitivity");
        assertThatThrownBy(() -> query.check(wide, ResultFormat.CSV)).hasMessageContaining("2,550 columns", "1,665");
    }
}
