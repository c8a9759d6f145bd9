package org.trophic.engine.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.trophic.engine.Results;

/** Small systems whose metrics can be worked out on paper. */
class EffectMetricsTest {
    /** The producer harms the top predator directly, but feeds it through the herbivore. */
    private static final String OMNIVORY = "model: {kind: jacobian, matrix: [[-1, 0, 0], [2, -1, 0], [-1, 1, -1]]}\n";

    private static final String LINE =
            "model: {kind: food-chain, levels: 1, ea: 1, ma: 1}\nlandscape: {patches: 3, topology: line}\ndispersal: {rate: 1}\n";

    @Test
    void countsASwitchOfSign() {
        JsonNode result = Results.one(OMNIVORY + "outputs: [net_effects, sign_switches, sign_rates]");
        assertThat(Results.vector(result, "/net_effects/2")).containsExactly(1, 1, 1);
        assertThat(result.at("/sign_switches/within").toString())
                .isEqualTo(
                        "{\"net_positive\":3,\"net_negative\":0,\"direct_positive\":2,\"direct_negative\":1,\"positive_to_negative\":0,\"negative_to_positive\":1}");
        assertThat(result.at("/sign_rates/within").toString())
                .isEqualTo("{\"ratio\":null,\"positive_to_negative\":0,\"negative_to_positive\":1}");
    }

    @Test
    void measuresALineOfPatches() {
        JsonNode result = Results.one(LINE + "outputs: [network, decay, net_effects]");
        assertThat(Results.number(result, "/network/direct/connectance_between"))
                .isCloseTo(4 / 6.0, within(1e-15));
        assertThat(Results.number(result, "/network/direct/path_length")).isCloseTo(8 / 6.0, within(1e-15));
        // The patches receive 0.5, 2 and 0.5 and exert 1 each, none of it on themselves.
        assertThat(Results.number(result, "/network/direct/modularity")).isCloseTo(-1 / 3.0, within(1e-15));
        assertThat(Results.vector(result, "/decay/by_distance/count")).containsExactly(0, 4, 2);
        assertThat(Results.number(result, "/decay/by_path_length/mean/1"))
                .isCloseTo(Results.number(result, "/net_effects/0/2"), within(1e-15));
    }
}
