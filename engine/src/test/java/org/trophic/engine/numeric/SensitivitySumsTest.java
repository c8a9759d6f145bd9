package org.trophic.engine.numeric;

import static java.lang.Math.PI;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.engine.study.Variable;
import org.trophic.engine.study.design.Design;
import org.trophic.engine.study.design.Drawn;
import org.trophic.engine.study.design.Interval;

/** Against the closed forms of the Ishigami function, with a = 7 and b = 0.1. */
class SensitivitySumsTest {
    private static final double V1 = 0.5 * pow(1 + 0.1 * pow(PI, 4) / 5, 2);
    private static final double V2 = 49.0 / 8;
    private static final double V13 = 0.01 * pow(PI, 8) * (1.0 / 18 - 1.0 / 50);
    private static final double V = V1 + V2 + V13;
    private static final double[] FIRST = {V1 / V, V2 / V, 0};
    private static final double[] TOTAL = {(V1 + V13) / V, V2 / V, V13 / V};

    private static double ishigami(double[] x) {
        return sin(x[0]) + 7 * pow(sin(x[1]), 2) + 0.1 * pow(x[2], 4) * sin(x[0]);
    }

    private record Sums(SaltelliSums all, BinnedSums binned, Bootstrap bootstrap) {}

    private static Sums sums(int blocks, long seed, ToDoubleFunction<double[]> function) {
        List<Variable> variables = Stream.of("x", "y", "z")
                .map(name -> new Variable(name, new Interval(-PI, PI, false, 0)))
                .toList();
        Design design = new Design(new Drawn(Drawn.Kind.SENSITIVITY, variables, blocks, seed), List.of(), 1);
        Sums sums = new Sums(new SaltelliSums(3), new BinnedSums(new int[] {32, 32, 32}), new Bootstrap(blocks));
        for (int point = 0; point < design.size(); point++) {
            double[] x = design.point(point);
            int group = Bootstrap.group(point / 5, blocks);
            sums.all.add(group, point % 5, function.applyAsDouble(x), 0);
            if (point % 5 == 0 || point % 5 == 4) {
                sums.binned.add(
                        group,
                        Arrays.stream(x)
                                .mapToInt(value -> (int) ((value + PI) / (2 * PI) * 32))
                                .toArray(),
                        function.applyAsDouble(x),
                        0);
            }
        }
        return sums;
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e9})
    void findsTheIndicesWhateverTheMean(double mean) {
        Sums sums = sums(1 << 14, 1, x -> mean + ishigami(x));

        for (int v = 0; v < 3; v++) {
            assertThat(sums.all.first(v, sums.bootstrap).value()).isCloseTo(FIRST[v], within(0.005));
            assertThat(sums.all.total(v, sums.bootstrap).value()).isCloseTo(TOTAL[v], within(0.005));
            assertThat(sums.binned.first(v, true, sums.bootstrap).value()).isCloseTo(FIRST[v], within(0.01));
        }
    }

    @Test
    void theIntervalsHoldTheTruthAtLeastNineteenTimesInTwenty() {
        int missed = 0;
        for (int seed = 0; seed < 40; seed++) {
            Sums sums = sums(500, seed, SensitivitySumsTest::ishigami);
            for (int v = 0; v < 3; v++) {
                missed += misses(sums.all.first(v, sums.bootstrap), FIRST[v])
                        + misses(sums.all.total(v, sums.bootstrap), TOTAL[v])
                        + misses(sums.binned.first(v, true, sums.bootstrap), FIRST[v]);
            }
        }
        assertThat(missed).isLessThanOrEqualTo(40 * 9 / 20);
    }

    private static int misses(Estimate estimate, double truth) {
        return estimate.low() <= truth && truth <= estimate.high() ? 0 : 1;
    }

    @Test
    void anIntervalIsAsWideAsTheStandardErrorOfIndependentDrawsSays() {
        // For f = x with variance v, the first-order term b(b - a)/v has variance 1.8 and the variance term 0.4, with
        // covariance 0.4.
        Sums sums = sums(4096, 1, x -> x[0]);
        Estimate first = sums.all.first(0, sums.bootstrap);

        assertThat((first.high() - first.low()) / (2 * 1.96 * Math.sqrt((1.8 + 0.4 - 2 * 0.4) / 4096)))
                .isBetween(0.75, 1.25);
    }

    @Test
    void holesLeaveOnlyTheIndicesOfWhatRemains() {
        // Where x > 0, x + y has the variances π²/12 and π²/3.
        Sums sums = sums(1 << 13, 1, x -> x[0] > 0 ? x[0] + x[1] : Double.NaN);

        assertThat(sums.all.hasHoles()).isTrue();
        assertThat(sums.all.total(0, sums.bootstrap)).isEqualTo(Estimate.NONE);
        assertThat(sums.binned.first(0, true, sums.bootstrap).value()).isCloseTo(0.2, within(0.01));
        assertThat(sums.binned.first(1, true, sums.bootstrap).value()).isCloseTo(0.8, within(0.01));
        assertThat(sums.binned.first(2, true, sums.bootstrap).value()).isCloseTo(0, within(0.01));
    }

    @Test
    void roundingIsNotExplained() {
        Sums sums = sums(256, 1, x -> (x[0] + 5) * 0.1 / (x[0] + 5));

        assertThat(sums.all.first(0, sums.bootstrap)).isEqualTo(Estimate.NONE);
        assertThat(sums.binned.first(0, true, sums.bootstrap).value()).isNaN();
    }
}
