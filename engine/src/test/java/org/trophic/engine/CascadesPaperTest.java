package org.trophic.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.engine.numeric.Tally;

/** The findings of García-Callejas and others (2019), with foraging as their equation 3 has it. */
class CascadesPaperTest {
    private static Example moving(String name, double d, double f) {
        return Example.named("cascades-" + name).where("d", d).where("f", f).ok();
    }

    /** The expected rates are those of {@code tools/sign_rates.py 3000}, an independent implementation with webs of its own. */
    @ParameterizedTest
    @CsvSource({
        "0.5, 0, within, positive, negative, 0.0550",
        "0.5, 0, within, negative, positive, 0.0340",
        "0.5, 0, between, positive, negative, 0.0014",
        "0, 0.5, within, positive, negative, 0.0607",
        "0, 0.5, within, negative, positive, 0.0384",
        "0, 0.5, between, positive, negative, 0.1226",
        "0, 0.5, between, negative, positive, 0.0993",
        "0.5, 0.5, within, positive, negative, 0.0448",
        "0.5, 0.5, within, negative, positive, 0.0287",
        "0.5, 0.5, between, positive, negative, 0.0456",
        "0.5, 0.5, between, negative, positive, 0.0483"
    })
    void signsSwitchAtTheExpectedRates(double d, double f, String pairs, String from, String to, double expected) {
        Example webs = moving("sign-switches", d, f);
        String kind = pairs + "/" + from + "_to_" + to;
        double[] switched = webs.values("/sign_switches/" + kind);
        double[] direct = webs.values("/sign_switches/" + pairs + "/direct_" + from);
        double pooled = Arrays.stream(switched).sum() / Arrays.stream(direct).sum();
        Tally residuals = new Tally();
        IntStream.range(0, direct.length).forEach(web -> residuals.add(switched[web] - pooled * direct[web]));
        double standardError = residuals.standardDeviation()
                / Arrays.stream(direct).average().orElseThrow()
                / Math.sqrt(direct.length);

        assertThat(pooled).isPositive().isCloseTo(expected, within(3 * standardError));
        assertThat(webs.values("/sign_rates/" + kind))
                .containsExactly(IntStream.range(0, direct.length)
                        .mapToDouble(web -> switched[web] / direct[web])
                        .toArray());
    }

    @Test
    void dispersalAloneHasNoNegativeDirectEffectBetweenPatches() {
        assertThat(moving("sign-switches", 0.5, 0).values("/sign_switches/between/direct_negative"))
                .containsOnly(0);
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
