package org.trophic.engine.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.trophic.engine.Results;
import org.trophic.engine.study.Study;

class LayoutTest {
    /** The predator starves at r = 5. */
    private static final String CHAIN =
            "model: {kind: food-chain, levels: 2, ea: 1, ma: 1, r: $value}\nsweep: {value: [0, 5]}\n";

    private static List<JsonNode> rows(String yaml, Layout layout) {
        return Results.parse(new String(Results.bytes(Results.study(yaml), ResultFormat.JSONL, layout, 2), UTF_8));
    }

    private static List<String> keys(JsonNode row) {
        return row.properties().stream().map(Map.Entry::getKey).toList();
    }

    @Test
    void poolsTheReplicatesThatAreOk() {
        String yaml =
                "model: {kind: niche-web, species: 12, connectance: 0.2}\nlandscape: {patches: 3, omega: [1, 1, 2]}\nforaging: {effort: $f}\nsweep: {f: [0, 0.9]}\nreplicates: 60\noutputs: [resilience]";
        double[] kept = Results.of(yaml).stream()
                .skip(60)
                .filter(result -> Results.status(result).equals("ok"))
                .mapToDouble(result -> Results.number(result, "/resilience"))
                .toArray();
        double mean = Arrays.stream(kept).average().orElseThrow();
        double variance = Arrays.stream(kept)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / (kept.length - 1);

        List<JsonNode> pools = rows(yaml, new Layout(true, false, List.of()));

        assertThat(pools).hasSize(2);
        assertThat(pools.get(1).get("replicates").asInt()).isEqualTo(60);
        assertThat(pools.get(1).get("ok").asInt()).isEqualTo(kept.length).isLessThan(60);
        assertThat(Results.number(pools.get(1), "/resilience_mean")).isCloseTo(mean, within(1e-14));
        assertThat(Results.number(pools.get(1), "/resilience_sd")).isCloseTo(Math.sqrt(variance), within(1e-14));
    }

    @Test
    void keepsTheChosenColumns() {
        JsonNode row = rows(
                        CHAIN + "outputs: [biomass, jacobian, resilience]",
                        new Layout(false, false, List.of("resilience", "biomass_s2", "status")))
                .get(0);
        assertThat(keys(row))
                .containsExactly(
                        "scenario", "value", "status", "error", "biomass_s2_p1", "resilience", "message", "origin");
        assertThat(Results.number(row, "/biomass_s2_p1")).isEqualTo(0.5);
    }

    @Test
    void refusesAColumnThatDoesNotExist() {
        assertThatThrownBy(() -> new Layout(false, false, List.of("biomass_s3")).check(Results.study(CHAIN)))
                .isInstanceOf(LayoutException.class)
                .hasMessageContaining("'biomass_s3'");
    }

    @Test
    void theLongFormHasARowForEachNumberAndKeepsStatuses() {
        List<JsonNode> rows = rows(
                CHAIN + "pulse: {species: 1, factor: 2, duration: 4, points: 3}\noutputs: [pulse, biomass]",
                new Layout(false, true, List.of("pulse_relative_biomass")));
        assertThat(keys(rows.get(0)))
                .containsExactly(
                        "scenario",
                        "param_value",
                        "status",
                        "error",
                        "output",
                        "time",
                        "patch",
                        "species",
                        "value",
                        "message",
                        "origin");
        assertThat(rows.stream().map(row -> row.get("time") + "/" + row.get("species")))
                .containsExactly("0/1", "0/2", "2/1", "2/2", "4/1", "4/2", "null/null");
        assertThat(Results.number(rows.get(0), "/value")).isEqualTo(2);
        assertThat(Results.status(rows.get(6))).isEqualTo("infeasible");
    }

    @Test
    void aNameCannotBecomeAFormula() {
        Study study = Results.study("model: {kind: food-web, links: [['=1+1', b]]}\noutputs: [biomass]");
        assertThat(new String(Results.bytes(study, ResultFormat.CSV, new Layout(false, true, List.of()), 1), UTF_8))
                .contains(",'=1+1,")
                .doesNotContain(",=");
    }
}
