package org.trophic.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trophic.cli.Invocation.trophic;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NewCommandTest {
    private static final String LINKS = "resource,consumer\nReed,Snail\n";

    @TempDir
    Path folder;

    @Test
    void writesAStudyThatRuns() {
        assertThat(trophic("new", folder.resolve("first")).out()).contains("first.yaml");

        assertThat(trophic("run", folder.resolve("first.yaml"), "--out", folder.resolve("first.csv"))
                        .out())
                .contains("21 ok");
    }

    @Test
    void namesTheFilesFromTheFolderOfTheStudyEvenThroughALink() throws IOException {
        Path links = Files.writeString(folder.resolve("my links.csv"), LINKS);
        Path deep = Files.createDirectories(folder.resolve("a/b"));
        Path ponds = Files.writeString(deep.resolve("$ponds.csv"), "pond\nMill\nFen\nDew\n");
        Path study = Files.createSymbolicLink(folder.resolve("link"), deep).resolve("lake.yaml");

        assertThat(trophic("new", study, "--links", links, "--patches", ponds).out())
                .contains("Reed; Snail", "Mill; Fen; Dew");

        assertThat(study).content().contains("links: ../../my links.csv");
        assertThat(trophic("check", study).out()).contains("6 populations");
    }

    @Test
    void replacesNothing() throws IOException {
        Path study = Files.writeString(folder.resolve("lake.yaml"), "mine");

        trophic("new", study).assertRefused("lake.yaml exists already");

        assertThat(study).hasContent("mine");
    }

    @Test
    void keepsADraftWhereAFileNeedsAChoice() throws IOException {
        Path links = Files.writeString(folder.resolve("links.csv"), "Source,Target\nReed,Snail\n");

        trophic("new", folder.resolve("lake.yaml"), "--links", links).assertRefused("not valid yet", "columns");

        assertThat(folder.resolve("lake.yaml")).content().contains("links: links.csv");
    }

    @Test
    void leavesNothingAfterAMistake() {
        Path study = folder.resolve("new/lake.yaml");

        trophic("new", study, "--links", "absent.csv").assertRefused("cannot read absent.csv: no such file");
        trophic("new", study, "--links", folder).assertRefused("it is a folder");
        trophic("new", study, "--nodes", "a.csv").assertRefused("needs --links");
        trophic("new", study, "--links", "a.csv", "--interactions", "b.csv").assertRefused("not both");
        trophic("new", study, "--jacobian", "a.csv", "--patches", "b.csv").assertRefused("no other file");
        trophic("new", folder.resolve("links.csv")).assertRefused("must end in .yaml", "--links");

        assertThat(folder).isEmptyDirectory();
    }
}
