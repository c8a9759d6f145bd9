package org.trophic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.trophic.cli.SummaryQuestions.Question;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.StudySource;

class SummaryQuestionsTest {
    private static Study study(String rest) {
        return Study.read(StudySource.of("study.yaml", """
                model: {kind: food-chain, levels: 4, ea: $ea, ma: 10}
                landscape: {patches: 5}
                dispersal: {rate: $d}
                noise: {species: 1, patch: 1}
                outputs: [correlation, synchrony, cv.total]
                """ + rest));
    }

    @Test
    void sensitivityStartsWithTheNarrowestFieldsAndTakesFewerOfALargeSweep() {
        String drawn = "design: {kind: sensitivity, points: %s}\nsweep: {ea: {from: 1, to: 2}, d: {from: 1, to: 2}}";

        assertThat(SummaryQuestions.sensitivity(study(drawn.formatted(64))))
                .extracting(Question::route)
                .startsWith("sensitivity?field=cv.total&column=0", "sensitivity?field=synchrony&column=0")
                .endsWith("sensitivity?field=correlation&column=64");
        assertThat(SummaryQuestions.sensitivity(study(drawn.formatted(1_000_000))))
                .extracting(Question::route)
                .containsExactly("sensitivity?field=cv.total&column=0");
        assertThat(SummaryQuestions.crossings(study(drawn.formatted(64)))).isEmpty();
    }

    @Test
    void crossingsStartWithWhatIsPlottedAndLeaveOutWhatWouldSlowTheRun() {
        String grid = """
                sweep: {ea: [1, 2, 3, 4], d: {from: 1, to: 2, points: %s}}
                plots: [{x: d, y: correlation}]
                """;

        assertThat(SummaryQuestions.crossings(study(grid.formatted(10))))
                .extracting(Question::route)
                .hasSize(4)
                .startsWith("crossings?field=correlation&along=d");
        assertThat(SummaryQuestions.crossings(study(grid.formatted(100_000))))
                .extracting(Question::route)
                .containsExactly("crossings?field=synchrony&along=ea", "crossings?field=synchrony&along=d");
        assertThat(SummaryQuestions.sensitivity(study(grid.formatted(10)))).isEmpty();
        assertThat(SummaryQuestions.crossings(study(grid.formatted(3))))
                .extracting(Question::route)
                .isNotEmpty()
                .allMatch(route -> route.endsWith("along=ea"));
    }
}
