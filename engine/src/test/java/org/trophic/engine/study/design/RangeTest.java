package org.trophic.engine.study.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophic.engine.Results;
import org.trophic.engine.study.Variable;

class RangeTest {
    private static final String STUDY =
            "model: {kind: food-chain, levels: 2, ea: 1, ma: 1}\nnoise: {species: 1, z: $z}\nsweep: {z: %s}\n";

    private static Variable variable(String range) {
        return Results.study(STUDY.formatted(range)).sweep().variables().get(0);
    }

    @ParameterizedTest
    @CsvSource({
        "-0.1, 0.3, 5",
        "0.3, -0.1, 5",
        "-0.7, 0.3, 101",
        "-0.1, 0.3, 400001",
        "-3e-30, 1e-30, 41",
        "-1234.5, 0.5, 2471"
    })
    void aLinearRangeGivesItsDecimalsExactly(BigDecimal from, BigDecimal to, int points) {
        Variable range = variable("{from: %s, to: %s, points: %d}".formatted(from, to, points));
        BigDecimal step = to.subtract(from).divide(BigDecimal.valueOf(points - 1));
        assertThat(IntStream.range(0, points)
                        .filter(i -> range.number(i)
                                != from.add(step.multiply(BigDecimal.valueOf(i)))
                                        .doubleValue()))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"3e-12, 3e12, 25, 10", "2, 4096, 12, 2", "-7e-5, -7e5, 11, 10"})
    void soDoesALogRange(BigDecimal from, BigDecimal to, int points, BigDecimal factor) {
        Variable range = variable("{from: %s, to: %s, points: %d, scale: log}".formatted(from, to, points));
        assertThat(IntStream.range(0, points)
                        .filter(i ->
                                range.number(i) != from.multiply(factor.pow(i)).doubleValue()))
                .isEmpty();
    }

    @Test
    void aNarrowRangeKeepsItsValuesApart() {
        Variable range = variable("{from: 1, to: 1.00000000001, points: 11}");
        assertThat(IntStream.range(0, 11).mapToDouble(range::number).distinct()).hasSize(11);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{from: 0, to: 1, points: 20001}|0.75|15000",
                "{from: 1, to: -1, points: 2000001}|-0.999999|1999999",
                "{from: 1e-5, to: 1e5, points: 100001, scale: log}|1000|80000",
                "{from: 0, to: 1, points: 4}|0.3333333333333|1",
                "{from: 2, to: 2, points: 1}|2|0",
                "[3, 1, 2]|2|2"
            })
    void aPlotCanFixAnyValue(String values, String wanted, int index) {
        assertThat(Results.study(
                                STUDY.formatted(values) + "plots: {x: species, y: biomass, where: {z: " + wanted + "}}")
                        .plots()
                        .get(0)
                        .where())
                .containsEntry("z", index);
    }

    @Test
    void aValueThatIsNotThereGetsTheNearest() {
        assertThatThrownBy(() -> Results.study(STUDY.formatted("{from: 0, to: 1, points: 20001}")
                        + "plots: {x: species, y: biomass, where: {z: 0.750001}}"))
                .hasMessageEndingWith("z never has this value. The nearest is 0.75.");
    }
}
