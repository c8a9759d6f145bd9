package org.trophic.engine.starter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.engine.Engine;
import org.trophic.engine.batch.Status;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.StudyException;
import org.trophic.engine.study.StudySource;

class StarterTest {
    private static final String CHAIN = "resource,consumer\nReed,Snail\n";

    private final Map<Role, String> paths = new EnumMap<>(Role.class);
    private final Map<String, byte[]> contents = new HashMap<>();

    @Test
    void withoutFilesSweepsTheDispersalOfAChain() {
        assertRuns();
        assertThat(study().scenarioCount()).isEqualTo(21);
    }

    @ParameterizedTest
    @CsvSource({
        "LINKS, pajek-file/web.net",
        "LINKS, ewe-diet-export/diet.csv",
        "LINKS, flow-matrix-attributes/flows.csv",
        "LINKS, spaces-and-decimal-commas/web.txt",
        "INTERACTIONS, glv-workbook/clean.csv",
        "PATCH_LINKS, landscape-matrix/patches.csv"
    })
    void runsFromOneFile(Role role, String file) throws IOException {
        give(role, Path.of("src/test/resources/files", file));

        assertRuns();
    }

    @Test
    void runsFromAJacobian() {
        give(Role.JACOBIAN, "j.csv", "-1,-0.5\n0.5,-1\n");

        assertRuns();
    }

    @Test
    void takesAnEnergyBudgetAndARiverFromTheFiles() throws IOException {
        give(Role.LINKS, Path.of("../examples/lake/links.csv"));
        give(Role.NODES, Path.of("../examples/lake/nodes.csv"));
        give(Role.PATCHES, "river.csv", "reach,downstream\nBeck,Mouth\nMouth,\n");

        assertThat(text()).contains("\n  strength: metabolic", "\n  split: false");
        assertRuns();
    }

    @ParameterizedTest
    @ValueSource(strings = {"species,M\nReed,1\nSnail,2\n", "species,biomass\nReed,4\nSnail,2\n"})
    void hasNoBudgetWithoutBothMassesAndBiomasses(String nodes) {
        give(Role.LINKS, "links.csv", CHAIN);
        give(Role.NODES, "nodes.csv", nodes);

        assertThat(text()).doesNotContain("metabolic");
        assertRuns();
    }

    @Test
    void keepsTheStrengthsOfTheFile() {
        give(Role.LINKS, "links.csv", "resource,consumer,strength\nReed,Snail,0.4\n");
        give(Role.NODES, "nodes.csv", "species,M,N\nReed,1,9\nSnail,2,1\n");

        assertThat(text()).doesNotContain("strength:");
        assertRuns();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"PATCHES|name,x,y;A,0,0;B,300,0;C,900,0", "DISTANCES|from,to,distance;A,B,300;B,C,600;A,C,900"})
    void fitsTheKernelToTheDistances(Role role, String rows) {
        give(role, "ponds.csv", rows.replace(';', '\n'));

        assertThat(text()).contains("kernel: {scale: 300}");
        assertRuns();
    }

    @Test
    void sweepsLittleOfALargeLandscape() {
        give(
                Role.PATCHES,
                "ponds.csv",
                IntStream.range(0, 250)
                        .mapToObj(i -> "P" + i + "," + i + ",0\n")
                        .collect(joining("", "name,x,y\n", "")));

        assertThat(study().scenarioCount()).isEqualTo(3);
        assertThat(text()).contains("blame.total_by_patch").doesNotContain("patch_loss");
    }

    @Test
    void theLinesThatItOffersGiveALandscape() {
        give(Role.LINKS, "links.csv", CHAIN);

        Study study = read(
                text().replaceAll("(?m)^ *# (?=landscape|dispersal|sweep)", "").replace("# strength", "strength"));

        assertThat(study.largestPopulationCount()).isEqualTo(4);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "my web #2: 'new'.csv",
                "[a].csv",
                "2019",
                "null",
                "1.e5",
                "a\"b\n.csv",
                "étang 🐟.csv",
                "./$web.csv"
            })
    void namesAnyFile(String name) {
        give(Role.LINKS, name, CHAIN);

        assertThat(study().speciesNames()).containsExactly("Reed", "Snail");
    }

    @Test
    void leavesAFileThatNeedsAChoiceToTheCheck() {
        give(Role.LINKS, "links.csv", "Source,Target\nReed,Snail\n");

        assertThatThrownBy(this::study).isInstanceOf(StudyException.class).hasMessageContaining("columns");
    }

    private void give(Role role, Path file) throws IOException {
        paths.put(role, file.toString());
        contents.put(file.toString(), Files.readAllBytes(file));
    }

    private void give(Role role, String name, String content) {
        paths.put(role, name);
        contents.put(name, content.getBytes(UTF_8));
    }

    private String text() {
        return Starter.text(new GivenFiles(paths, contents));
    }

    private Study study() {
        return read(text());
    }

    private Study read(String text) {
        return Study.read(new StudySource("study.yaml", text.getBytes(UTF_8), contents));
    }

    private void assertRuns() {
        List<Status> statuses = new ArrayList<>();
        Engine.forEachResult(study(), result -> statuses.add(result.status()));
        assertThat(statuses).containsOnly(Status.OK);
    }
}
