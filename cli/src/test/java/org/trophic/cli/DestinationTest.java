package org.trophic.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trophic.dashboard.ReportPage;

class DestinationTest {
    @TempDir
    Path folder;

    @Test
    void isNamedAfterTheStudy() {
        assertThat(defaultFor("lake.v2.yaml")).hasFileName("lake.v2.csv");
    }

    @Test
    void stepsAsideForFilesThatAreNotResults() throws IOException {
        Files.writeString(folder.resolve("lake.csv"), "prey,predator");
        assertThat(defaultFor("lake.yaml")).hasFileName("lake-results.csv");

        Files.createDirectory(folder.resolve("lake-results.csv"));
        assertThat(defaultFor("lake.yaml")).hasFileName("lake-results-2.csv");
    }

    @Test
    void isNeverADataFileOfTheStudyUnderAnyName() throws IOException {
        Path data = Files.writeString(folder.resolve("links.csv"), "prey,predator");
        Path alias = Files.createSymbolicLink(folder.resolve("alias.csv"), data);

        assertThatThrownBy(() -> Destination.choose(alias, folder.resolve("lake.yaml"), "", List.of(data)))
                .hasMessageContaining("would overwrite");
    }

    @Test
    void theReportReplacesOnlyAnEarlierReport() throws IOException {
        Path results = folder.resolve("lake.csv");
        Path page = Files.writeString(folder.resolve("lake.html"), "<p>my notes");
        assertThat(Report.fileFor(results)).hasFileName("lake-report.html");

        try (OutputStream out = Files.newOutputStream(page)) {
            ReportPage.write("Lake", "{}", out);
        }
        assertThat(Report.fileFor(results)).isEqualTo(page);
    }

    private Path defaultFor(String study) {
        return Destination.namedAfter(Path.of(study), "", folder, List.of()).file();
    }
}
