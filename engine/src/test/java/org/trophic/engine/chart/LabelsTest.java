package org.trophic.engine.chart;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophic.engine.Engine;
import org.trophic.engine.Results;
import org.trophic.engine.batch.ResultBatch;
import org.trophic.engine.batch.ScenarioRange;
import org.trophic.engine.study.Plot;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.StudyException;
import org.trophic.engine.study.StudySource;

class LabelsTest {
    private static final String CHAIN = """
            model: {kind: food-chain, levels: 2, ea: 1, ma: 1}
            landscape: {patches: 2}
            dispersal: {rate: $d}
            noise: {species: 2, patch: 1}
            sweep: {d: [1, 2]}
            outputs: [cv]
            """;
    private static final String LABELS =
            "labels: {d: Dispersal rate d, cv.total: Variability in $, species: [Plant, Herbivore]}";

    private static JsonNode parse(String json) {
        return Results.parse(json).get(0);
    }

    private static Study study(String text, String file, String content) {
        return Study.read(new StudySource("study.yaml", text.getBytes(UTF_8), Map.of(file, content.getBytes(UTF_8))));
    }

    @Test
    void chartsAndPagesUseTheStudysWords() {
        Study study = Results.study(CHAIN + LABELS);
        JsonNode chart =
                parse(new Chart(study, new Plot("", "d", "cv.species", "species", List.of(), Map.of(), false)).json());
        JsonNode detail = parse(ScenarioDetail.json(study, Engine.run(study, new ScenarioRange(0, 1)), 0));

        assertThat(chart.at("/x/label").asText()).isEqualTo("Dispersal rate d");
        assertThat(chart.at("/x/dimension").asBoolean()).isFalse();
        assertThat(chart.at("/series/labels")).hasToString("[\"Plant\",\"Herbivore\"]");
        assertThat(parse(Outline.json(study)).get("fields").findValuesAsText("label"))
                .contains("Variability in $");
        assertThat(detail.at("/sources/0").asText()).isEqualTo("Source 1: Herbivore in patch 1");
    }

    @Test
    void resultsAndProgramsKeepTheirNames() {
        Study study = Results.study(CHAIN + LABELS);
        ResultBatch results = Engine.run(study, new ScenarioRange(0, 1));

        assertThat(ScenarioDetail.wholeJson(study, results, 0)).doesNotContain("Herbivore", "Dispersal rate");
        assertThat(Results.of(CHAIN + LABELS).get(1).get("cv"))
                .isEqualTo(Results.of(CHAIN).get(1).get("cv"));
    }

    @Test
    void someSpeciesMayBeLabelled() {
        assertThat(parse(Outline.json(Results.study(CHAIN + "labels: {species: {2: Grazer}}")))
                        .get("species"))
                .hasToString("[\"Species 1\",\"Grazer\"]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{dd: Rate}| neither a variable nor an output",
                "{1: Plant}| species: [Plant, Herbivore]",
                "{species: [Plant]}| there are 1 labels, but the model has 2 species",
                "{species: {3: Hawk}}| there is no species '3'",
                "{species: [Plant, Plant]}| two species would be called 'Plant'",
                "{d: Rate, $d: Again}| labelled twice",
                "{d: \" \"}| from 1 to 200 characters"
            })
    void refusesWhatWouldMislead(String labels, String message) {
        assertThatThrownBy(() -> Results.study(CHAIN + "labels: " + labels))
                .isInstanceOf(StudyException.class)
                .hasMessageContaining("labels")
                .hasMessageContaining(message);
    }

    @Test
    void columnsWhoseValuesRepeatGroupTheSpeciesAlsoOnceTheStudyIsStored() {
        Study study = study(
                "model: {kind: food-web, links: [[Alga, Daphnia], [Daphnia, Roach], [Roach, Pike]], nodes: n.csv}",
                "n.csv",
                """
                name,biomass,guild,latin,lake
                Alga,8,,A,Ness
                Daphnia,2,grazer,D,Ness
                Roach,2,fish,R,Ness
                Pike,1,fish,P,Ness
                """);
        Study stored =
                Study.reopen(new StudySource("study.yaml", study.source().content(), Map.of()), study.resolution());

        assertThat(parse(Outline.json(stored)).get("groups"))
                .isEqualTo(parse(Outline.json(study)).get("groups"))
                .hasToString("[{\"name\":\"guild\",\"values\":[\"\",\"grazer\",\"fish\",\"fish\"]}]");
    }

    @ParameterizedTest
    @CsvSource({"Ness, Tay, Tay", "Ness, Ness, Row 2 Ness"})
    void aTablesRowsGoByTheirNames(String first, String second, String label) {
        Study study = study(
                "model: {kind: food-chain, levels: 2, ea: $ea, ma: 1}\ndesign: {table: t.csv}",
                "t.csv",
                "lake,ea\n" + first + ",1\n" + second + ",2");

        assertThat(parse(Outline.json(study)).at("/points/labels/1").asText()).isEqualTo(label);
    }
}
