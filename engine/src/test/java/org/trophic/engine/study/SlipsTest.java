package org.trophic.engine.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.engine.Results;

class SlipsTest {
    private static final String CHAIN = "model: {kind: food-chain, levels: 3, ea: 1, ma: 1}\n";
    private static final String SWEPT = CHAIN + "landscape: {patches: 2}\ndispersal: {rate: $d}\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            c(0.1, 1)                       | [0.1, 1]
            c(0.1,1,1,10)                   | [0.1, 1, 1, 10]
            c(1e-3, 2:4)                    | [0.001, 2, 3, 4]
            [c(0.1, 1)]                     | [0.1, 1]
            1:10                            | {from: 1, to: 10, points: 10}
            3:1                             | [3, 2, 1]
            [0, 1:3]                        | [0, 1, 2, 3]
            seq(0, 1, by = 0.1)             | {from: 0, to: 1, points: 11}
            seq(0, 1, 0.3)                  | [0, 0.3, 0.6, 0.9]
            seq(to=2, from=0, length=21)    | {from: 0, to: 2, points: 21}
            seq_len(3)                      | [1, 2, 3]
            10^seq(-3, 3, length.out = 61)  | {from: 0.001, to: 1000, points: 61, scale: log}
            10^(-2:1)                       | [0.01, 0.1, 1, 10]
            exp(seq(log(1), log(32), len=6))| {from: 1, to: 32, points: 6, scale: log}
            (1:3)/10                        | [0.1, 0.2, 0.3]
            rep(c(1, 2), 2)                 | [1, 2, 1, 2]
            [10^-3, 1]                      | [0.001, 1]
            2*10**2                         | 200
            1/4                             | 0.25
            5L                              | 5
            """)
    void turnsRIntoTheValuesOfAVariable(String typed, String meant) {
        assertMends(SWEPT, "sweep:\n  d: " + typed + " # why", "sweep:\n  d: " + meant + " # why");
        assertMends(SWEPT, "sweep: {d: " + typed + "}", "sweep: {d: " + meant + "}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            name: Fig 2: dispersal                   | name: "Fig 2: dispersal"
            name: Fig 2: "a": b # why                | name: "Fig 2: \\"a\\": b" # why
            name: Part 1, step: two                  | name: "Part 1, step: two"
            name: [draft] Fig 2                      | name: "[draft] Fig 2"
            name: 'Tom's lake'                       | name: "Tom's lake"
            name: 🐟🐟;seed: 2^3                     | name: 🐟🐟;seed: 8
            labels:;  species:;    1: Level 1: plant | labels:;  species:;    1: "Level 1: plant"
            landscape: patches: 2                    | landscape: {patches: 2}
            landscape: {patches = 2}                 | landscape: {patches: 2}
            landscape: {patches:2}                   | landscape: {patches: 2}
            landscape:;  patches = 2                 | landscape:;  patches: 2
            landscape: list(patches = 2)             | landscape: {patches: 2}
            seed <- 2;name: x                        | seed: 2;name: x
            dispersal: {rate: c(0, 0.1, 1)}          | dispersal: {rate: [0, 0.1, 1]}
            noise: {species: 1:2}                    | noise: {species: [1, 2]}
            initial: c(1,;  2, 3)                    | initial: [1, 2, 3]
            outputs: c("biomass", "m1")              | outputs: ["biomass", "m1"]
            outputs: biomass, m1                     | outputs: [biomass, m1]
            labels: {species: c("A", "B", "C")}      | labels: {species: ["A", "B", "C"]}
            plots: [{title: Fig 2: a, b, x: species, y: biomass}] | plots: [{title: "Fig 2: a, b", x: species, y: biomass}]
            """)
    void saysWhatToWrite(String typed, String meant) {
        assertMends(CHAIN, typed.replace(';', '\n'), meant.replace(';', '\n'));
    }

    @Test
    void namesThePlaceAndTheExactText() {
        assertThat(fault(SWEPT + "sweep: {d: c(0.1, 1)}"))
                .hasMessage(
                        "study.yaml:4: sweep: 'c(0.1, 1)' is R code, which a study does not run. Write [0.1, 1] in its place.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "seed: 1/0",
                "seed: 1:1e9",
                "seed: 2019-05-01",
                "seed: runif(3)",
                "seed: c(1, 2",
                "seed: seq(1, 2, by = -1)",
                "seed: 1,000",
                "nmae: A, B",
                "feeding: {hill: 1 handling: 1}",
                "landscape: {patches: C:/data/ponds.csv}"
            })
    void offersNoFixWhereTheIntentIsUnclear(String typed) {
        assertThat(fault(CHAIN + typed).fix()).isNull();
    }

    @Test
    void leadsFromSeveralNumbersInThePlaceOfOneToASweep() {
        assertThat(fault(CHAIN.replace("ea: 1", "ea: [0.1, 1]")).suggestion()).contains("ea: $ea", "sweep");
    }

    @Test
    void whatRanBeforeKeepsItsMeaningAndGetsANote() {
        Study study = Results.study(
                CHAIN + "name: 1:10\ndescription: c(1, 2)\nlandscape: {patches: [1:10]}\ndispersal:\n  rate: 1,2\n");

        assertThat(study.name()).isEqualTo("1:10");
        assertThat(study.description()).isEqualTo("c(1, 2)");
        assertThat(study.setup(0).patches()).isEqualTo(1);
        assertThat(study.notes())
                .anyMatch(note -> note.contains("'1:10' is read as text") && note.endsWith("8, 9, 10"))
                .anyMatch(note -> note.contains("'1,2' is read as 1.2"));
    }

    @Test
    void takesTheTruthValuesOfR() {
        for (String truth : new String[] {"TRUE", "T", "FALSE", "F"}) {
            Study study = Results.study(CHAIN + "landscape: {patches: 2, topology: line, directed: " + truth + "}");
            assertThat(study.setup(0).landscape().links().isDirected()).isEqualTo(truth.startsWith("T"));
        }
    }

    /** Applies the fix as the editor does. */
    private static void assertMends(String start, String typed, String meant) {
        String text = start + typed;
        StudyException fault = fault(text);
        StudyException.Fix fix = Objects.requireNonNull(fault.fix(), fault.getMessage());
        int at = text.lines()
                        .limit(fix.line() - 1L)
                        .mapToInt(line -> line.length() + 1)
                        .sum()
                + fix.column()
                - 1;
        String mended = text.substring(0, at)
                + fix.replacement()
                + text.substring(at + fix.found().length());

        assertThat(text.substring(at)).startsWith(fix.found());
        assertThat(mended).isEqualTo(start + meant);
        assertThat(fault.suggestion()).contains(fix.replacement().strip());
        assertThat(Results.study(mended).scenarioCount()).isPositive();
    }

    private static StudyException fault(String text) {
        return catchThrowableOfType(StudyException.class, () -> Results.study(text));
    }
}
