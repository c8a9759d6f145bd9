package org.trophic.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The findings of Quévreux, Pigeault and Loreau (2021). */
class DependencePaperTest {
    private static Example mobile(String name, double ea, double ma) {
        return Example.named(name).where("ea", ea).where("ma", ma).where("d", 1e3);
    }

    @ParameterizedTest
    @CsvSource({"0.1, 0.1", "0.1, 10", "10, 0.1", "10, 10"})
    void followingPreyReversesSynchrony(double ea, double ma) {
        Example chain = mobile("dependence-following-prey", ea, ma);
        assertThat(chain.where("s0", 1e9).synchrony(1)).isNegative();
        assertThat(chain.where("s0", 1e9).synchrony(2)).isPositive();
        assertThat(chain.where("s0", 1e-3).synchrony(1)).isPositive();
        assertThat(chain.where("s0", 1e-3).synchrony(2)).isNegative();
    }

    @ParameterizedTest
    @CsvSource({"0.1, 0.1, -1", "0.1, 10, -1", "10, 0.1, -1", "10, 10, 1"})
    void fleeingReversesPreySynchronyExceptUnderTopDownControl(double ea, double ma, double sign) {
        Example chain = mobile("dependence-fleeing-predators", ea, ma);
        assertThat(chain.where("s0", 1e-9).synchrony(1)).isGreaterThan(0.99);
        assertThat(Math.signum(chain.where("s0", 1e3).synchrony(1))).isEqualTo(sign);
    }

    @Test
    void fleeingProducersFallOutOfStepOnlyInAChainOfThree() {
        double[] byLength =
                Example.named("dependence-chain-length").where("s0", 1e3).values("/synchrony/0");
        assertThat(Arrays.stream(byLength).map(Math::signum)).containsExactly(1.0, -1.0, 1.0);
    }

    @Test
    void carnivoresAreOutOfStepAtLowDispersalWhenWeightsSumToOne() {
        Example realistic = Example.named("dependence-realistic");
        double[] producers = realistic.where("d", 0.1).values("/synchrony/0");

        assertThat(realistic.where("d", 1e-5).values("/synchrony/2")[1]).isCloseTo(-0.97, within(0.005));
        assertThat(Arrays.stream(producers).map(Math::signum)).containsExactly(-1.0, 1.0);
    }

    @Test
    void everyConsumerGivesHalfItsWeightToItsPrey() {
        Example weights = Example.named("dependence-weights").where("d", 1);
        assertThat(Results.vector(weights.results().get(0), "/dispersal_weights/prey"))
                .containsExactly(new double[] {0, .5, .5, .5, 0, .5, .5, .5}, within(1e-12));
    }
}
