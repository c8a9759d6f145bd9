package org.trophic.engine.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophic.engine.Engine;
import org.trophic.engine.Results;
import org.trophic.engine.batch.Outcomes;
import org.trophic.engine.batch.ResultBatch;
import org.trophic.engine.batch.ScenarioRange;
import org.trophic.engine.batch.Status;
import org.trophic.engine.study.Study;

class ReasonsTest {
    private static final Study NAMED = Results.study("""
            model: {kind: food-web, links: [[Alga sp. 1, "Daphnia, large"], [Alga, "Daphnia, large"]]}
            landscape: {patches: [Mill Pond, Fen]}
            outputs: [biomass]
            """);

    private static JsonNode of(List<String> messages) {
        Reasons reasons = new Reasons(NAMED);
        Outcomes outcomes = new Outcomes(messages.size());
        for (int offset = 0; offset < messages.size(); offset++) {
            outcomes.reject(offset, Status.FAILED, messages.get(offset));
        }
        reasons.add(new ResultBatch(new ScenarioRange(0, messages.size()), outcomes, List.of()));
        return Results.parse(reasons.json()).get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            species 2 in patch 1 dies out | species 12 in patch 3 dies out | a population dies out
            Alga sp. 1 in Mill Pond dies out | Alga in Fen dies out | a population dies out
            Daphnia, large in Fen dies out | Alga dies out | a population dies out
            Alga, Daphnia, large die out | Alga, Alga sp. 1, Alga in Fen and 12 more die out | several populations die out
            Alga needs 1,200 steps of 0.5 | Alga needs 2.50e+07 steps of 0.5 | Alga needs … steps of 0.5
            a real part of -1.5e-3, or more. | a real part of 2, or more. | a real part of …, or more.
            Algal m2 is 1 | Algal m2 is 1 | Algal m2 is 1
            """)
    void saysOnlyWhatTheMessagesShare(String first, String second, String shared) {
        JsonNode commonest = of(List.of(first, second)).get("commonest");

        assertThat(commonest).hasSize(1);
        assertThat(commonest.at("/0/text").asText()).isEqualTo(shared);
        assertThat(commonest.at("/0/count").asInt()).isEqualTo(2);
        assertThat(commonest.at("/0/example/message").asText()).isEqualTo(first);
    }

    @Test
    void ranksTheReasonsAndCountsAllThoughItKeepsOnlySome() {
        JsonNode reasons = of(IntStream.range(0, 3000)
                .mapToObj(i -> i % 3 == 2 ? "common " + i : "rare" + i)
                .toList());

        assertThat(reasons.get("notOk").asInt()).isEqualTo(3000);
        assertThat(reasons.get("commonest")).hasSize(8);
        assertThat(reasons.at("/commonest/0/count").asInt()).isEqualTo(1000);
        assertThat(reasons.at("/commonest/0/example/scenario").asInt()).isEqualTo(3);
    }

    @Test
    void findsTheFirstExampleOfEachReasonAndCaveatFromTheOutcomesAlone() throws IOException {
        Study study = Results.study("""
                model: {kind: food-web, interactions: [[-1]], growth: $r}
                noise: {species: 1, sigma: $sigma}
                sweep: {r: [1, -1, -2], sigma: [0.01, 1, 2]}
                outputs: [cv]
                """);
        Reasons reasons = new Reasons(study);
        Engine.sweep(study, 2, batch -> reasons.add(ResultBatch.decode(batch.encode(), reasons::reads)));
        JsonNode json = Results.parse(reasons.json()).get(0);

        assertThat(json.at("/commonest/0/status").asText()).isEqualTo("infeasible");
        assertThat(json.at("/commonest/0/count").asInt()).isEqualTo(6);
        assertThat(json.at("/largeNoise/message").asText()).contains("has a CV of 0.707");
        assertThat(json.get("incomplete").isNull()).isTrue();
        assertThat(reasons.examples()).containsExactly(1L, 3L);
    }
}
