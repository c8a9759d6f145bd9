package org.trophic.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trophic.cli.Invocation.STUDY;
import static org.trophic.cli.Invocation.trophic;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrophicTest {
    @TempDir
    Path folder;

    private Path study;

    @BeforeEach
    void writeStudy() throws IOException {
        study = Files.writeString(folder.resolve("rates.yaml"), STUDY);
    }

    @Test
    void runWritesCsvAndSummarises() throws IOException {
        Path out = folder.resolve("out.csv");

        Invocation run = trophic("run", study, "--out", out);

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).contains("Three rates", "3 scenarios", "3 ok", out.toString());
        assertThat(run.err()).contains("100%");
        assertThat(Files.readAllLines(out)).hasSize(4).first().asString().contains("synchrony_s2");
        assertThat(folder.toFile().list()).containsOnly("rates.yaml", "out.csv");
    }

    @Test
    void runWritesParquet() {
        Path out = folder.resolve("out.parquet");

        Invocation run = trophic("run", study, "--out", out, "--columns", "synchrony", "--long");

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(out)
                .content(StandardCharsets.ISO_8859_1)
                .startsWith("PAR1")
                .contains("synchrony", "species")
                .endsWith("PAR1");
    }

    @Test
    void runGivesTheSameJsonLinesOnAnyNumberOfThreads() throws IOException {
        Files.writeString(study, STUDY.replace("points: 3", "points: 4500"));

        trophic("run", study, "--out", folder.resolve("one.jsonl"), "--threads", 1);
        trophic("run", study, "--out", folder.resolve("three.jsonl"), "--threads", 3);

        assertThat(Files.readAllLines(folder.resolve("one.jsonl")))
                .hasSize(4500)
                .allMatch(line -> line.startsWith("{"));
        assertThat(folder.resolve("three.jsonl")).hasSameBinaryContentAs(folder.resolve("one.jsonl"));
    }

    @Test
    void runRecognisesItsOwnResultsAsReplaceable() {
        Path results = folder.resolve("rates.csv");
        trophic("run", study, "--out", results);

        assertThat(results).exists();
        assertThat(Destination.namedAfter(study, "", folder, List.of(study)).file())
                .isEqualTo(results);
    }

    @Test
    void runKeepsAPrivateFilePrivate() throws IOException {
        var ownerOnly = PosixFilePermissions.fromString("rw-------");
        Path out = Files.setPosixFilePermissions(Files.createFile(folder.resolve("out.csv")), ownerOnly);

        trophic("run", study, "--out", out);

        assertThat(out).isNotEmptyFile();
        assertThat(Files.getPosixFilePermissions(out)).isEqualTo(ownerOnly);
    }

    @Test
    void bothCommandsPassOnAStudysNotes() throws IOException {
        Files.writeString(study, STUDY.replace("patches: 2", "patches: 1").replace("synchrony", "cv"));

        assertThat(trophic("check", study).out()).contains("nobody disperses");
        assertThat(trophic("run", study, "--out", folder.resolve("out.csv")).err())
                .contains("nobody disperses");
    }

    @Test
    void checkSaysHowLargeAStudyIs() {
        Invocation check = trophic("check", study);

        assertThat(check.status()).isZero();
        assertThat(check.out()).contains("is valid: Three rates", "3 scenarios of up to 4 populations");
    }

    @Test
    void aBadStudyIsLocatedAndCostsNoEarlierResults() throws IOException {
        Files.writeString(study, STUDY.replace("patches", "pathces"));
        Path out = Files.writeString(folder.resolve("out.csv"), "earlier results");

        trophic("check", study).assertRefused("rates.yaml:3", "pathces", "patches");
        trophic("run", study, "--out", out).assertRefused("rates.yaml:3", "pathces", "patches");

        assertThat(out).hasContent("earlier results");
        assertThat(folder.toFile().list()).containsOnly("rates.yaml", "out.csv");
    }

    @ParameterizedTest
    @CsvSource({
        "--threads 0, between 1 and",
        "--threads many, --threads",
        "--server localhost:8080, must look like http://",
        "--server http:// --threads 2, no effect with --server",
        "--thread 2, --threads"
    })
    void aBadOptionLeavesNoFile(String options, String cause) {
        Stream<Object> command = Stream.of("run", study, "--out", folder.resolve("out.csv"));

        trophic(Stream.concat(command, Arrays.stream(options.split(" "))).toArray())
                .assertRefused(cause);

        assertThat(folder.toFile().list()).containsOnly("rates.yaml");
    }

    @ParameterizedTest
    @CsvSource({
        "out.xlsx, must end in .csv or .jsonl",
        "absent/out.csv, no such file or folder",
        "., is a folder",
        "rates.yaml, would overwrite"
    })
    void aBadDestinationIsRefused(String name, String cause) {
        trophic("run", study, "--out", folder.resolve(name)).assertRefused(cause);

        assertThat(study).hasContent(STUDY);
    }

    @Test
    void aMissingStudyOrCommandIsBadInput() {
        trophic("run", folder.resolve("absent.yaml")).assertRefused("absent.yaml");
        trophic("run").assertRefused("STUDY");
        trophic().assertRefused("run", "check", "up");
    }
}
