package org.trophic.engine.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trophic.engine.study.Landscapes.study;
import static org.trophic.engine.study.SentFiles.notes;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophic.engine.Engine;
import org.trophic.engine.Results;
import org.trophic.engine.batch.ScenarioRange;
import org.trophic.engine.chart.Chart;
import org.trophic.engine.chart.Outline;
import org.trophic.engine.export.Layout;
import org.trophic.engine.export.ResultQuery;
import org.trophic.engine.setup.Dimension;
import org.trophic.engine.setup.Output;

/** A column means one species, patch, pair or source, however a sweep changes who is there. */
class SweptMembersTest {
    private static final String LINKS =
            "resource,consumer,year\nReed,Snail,1\nReed,Shrimp,2\nSnail,Pike,1\nShrimp,Pike,2";
    private static final String NODES =
            "name,biomass,year\nPike,1,1\nReed,8,1\nSnail,3,1\nReed,9,2\nShrimp,2,2\nPike,0.5,2";
    private static final String PONDS = "name,x,y,area\nMill,0,0,1\nHeath,3,4,2\nAlder,6,0,4";

    private static Study read(String yaml) {
        return SentFiles.study(
                yaml,
                "l",
                LINKS,
                "n",
                NODES,
                "p",
                PONDS,
                "a",
                "prey,predator\nReed,Snail",
                "b",
                "prey,predator\nSnail,Pike\nReed,Snail",
                "numbers",
                "prey,predator\n1,2\n1,3\n2,4\n3,4");
    }

    /** The numbers of each scenario, by the names of their columns. */
    private static List<Map<String, Double>> numbers(Study study) {
        Layout flat = new Layout(
                false, false, study.outputs().stream().map(Output::label).toList());
        return Results.of(study, ResultQuery.of(flat)).stream()
                .map(row -> row.propertyStream()
                        .filter(cell ->
                                cell.getValue().isNumber() && cell.getKey().contains("_"))
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, cell -> cell.getValue().asDouble())))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            model: {kind: food-web, links: {file: l, skip: [$v]}}                                       | Snail | Shrimp
            model: {kind: food-web, links: {file: l, where: {year: $v}}, nodes: {file: n, where: {year: $v}}} | 1 | 2
            model: {kind: food-web, links: $v}                                                          | a     | b
            model: {kind: food-web, links: [[Reed, $v], [Moss, Snail]]}                                 | Snail | Shrimp
            model: {kind: food-web, links: a}¶landscape: {patches: {file: p, skip: [$v]}}¶dispersal: {rate: 1} | Mill | Heath
            model: {kind: food-web, links: a}¶landscape: {patches: [$v, Far], area: [1, 2]}¶dispersal: {rate: 1} | Mill | Heath
            """)
    void eachScenarioHasTheColumnsThatItWouldHaveAlone(String keys, String first, String second) {
        String yaml = keys.replace('¶', '\n')
                + "\nnoise: [{species: all, patch: all}]\noutputs: [biomass, cv, correlation]\n";
        List<Map<String, Double>> alone = Stream.of(first, second)
                .map(value -> numbers(read(yaml.replace("$v", value))).get(0))
                .toList();

        assertThat(alone.get(0).keySet()).isNotEmpty().isNotEqualTo(alone.get(1).keySet());
        assertThat(numbers(read(yaml + "sweep: {v: [" + first + ", " + second + "]}")))
                .isEqualTo(alone);
    }

    @Test
    void numberedSpeciesKeepTheirNumbers() {
        Study study = read(
                "model: {kind: food-web, links: {file: numbers, skip: [$v]}}\nsweep: {v: [2, 4]}\noutputs: [biomass]");
        assertThat(numbers(study))
                .extracting(Map::keySet)
                .containsExactly(
                        Set.of("biomass_1_p1", "biomass_3_p1", "biomass_4_p1"),
                        Set.of("biomass_1_p1", "biomass_2_p1", "biomass_3_p1"));
    }

    @Test
    void aSourceOfNoiseKeepsItsColumnWhereTheChainGrows() {
        Study study = read("""
                model: {kind: food-chain, levels: $levels, ea: 2, ma: 1}
                landscape: {patches: 2}
                dispersal: {rate: 1}
                noise: [{species: all, patch: all}]
                sweep: {levels: [2, 3]}
                outputs: [partition.rho]
                """);
        assertThat(numbers(study).get(0))
                .containsKeys("partition_rho_source4_s1", "partition_rho_source5_s1")
                .doesNotContainKey("partition_rho_source3_s1");
        assertThat(notes(study)).contains("(6): species 1 in patch 1; species 2 in patch 1; species 3 in patch 1");
    }

    @Test
    void pairsGoByTheirPatches() {
        Study study = read("""
                model: {kind: food-web, links: a}
                landscape: {patches: {file: p, skip: [$v]}}
                dispersal: {rate: 1}
                noise: [{species: 1, patch: all}]
                pair_synchrony: {pairs: [[1, 2]]}
                sweep: {v: [Mill, Alder]}
                outputs: [pair_synchrony]
                """);
        assertThat(Results.of(study, ResultQuery.of(new Layout(false, true, List.of()))))
                .extracting(
                        row -> row.get("v").asText() + ": " + row.get("pair").asText())
                .containsOnly("Mill: Heath – Alder", "Alder: Mill – Heath");
    }

    @Test
    void linesChartsAndStoredSweepsAgreeWithTheColumns() {
        Study fresh = read("""
                model: {kind: food-web, links: {file: l, where: {year: $v}}, nodes: {file: n, where: {year: $v}}}
                sweep: {v: [1, 2]}
                outputs: [biomass]
                """);
        Study study = Study.reopen(StudySource.of("study.yaml", fresh.source().text()), fresh.resolution());
        List<String> species = study.names(Dimension.SPECIES);
        Chart chart = new Chart(study, new Plot("", "v", "biomass", "species", List.of(), Map.of(), false));
        chart.add(Engine.run(study, new ScenarioRange(0, 2)));
        JsonNode curves = Results.parse(chart.json()).get(0).at("/panels/0/values");

        assertThat(curves.get(species.indexOf("Pike"))).hasToString("[1.0,0.5]");
        assertThat(curves.get(species.indexOf("Shrimp"))).hasToString("[null,2.0]");
        assertThat(Results.of(study))
                .extracting(line -> line.get("species") + " " + line.get("biomass"))
                .containsExactly("[\"Pike\",\"Reed\",\"Snail\"] [1,8,3]", "[\"Reed\",\"Shrimp\",\"Pike\"] [9,2,0.5]");
        assertThat(Results.parse(Outline.json(study)).get(0).at("/web/names"))
                .hasToString("[\"Pike\",\"Reed\",\"Snail\"]");
    }
}
