package org.trophic.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trophic.cli.Invocation.trophic;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExamplesCommandTest {
    @TempDir
    Path folder;

    @Test
    void copiesEveryExampleThatItListsIntoOneFolder() {
        List<String> lines = trophic("examples").out().lines().toList();
        assertThat(lines).anyMatch(line -> line.matches("pond-web +Four ponds, from data files"));

        for (String line : lines) {
            String name = line.substring(0, line.indexOf(' '));
            assertThat(trophic("examples", name, folder).status()).as(name).isZero();
            assertThat(trophic("check", folder.resolve(name + ".yaml")).out())
                    .contains(line.substring(name.length()).strip());
        }
    }

    @Test
    void pointsTheCopyToTheSchema() throws IOException {
        trophic("examples", "pond-web.yaml", folder.resolve("new/folder"));

        String first =
                Files.readAllLines(folder.resolve("new/folder/pond-web.yaml")).get(0);
        assertThat(Path.of(URI.create(first.substring(first.indexOf('=') + 1))))
                .hasFileName("study.schema.json")
                .exists();
    }

    @Test
    void writesNothingIfOneFileHasBeenChanged() throws IOException {
        trophic("examples", "pond-web", folder);
        Path study = folder.resolve("pond-web.yaml");
        Files.delete(study);
        assertThat(trophic("examples", "pond-web", folder).status()).isZero();

        Files.delete(study);
        Path nodes = Files.writeString(folder.resolve("pond/nodes.csv"), "mine");
        trophic("examples", "pond-web", folder).assertRefused("nodes.csv exists already");

        assertThat(nodes).hasContent("mine");
        assertThat(study).doesNotExist();
    }

    @Test
    void writesNothingIfAFileStandsWhereAFolderMustGo() throws IOException {
        Files.createFile(folder.resolve("pond"));

        trophic("examples", "pond-web", folder).assertRefused("pond is not a folder");

        assertThat(folder.resolve("pond-web.yaml")).doesNotExist();
    }

    @Test
    void suggestsAName() {
        trophic("examples", "pond-wbe", folder).assertRefused("Did you mean 'pond-web'?");
    }
}
