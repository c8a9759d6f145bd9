package org.trophic.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trophic.cli.Invocation.STUDY;
import static org.trophic.cli.Invocation.trophic;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code run --charts}. That its tables equal the dashboard's is tested in a browser, by FiguresIT. */
class ChartFilesTest {
    private static final String PLOT = "plots: [{x: d, y: synchrony, colour: species}]\n";

    @TempDir
    Path folder;

    private Path study;
    private Path results;
    private Path charts;

    @BeforeEach
    void writeStudy() throws IOException {
        study = Files.writeString(folder.resolve("rates.yaml"), STUDY + PLOT);
        results = folder.resolve("results.csv");
        charts = folder.resolve("paper/tables");
    }

    @Test
    void aChartsTableHasTheNumbersOfTheResults() throws IOException {
        Invocation run = run();

        Path table = charts.resolve("rates-chart-1.csv");
        assertThat(run.out()).contains("chart:   " + table).doesNotContain("report:");
        List<String> lines = Files.readAllLines(table);
        assertThat(lines).hasSize(7).startsWith("species,d,synchrony,status,scenario");
        List<String[]> wide = Files.readAllLines(results).stream()
                .map(line -> line.split(",", -1))
                .toList();
        List<String> header = List.of(wide.get(0));
        int first = header.indexOf(header.stream()
                .filter(name -> name.startsWith("synchrony"))
                .findFirst()
                .orElseThrow());
        for (int species = 0; species < 2; species++) {
            for (int scenario = 1; scenario <= 3; scenario++) {
                String[] row = wide.get(scenario);
                assertThat(lines.get(3 * species + scenario))
                        .isEqualTo(
                                "Species %d,%s,%s,ok,%d",
                                species + 1, row[header.indexOf("d")], row[first + species], scenario);
            }
        }
    }

    @Test
    void replacesItsOwnTablesButNoOtherFile() throws IOException {
        Path mine = Files.createDirectories(charts).resolve("rates-chart-1.csv");
        Files.writeString(mine, "pond,status,scenario\nNorth,drained,best case\n");
        run();
        Files.writeString(study, STUDY.replace("points: 3", "points: 4") + PLOT);
        run();

        assertThat(mine).content().contains("drained");
        assertThat(Files.readAllLines(charts.resolve("rates-chart-1-table.csv")))
                .hasSize(9);
        try (Stream<Path> files = Files.list(charts)) {
            assertThat(files).hasSize(2);
        }
    }

    @Test
    void stepsAsideForTheResults() throws IOException {
        results = Files.createDirectories(charts).resolve("rates-chart-1.csv");
        run();

        assertThat(results).content().startsWith("scenario,");
        assertThat(charts.resolve("rates-chart-1-table.csv")).content().startsWith("species,");
    }

    @Test
    void namesStayTextAndColumnsStayApart() throws IOException {
        Files.writeString(study, """
                model: {kind: food-web, links: [["=1+1", "Pike, old"]]}
                landscape: {patches: 2}
                dispersal: {rate: $sd}
                noise: [{species: all, patch: 1}]
                sweep: {sd: [1, 2]}
                replicates: 2
                outputs: [biomass]
                plots: [{x: sd, y: biomass, colour: species}]
                """);
        run();

        assertThat(charts.resolve("rates-chart-1.csv"))
                .content()
                .startsWith("patch,species,sd,biomass,sd_,replicates_ok,status,scenario\n")
                .contains("\nPatch 1,'=1+1,1,", "\nPatch 1,\"Pike, old\",2,");
    }

    @Test
    void refusesBeforeTheRunWhatCannotBeAFolder() {
        trophic("run", study, "--out", results, "--charts", study).assertRefused("rates.yaml is not a folder");
        assertThat(results).doesNotExist();
    }

    private Invocation run() {
        Invocation run = trophic("run", study, "--out", results, "--charts", charts);
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }
}
