package org.trophic.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trophic.engine.Engine;
import org.trophic.engine.explore.Excerpt;
import org.trophic.engine.explore.Slice;
import org.trophic.engine.study.Study;
import org.trophic.system.harness.Api;
import org.trophic.system.harness.SharedPlatform;
import org.trophic.system.harness.Studies;
import org.trophic.system.harness.TestPlatform;

/** The routes that see a sweep as one table. */
@ExtendWith(SharedPlatform.class)
class ExploreIT {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String STUDY = Studies.chains(1500);
    private static final String FILTER = "filter=params.d%3E%3D1&filter=status%3Dok";

    private final Api api;

    ExploreIT(TestPlatform platform) {
        api = platform.api();
    }

    @Test
    void answersAgreeWithTheDownloadWhetherBegunBeforeOrAfterTheEnd() throws Exception {
        String id = api.submit(STUDY).sweepId();
        String sweep = "/api/sweeps/" + id;
        String table = sweep + "/table?outputs=cv.total&sort=-cv.total&offset=40&limit=20&" + FILTER;
        assertThat(api.get(table).status()).isEqualTo(200);

        List<JsonNode> passing = new ArrayList<>();
        for (String line : api.awaitResults(id, "jsonl").lines().toList()) {
            JsonNode result = JSON.readTree(line);
            if (result.at("/params/d").asDouble() >= 1
                    && result.path("status").asText().equals("ok")) {
                passing.add(result);
            }
        }
        passing.sort(
                Comparator.comparingDouble(result -> -result.at("/cv/total").asDouble()));

        assertThat(whole(table).get("rows").valueStream().map(row -> List.of(row.get(0), row.get(4))))
                .containsExactlyElementsOf(passing.subList(40, 60).stream()
                        .map(result -> List.of(result.get("scenario"), result.at("/cv/total")))
                        .toList());
        assertThat(whole(sweep + "/overview?" + FILTER).get("passed").asInt()).isEqualTo(passing.size());

        Study study = Studies.read(STUDY);
        Excerpt local = new Excerpt(study);
        Engine.sweep(study, 1, batch -> local.add(new Slice(study, batch)));
        assertThat(whole(sweep + "/sample")).isEqualTo(JSON.readTree(local.json()));

        for (String bad : List.of(
                "table?sort=d",
                "table?offset=9999&limit=2",
                "table?limit=201",
                "overview?binned=m1",
                "overview?outputs=synchrony")) {
            assertThat(api.get(sweep + "/" + bad).status()).as(bad).isEqualTo(400);
        }
        api.delete(sweep);
        assertThat(api.get(table).status()).isEqualTo(404);
    }

    private JsonNode whole(String route) throws Exception {
        JsonNode answer;
        do {
            answer = api.get(route).json();
        } while (!answer.required("complete").asBoolean());
        return answer;
    }
}
