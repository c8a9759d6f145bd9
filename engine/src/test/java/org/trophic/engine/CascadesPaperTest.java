package org.trophic.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The findings of García-Callejas and others (2019), with foraging as their equation 3 has it. */
class CascadesPaperTest {
    private static Example moving(String name, double d, double f) {
        return Example.named("cascades-" + name).where("d", d).where("f", f).ok();
    }

    /** The expected rates come from an independent implementation, with 300 other random webs. */
    @ParameterizedTest
    @CsvSource({
        "0.5, 0, within, 0.063, 0.039, 0.02", "0.5, 0, between, 0.002, 0, 0.02",
        "0, 0.5, within, 0.069, 0.043, 0.04", "0, 0.5, between, 0.135, 0.110, 0.04",
        "0.5, 0.5, within, 0.050, 0.032, 0.02", "0.5, 0.5, between, 0.051, 0.055, 0.02"
    })
    void signsSwitchAtTheExpectedRates(
            double d, double f, String pairs, double toNegative, double toPositive, double tolerance) {
        Example webs = moving("sign-switches", d, f);
        String counts = "/sign_switches/" + pairs + "/";

        assertThat(webs.mean(counts + "positive_to_negative") / webs.mean(counts + "direct_positive"))
                .isCloseTo(toNegative, within(tolerance));
        assertThat(webs.mean(counts + "negative_to_positive") / Math.max(1, webs.mean(counts + "direct_negative")))
                .isCloseTo(toPositive, within(tolerance));
        assertThat(webs.mean("/sign_rates/" + pairs + "/positive_to_negative"))
                .isCloseTo(toNegative, within(tolerance));
    }

    @Test
    void dispersalSpreadsASpeciesGainNextDoor() {
        assertThat(Arrays.stream(moving("net-effects", 0.5, 0).values("/net_effects/22/7")))
                .isNotEmpty()
                .allMatch(effect -> effect > 0);
    }

    @Test
    void netEffectsLinkEverythingAndAreLessModular() {
        Example webs = moving("network", 0.5, 0.5);
        assertThat(webs.mean("/network/net/connectance_between")).isEqualTo(1);
        assertThat(webs.mean("/network/net/path_length")).isEqualTo(1);
        assertThat(webs.mean("/network/direct/connectance_between")).isBetween(0.05, 0.2);
        assertThat(webs.mean("/network/net/modularity")).isLessThan(webs.mean("/network/direct/modularity"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"by_path_length", "by_distance"})
    void netEffectsFade(String axis) {
        Example webs = moving("decay", 0.5, 0.5);
        assertThat(IntStream.range(0, 3)
                        .mapToDouble(bin -> -webs.mean("/decay/" + axis + "/mean/" + bin))
                        .toArray())
                .isSorted();
    }
}
