package org.trophic.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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

        assertThatThrownBy(() -> Destination.choose(alias, folder.resolve("lake.yaml"), List.of("links.csv")))
                .hasMessageContaining("would overwrite");
    }

    private Path defaultFor(String study) {
        return Destination.namedAfter(Path.of(study), folder, List.of()).file();
    }
}
