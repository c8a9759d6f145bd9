package org.trophic.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.trophic.system.harness.Launch;
import org.trophic.system.harness.SlowTest;

/** Summaries stream. The heap here could not hold the results. */
class LargeSummaryIT {
    private static final String ONE_SPECIES = """
            model: {kind: food-web, interactions: [[$a]], growth: $r}
            outputs: [biomass]
            """;

    @TempDir
    Path folder;

    private List<String> summary(String sweep, String question) throws Exception {
        Path study = Files.writeString(folder.resolve("study.yaml"), ONE_SPECIES + sweep);
        Path out = folder.resolve("summary.csv");
        try (var run = Launch.with(
                Map.of("TROPHIC_JAVA_OPTS", "-Xmx128m"), "run", study, question, "--threads", 2, "--out", out)) {
            assertThat(run.awaitExit()).as(run.err()).isZero();
            assertThat(run.out()).contains("10,000,000 scenarios");
        }
        return Files.readAllLines(out);
    }

    @SlowTest
    void ranksTheVariablesOfTenMillionScenarios() throws Exception {
        List<String> rows = summary(
                "design: {kind: sensitivity, points: 2500000}\nsweep: {a: {from: -4, to: -1}, r: {from: 1, to: 3}}",
                "--sensitivity");

        // The biomass is r/|a|. With m = ln(4)/3, the first-order index of a is 4(1/4 - m²)/(13/12 - 4m²).
        assertThat(rows.get(3)).startsWith("biomass_s1_p1,a,0.636");
    }

    @SlowTest
    void findsTheCrossingsOfTenMillionScenarios() throws Exception {
        List<String> rows = summary(
                "sweep: {r: {from: 1, to: 3, points: 1000}, a: {from: -2.9, to: -1.1, points: 10000}}",
                "--crossings=r=1");

        assertThat(rows).hasSize(1 + 10_000);
    }
}
