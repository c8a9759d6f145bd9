package org.trophic.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The examples show what their descriptions say. */
class LandscapeExamplesTest {
    @Test
    void thePondThatDrivesTheWholeIsNotTheOneThatSteadiesIt() {
        JsonNode ponds = Example.named("landscape-ponds").results().get(0);

        assertThat(largest(ponds, "/blame/total_by_patch")).isEqualTo("Mill");
        assertThat(largest(ponds, "/patch_loss/cv")).isEqualTo("Fen");
        assertThat(Arrays.stream(Results.matrix(ponds, "/distance_synchrony/mean"))
                        .map(bin -> bin[0])
                        .toList())
                .isSortedAccordingTo(Comparator.reverseOrder());
    }

    private static String largest(JsonNode result, String pointer) {
        double[] values = Results.vector(result, pointer);
        return result.get("patches")
                .get(IntStream.range(0, values.length)
                        .boxed()
                        .max(Comparator.comparingDouble(x -> values[x]))
                        .orElseThrow())
                .asText();
    }

    @Test
    void onlyTheWayUpstreamLinksTwoBrooks() {
        Example river = Example.named("landscape-river");

        assertThat(river.ok().results()).hasSameSizeAs(river.results());
        assertThat(river.where("upstream", 0).value("/pair_synchrony/0/1")).isGreaterThan(0.1);
        assertThat(river.where("upstream", 0).value("/pair_synchrony/1/1")).isCloseTo(0, within(1e-20));
        assertThat(river.values("/pair_synchrony/1/1")).isSorted();
        assertThat(river.where("upstream", 0.3).value("/pair_synchrony/1/1")).isGreaterThan(0.05);
        assertThat(river.values("/biomass/1")).isSorted();
    }

    /** The sum of the two populations relaxes at the rate 1, and their difference at 1 + 2d. */
    @Test
    void synchronyByTimescaleFollowsTheClosedForm() {
        assertThat(Example.named("landscape-timescales").results()).hasSize(8).allSatisfy(result -> {
            double weather = Results.number(result, "/params/weather");
            double faster = 1 + 2 * Results.number(result, "/params/d");
            double[] frequencies = Results.vector(result, "/spectrum/frequency");
            for (int k = 0; k < frequencies.length; k++) {
                double square = Math.pow(2 * Math.PI * frequencies[k], 2);
                double slow = 9 / (1 + 400 * square);
                double sum = (1 + slow * (1 + weather)) / (square + 1);
                double difference = (1 + slow * (1 - weather)) / (square + faster * faster);
                assertThat(Results.number(result, "/spectrum/synchrony/" + k + "/0"))
                        .isCloseTo((sum - difference) / (sum + difference), within(1e-13));
            }
        });
    }
}
