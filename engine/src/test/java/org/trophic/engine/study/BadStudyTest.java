package org.trophic.engine.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.engine.Results;

class BadStudyTest {
    private static final String GOOD = """
            model: {kind: food-chain, levels: 3, ea: 1, ma: 1}
            landscape: {patches: 2}
            dispersal: {rate: $d}
            noise:
              - {species: 1, patch: 1}
            sweep:
              d: {from: 0.1, to: 10, points: 3, scale: log}
            outputs: [synchrony]
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            dispersal:             | dispersel:                         | 3 | dispersal
            ma: 1}                 | ma: 1, ma: 2}                      | 1 | ma
            rate: $d               | rate: [$d, 1]                      | 3 | 3
            rate: $d               | rate: [$d, -1, 0]                  | 3 | -1
            ea: 1                  | ea: .nan                           | 1 | model.ea
            ea: 1                  | ea: $e                             | 1 | $e
            rate: $d               | rate: 1                            | 7 | never used
            species: 1             | species: 4                         | 5 | the model has 3 species
            patch: 1}              | patch: 3}                          | 5 | the landscape has 2 patches
            species: 1,            | species: all, correlation: -0.6,   | 5 | positive semidefinite
            from: 0.1              | from: -1                           | 7 | cannot reach or cross zero
            patches: 2             | patches: 667                       | 2 | limit of 2,000
            points: 3              | points: 100000001                  | 7 | 100
            [synchrony]            | [synchrnoy]                        | 8 | synchrony
            kind: food-chain       | kind: foodchian                    | 1 | food-chain
            [synchrony]            | [pulse]                            | 8 | no pulse
            """)
    void namesTheLineAndTheCause(String good, String bad, int line, String cause) {
        assertThatThrownBy(() -> Results.study(GOOD.replace(good, bad)))
                .isInstanceOf(StudyException.class)
                .hasMessageStartingWith("study.yaml:" + line + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void acceptsStudiesAtTheLimits() {
        assertThat(Results.study(GOOD.replace("levels: 3", "levels: 4").replace("patches: 2", "patches: 500"))
                        .largestPopulationCount())
                .isEqualTo(2_000);
        Study huge = Results.study(GOOD.replace("points: 3", "points: 100000000"));
        assertThat(huge.scenario(99_999_999).point()).containsExactly(10);
    }

    @Test
    void refusesResultsThatAreTooLarge() {
        assertThatThrownBy(() -> Results.study(GOOD.replace("points: 3", "points: 100000000")
                        .replace("synchrony", "jacobian, covariance, correlation")))
                .hasMessageContaining("limit of 64 GiB");
    }

    @Test
    void refusesFilesThatAreTooLargeOrDeepOnceAliasesAreExpanded() {
        String aliases = IntStream.range(1, 12)
                .mapToObj(i -> "a%d: &a%d [%s]\n".formatted(i, i, ("*a" + (i - 1) + ",").repeat(4)))
                .collect(Collectors.joining("", "a0: &a0 [1, 2, 3]\n", ""));
        for (String study : List.of(
                aliases,
                "name: " + "[".repeat(5_000) + "]".repeat(5_000),
                "name: &a [*a]",
                GOOD + "#".repeat(Limits.STUDY_BYTES))) {
            assertThatThrownBy(() -> Results.study(study))
                    .isInstanceOf(StudyException.class)
                    .hasMessageMatching("(?s).*(limit|nothing complete).*");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "just text", "- 1", "model: {", "model:\n\tkind: x", "{\"model\": 3}"})
    void refusesWhatIsNoStudy(String text) {
        assertThatThrownBy(() -> Results.study(text))
                .isInstanceOf(StudyException.class)
                .hasMessageStartingWith("study.yaml");
    }
}
