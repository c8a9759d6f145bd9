package org.trophic.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The findings of Quévreux, Barbier and Loreau (2021). */
class SynchronyPaperTest {
    @Test
    void noiseFromBelowCorrelatesNeighboursAndNoiseFromAboveAnticorrelatesThem() {
        Example chain = Example.named("synchrony-isolated-chain");
        for (int level = 0; level < 3; level++) {
            String neighbours = "/correlation/" + level + "/" + (level + 1);
            assertThat(Arrays.stream(chain.where("perturbed", 1).values(neighbours)))
                    .allMatch(rho -> rho > 0);
            assertThat(Arrays.stream(chain.where("perturbed", 4).values(neighbours)))
                    .allMatch(rho -> rho < 0);
        }
    }

    @Test
    void synchronyAlternatesBelowAMobileTopPredator() {
        Example chain = Example.named("synchrony-top-predator");
        assertThat(IntStream.rangeClosed(1, 4).mapToDouble(species -> Math.signum(chain.synchrony(species))))
                .containsExactly(-1.0, 1.0, -1.0, 1.0);
    }

    @Test
    void herbivoresFallOutOfStepWhenCarnivoresBeginToDisperse() {
        Example gradient = Example.named("synchrony-dispersal-gradient");
        assertThat(gradient.where("d", 1e-4).synchrony(2)).isCloseTo(0.89, within(0.005));
        assertThat(gradient.where("d", Math.pow(10, -2.6)).synchrony(2)).isCloseTo(-0.86, within(0.005));
        assertThat(IntStream.range(0, 4)
                        .mapToDouble(i -> gradient.where("d", 1e-3).value("/m1/" + i))
                        .toArray())
                .isSorted();
    }

    @Test
    void herbivoreSynchronyHasAHumpThatTheirOwnNoiseEnds() {
        Example partition = Example.named("synchrony-partition");
        Example mixed = partition.where("d", 1e5);
        double peak = Arrays.stream(partition.values("/synchrony/1")).max().orElseThrow();

        assertThat(partition.where("d", 1e-5).synchrony(2)).isCloseTo(0, within(1e-3));
        assertThat(peak).isGreaterThan(2 * mixed.synchrony(2)).isGreaterThan(0.5);
        assertThat(mixed.value("/partition/rho/1/1")).isNegative();
        assertThat(mixed.value("/partition/m3/1/1")).isGreaterThan(mixed.value("/partition/m3/0/1"));
    }
}
