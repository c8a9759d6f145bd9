package org.trophic.engine.study.stored;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.engine.Results;
import org.trophic.engine.chart.Outline;
import org.trophic.engine.export.ResultFormat;
import org.trophic.engine.setup.Output;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.StudyException;
import org.trophic.engine.study.StudySource;

/** A stored study keeps its meaning. {@code StoredDataIT} checks the same on sweeps that a release really stored. */
class StoredStudyTest {
    private static final String CHAIN = """
   model: {kind: food-chain, levels: 2, ea: 1, ma: 1}
   landscape: {patches: 2}
   dispersal: {rate: 1}
   noise: {species: 1, patch: 1, z: $z}
   sweep: {z: {from: -0.1, to: 0.3, points: 5}}
   """;

    private static String results(Study study) {
        return Results.text(study.withOrigin("stored"), ResultFormat.JSONL, 1);
    }

    private static Study with(String text, Map<String, String> files) {
        return Study.read(new StudySource(
                "study.yaml",
                text.getBytes(UTF_8),
                files.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, file -> file.getValue().getBytes(UTF_8)))));
    }

    static List<Study> studiesWithFiles() {
        return List.of(
                Study.read(Path.of("../examples/pond-web.yaml")),
                with(
                        "model: {kind: jacobian, matrix: j.csv}\nnoise: {species: Pike}",
                        Map.of("j.csv", ",Reed,Pike\nReed,-1,-0.1\nPike,0.3,-2e-3\n")),
                with(
                        "model: {kind: food-web, links: $web, strength: $s}\nsweep: {web: [a.csv, b.csv, a.csv], s: [0.1, 0.2]}",
                        Map.of(
                                "a.csv",
                                "resource,consumer\nReed,Snail\n",
                                "b.csv",
                                "resource,consumer\nReed,Snail\nSnail,Pike\n")));
    }

    @ParameterizedTest
    @MethodSource("studiesWithFiles")
    void itsDataFilesAreNeverReadAgain(Study study) {
        Study stored = Study.reopen(
                new StudySource(study.source().fileName(), study.source().content(), Map.of()), study.resolution());
        assertThat(results(stored)).isEqualTo(results(study));
        assertThat(Outline.json(stored.withOrigin("stored"))).isEqualTo(Outline.json(study.withOrigin("stored")));
        assertThat(stored.resolution()).isEqualTo(study.resolution());
    }

    /** As if an earlier release had had other defaults, and a {@code cv} with one part. */
    @Test
    void itKeepsItsOutputsAndTheirParts() {
        Study study = Results.study(CHAIN);
        byte[] resolution = Resolution.encode(
                new Resolution.Summary(
                        Edition.CURRENT,
                        Map.of("cv", List.of("cv.total")),
                        List.of(),
                        List.of(study.shape()),
                        List.of()),
                Map.of());
        Study stored = Study.reopen(study.source(), resolution);
        assertThat(Results.text(stored, ResultFormat.CSV, 1))
                .startsWith("scenario,z,status,error,cv_total,message,origin\n");
        assertThat(results(stored)).contains("\"cv\":{\"total\":").doesNotContain("biomass");
    }

    @Test
    void aStudyOfTheFirstReleaseKeepsItsDefaultsAndItsRanges() {
        Study stored = Study.reopen(StudySource.of("study.yaml", CHAIN), new byte[0]);
        assertThat(stored.outputs())
                .map(Output::label)
                .containsExactly("biomass", "correlation", "synchrony", "cv", "m1", "resilience");
        assertThat(stored.sweep().variables().get(0).label(1)).isEqualTo("-1.38777878078145e-17");
        assertThat(Results.study(CHAIN).sweep().variables().get(0).label(1)).isEqualTo("0");
    }

    /** The inputs as they were stored before they had traits and columns. */
    @ParameterizedTest
    @ValueSource(strings = {"links: [[Reed, Pike]]", "interactions: m.csv"})
    void inputsWithoutTheLaterComponentsStillLoad(String keys) {
        Study study = with(
                "model: {kind: food-web, " + keys + "}\noutputs: [biomass]",
                Map.of("m.csv", ",Reed,Pike\nReed,-1,-0.5\nPike,0.5,-1\n"));
        List<String> names = List.of("Reed", "Pike");
        byte[] resolution = Resolution.encode(
                new Resolution.Summary(
                        Edition.SECOND,
                        Map.of("biomass", List.of("biomass")),
                        List.of(),
                        List.of(study.shape()),
                        List.of()),
                Map.of(
                        "0:model.links",
                                Map.of(
                                        "species",
                                        2,
                                        "names",
                                        names,
                                        "resources",
                                        List.of(0),
                                        "consumers",
                                        List.of(1),
                                        "strengths",
                                        List.of(0.25),
                                        "strengthVariables",
                                        List.of(-1)),
                        "0:model.interactions",
                                Map.of("species", 2, "names", names, "entries", List.of(-1, -0.5, 0.5, -1))));
        Study stored = Study.reopen(new StudySource("study.yaml", study.source().content(), Map.of()), resolution);
        assertThat(results(stored)).isEqualTo(results(study));
    }

    @Test
    void aDamagedResolutionIsRefused() {
        Study study = Results.study(CHAIN);
        assertThatThrownBy(() -> Study.reopen(study.source(), Arrays.copyOf(study.resolution(), 60)))
                .isInstanceOf(StudyException.class)
                .hasMessageContaining("damaged");
    }
}
