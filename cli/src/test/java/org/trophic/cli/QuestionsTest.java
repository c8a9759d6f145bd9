package org.trophic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.trophic.cli.Invocation.STUDY;
import static org.trophic.cli.Invocation.trophic;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trophic.engine.batch.DataFrame;
import org.trophic.engine.batch.DataFrames;

/** Tables of parameters, summaries, and the events that the clients read. */
class QuestionsTest {
    @TempDir
    Path folder;

    private Path study;

    @BeforeEach
    void writeStudy() throws IOException {
        study = Files.writeString(folder.resolve("rates.yaml"), STUDY);
    }

    private static List<String> data(Invocation run, String event) {
        return Pattern.compile("event: " + event + "\ndata: (.*)\n\n")
                .matcher(run.out())
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    @Test
    void paramsReplaceTheSweepAndAreNeverOverwritten() throws IOException {
        Path params = Files.writeString(folder.resolve("params.csv"), "d\n7\n0.25\n");
        Path out = folder.resolve("out.csv");

        assertThat(trophic("run", study, "--params", params, "--out", out).status())
                .isZero();
        assertThat(out).content().hasLineCount(3).contains("\n1,7,ok", "\n2,0.25,ok");
        trophic("run", study, "--params", params, "--out", params).assertRefused("would overwrite");
        trophic("check", study, "--params", folder.resolve("none.csv")).assertRefused("none.csv", "no such file");
        trophic("check", study, "--params", Files.writeString(params, "d\n1\n-1\n"))
                .assertRefused("params.csv:3: column 'd'");
    }

    @Test
    void aSummaryHasAFileOfItsOwnThatALaterOneReplaces() throws IOException {
        Path crossings = folder.resolve("rates-crossings.csv");

        assertThat(trophic("run", study, "--crossings", "d=0.8", "--out", crossings)
                        .status())
                .isZero();
        assertThat(crossings).content().startsWith("column,d,before,after,direction\nsynchrony_s");
        assertThat(Destination.namedAfter(study, "-crossings", folder, List.of())
                        .file())
                .isEqualTo(crossings);
    }

    @Test
    void anEmptySummarySaysWhy() {
        assertThat(trophic("run", study, "--crossings", "d=1e9", "--out", folder.resolve("none.csv"))
                        .err())
                .contains("There is no crossing.", "never reach 1000000000");
    }

    @Test
    void aWarningStandsAboveTheNotes() throws IOException {
        Files.writeString(folder.resolve("sites.csv"), "site,Breite,Laenge\nA,47.112,8.214\nB,47.131,8.252\n");
        Files.writeString(study, """
                model: {kind: food-chain, levels: 1, ea: 1, ma: 1}
                landscape: {patches: sites.csv}
                dispersal: {rate: 1, kernel: {scale: 1}}
                """);

        assertThat(trophic("run", study, "--out", folder.resolve("out.csv")).err())
                .startsWith("warning: dispersal.kernel: ");
        assertThat(trophic("check", study).out()).containsSubsequence("\n  warning: ", "lat: Breite", "\n  note: ");
        assertThat(trophic("new", folder.resolve("new.yaml"), "--patches", folder.resolve("sites.csv"))
                        .out())
                .containsSubsequence("\n  warning: ", "lat: Breite", "\n  note: ");
    }

    @Test
    void aQuestionThatDoesNotSuitIsRefusedBeforeAnythingRuns() {
        trophic("run", study, "--sensitivity").assertRefused("kind: sensitivity");
        trophic("run", study, "--sensitivity", "--crossings", "d").assertRefused("one at a time");
        trophic("run", study, "--scenario", 1).assertRefused("--events");
    }

    @Test
    void eventsHoldTheResultsAndNoFileIsWritten() {
        Invocation run = trophic("run", study, "--events", "--threads", 1);
        DataFrame frame =
                DataFrames.decode(data(run, "results").get(0).getBytes(UTF_8)).get(0);

        assertThat(frame.columns().get(1).values()).containsExactly(0.1, 1, 10);
        assertThat(frame.columns().get(2).text(2)).isEqualTo("ok");
        assertThat(data(run, "end")).singleElement().asString().contains("\"done\":3", "\"ok\":3");
        assertThat(data(trophic("run", study, "--events", "--scenario", 3), "scenario"))
                .singleElement()
                .asString()
                .contains("\"d\":10", "\"correlation\":[\"population\"");
        assertThat(folder.toFile().list()).containsOnly("rates.yaml");
    }

    @Test
    void theStudysErrorIsAnEventWithItsLine() throws IOException {
        Invocation check = trophic("check", Files.writeString(study, STUDY.replace("patches", "patchs")), "--events");

        assertThat(check.status()).isEqualTo(2);
        assertThat(data(check, "error"))
                .singleElement()
                .asString()
                .contains("\"line\":3", "\"key\":\"landscape.patchs\"");
    }
}
