package org.trophic.engine.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.trophic.engine.study.SentFiles.study;
import static org.trophic.engine.study.SentFiles.workbook;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.engine.Results;
import org.trophic.engine.export.ResultFormat;

class DataFilesTest {
    private static final String LINKED =
            "model: {kind: food-web, links: links.csv, nodes: nodes.csv}\noutputs: [biomass, jacobian]";
    private static final String LINKS = "resource,consumer\nAlgae,Daphnia pulex\nDaphnia pulex,Féra\n";
    private static final String NODES = "node,M,N,note\nAlgae,0.5,8,\nDaphnia pulex,1.125,2,\nFéra,2.5,0.25,\n";
    private static final String JACOBIAN = "model: {kind: jacobian, matrix: m.csv}\noutputs: [jacobian]";
    private static final double[][] MATRIX = {{-1, 0.5}, {0, -2}};

    private static JsonNode result(String yaml, Object... files) {
        return Results.of(study(yaml, files)).get(0);
    }

    private static void assertIsTheLake(JsonNode result) {
        assertThat(result.get("species").toString()).isEqualTo("[\"Algae\",\"Daphnia pulex\",\"Féra\"]");
        assertThat(Results.vector(result, "/biomass")).containsExactly(4, 2.25, 0.625);
        assertThat(Results.matrix(result, "/jacobian")).isDeepEqualTo(new double[][] {
            {-4, -1, 0}, {0.65 * 0.25 * 2.25, -2.25, -0.25 * 2.25}, {0, 0.65 * 0.25 * 0.625, -0.625}
        });
    }

    private static Named<Function<String, Object>> saved(String how, Function<String, Object> change) {
        return Named.of(how, change);
    }

    static List<Named<Function<String, Object>>> ways() {
        return List.of(
                saved("clean", text -> text),
                saved("byte-order mark", text -> "\uFEFF" + text),
                saved("UTF-16", text -> text.getBytes(StandardCharsets.UTF_16)),
                saved("Windows-1252", text -> text.getBytes(Charset.forName("windows-1252"))),
                saved("CRLF", text -> text.replace("\n", "\r\n")),
                saved("tabs", text -> text.replace(',', '\t')),
                saved(
                        "semicolons and decimal commas",
                        text -> text.replace(',', ';').replace('.', ',')),
                saved("declared separator", text -> "sep=|\n" + text.replace(',', '|')),
                saved(
                        "capital header",
                        text -> text.lines().findFirst().orElseThrow().toUpperCase(Locale.ROOT)
                                + text.substring(text.indexOf('\n'))),
                saved("stray spaces", text -> text.replace(",", " , ").replace("Daphnia ", "Daphnia\u00A0 ")),
                saved("empty rows", text -> "\n" + text.replace("\n", "\n,,\n\nNA,NA\n")),
                saved("title", text -> "Our lake, summer of 2019\n\n" + text),
                saved("NA", text -> text.replace(",\n", ",NA\n")),
                saved("prey and predator", text -> text.replace("resource,consumer", "Prey,Predator")),
                saved("R's row names", text -> "\"\"," + text.strip().replace("\n", "\n\"1\",")),
                saved("workbook", text -> workbook(Map.of("Sheet1", "Our lake\n" + text))));
    }

    @ParameterizedTest
    @MethodSource("ways")
    void readsTablesHoweverTheyWereSaved(Function<String, Object> saved) {
        assertIsTheLake(result(LINKED, "links.csv", saved.apply(LINKS), "nodes.csv", saved.apply(NODES)));
    }

    @Test
    void findsTheSheetsOfOneWorkbook() {
        byte[] lake = workbook(Map.of("Links", LINKS, "Taxa", NODES));
        assertIsTheLake(result(
                LINKED.replace("links.csv", "lake.xlsx").replace("nodes.csv", "{file: lake.xlsx, sheet: taxa}"),
                "lake.xlsx",
                lake));
        assertThatThrownBy(() -> study(LINKED, "links.csv", lake, "nodes.csv", lake))
                .hasMessageContaining("several sheets");
        assertThatThrownBy(() -> study(JACOBIAN, "m.csv", Arrays.copyOf(lake, 200)))
                .hasMessageContaining("damaged");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",Daphnia pulex,Féra\nAlgae,1,0\nDaphnia pulex,0,1\n",
                "Who eats whom\nprey,Daphnia.pulex,Féra\nAlgae,12,\nDaphnia pulex,NA,3\n",
                "\"Algae\" \"daphnia_pulex\" \"Féra\"\n\"Algae\" 0 1 0\n\"Daphnia pulex\" 0 0 1\n\"Féra\" 0 0 0\n",
                "Algae,Daphnia pulex,Féra\nFALSE,TRUE,FALSE\nFALSE,FALSE,TRUE\nFALSE,FALSE,FALSE\n"
            })
    void readsWhoEatsWhom(String matrix) {
        assertIsTheLake(result(LINKED, "links.csv", matrix, "nodes.csv", NODES));
    }

    @Test
    void takesResourcesFromTheColumnsWhenTold() {
        assertIsTheLake(result(
                LINKED.replace("}", ", resources: columns}"),
                "links.csv",
                ",Algae,Daphnia pulex\nDaphnia pulex,1,0\nFéra,0,1\n",
                "nodes.csv",
                NODES));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-1,0.5\n0,-2",
                "-1;0,5\n0;-2",
                "-1 0.5\n0 -2\n",
                "V1,V2\n-1,0.5\n0,-2",
                "\"\",\"V1\",\"V2\"\n\"1\",-1,0.5\n\"2\",0,-2",
                "\"V1\",\"V2\"\n\"1\",-1,0.5\n\"2\",0,-2",
                ",0,1\n0,-1,0.5\n1,0,-2",
                "0,1\n-1,0.5\n0,-2",
                "a,-1,0.5\nb,0,-2",
                "My Jacobian\n-1,0.5\n0,-2",
                "Site 1, summer\n,a,b\na,-1,0.5\nb,0,-2",
                ",b,a\na,0.5,-1\nb,-2,0",
                "\n,,\n,,a,b\n,a,-1,0.5\n,b,0,-2"
            })
    void readsMatricesWithOrWithoutNames(String matrix) {
        assertThat(Results.matrix(result(JACOBIAN, "m.csv", matrix), "/jacobian"))
                .isDeepEqualTo(MATRIX);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "m.csv|-1,0.5/NA,-2|m.csv:2: column 1: expected a number, but found 'NA'",
                "m.csv|-1,0.5/0,x|m.csv:2: column 2: expected a number, but found 'x'",
                "m.csv|-1,0.5,1/0,-2,1|2 rows but 3 columns",
                "m.csv|-1\t1,250/0\t-2|m.csv:1: column 2: '1,250' could have decimals or thousands",
                "m.csv|-1,5;1.250/0;-2|m.csv:1: column 2: '1.250' could have decimals or thousands",
                "m.csv|,a,b/a,-1,0/c,0,-1|m.csv:3: 'c' has a row, but no column",
                "m.csv|a,b/\"-1,0/0,-1|m.csv:2: a quotation mark",
                "links.csv|resource,consumer/Algae,Dafnia pulex|links.csv:2: the species 'Dafnia pulex' is not in the node table. Did you mean 'Daphnia pulex'?",
                "links.csv|resource,consumer/Algae,NA|links.csv:2: the consumer is missing",
                "links.csv|resource,consumer/Algae,Féra,old|links.csv:2: the row has 3 cells",
                "links.csv|from,to/Algae,Féra|cannot tell the resources from the consumers",
                "links.csv|1,2/2,3|cannot tell the resources from the consumers",
                "links.csv|,Algae/Féra,-1|signed effects go under 'interactions'",
                "links.csv|resource,consumer,strength/Algae,Féra,1/Algae,Féra,2|links.csv:3: the link Algae → Féra is repeated with another strength",
                "nodes.csv|node,M,N/Algae,1,1/Daphnia pulex,1,NA/Féra,1,1|nodes.csv:3: 'Daphnia pulex' has no N",
                "nodes.csv|node/Algae/Algae|nodes.csv:3: 'Algae' is listed twice",
                "links.csv|resource,consumer|there are no links",
                "nodes.csv|,|the table is empty"
            })
    void namesTheRowAndTheCause(String file, String rows, String message) {
        assertThatThrownBy(() -> study(
                        file.equals("m.csv") ? JACOBIAN : LINKED,
                        "links.csv",
                        LINKS,
                        "nodes.csv",
                        NODES,
                        file,
                        rows.replace('/', '\n')))
                .isInstanceOf(StudyException.class)
                .hasMessageContaining(message);
    }

    @Test
    void handlesAndReportsOddLinks() {
        Study study = study(
                LINKED, "links.csv", "resource,consumer\na,b\nb,a\nc,c\na,b\n", "nodes.csv", "node\na\nb\nc\nd\n");
        double[][] jacobian = Results.matrix(Results.of(study).get(0), "/jacobian");
        double net = 0.65 * 0.25 - 0.25;

        assertThat(new double[] {jacobian[0][1], jacobian[1][0], jacobian[2][2], jacobian[3][3]})
                .containsExactly(new double[] {net, net, net - 1, -1}, within(1e-15));
        assertThat(String.join("\n", study.notes()))
                .contains(
                        "gain and loss both count (1): c",
                        "both links count (1): a and b",
                        "counted once (1): a → b",
                        "kept (1): d");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "links: l|resource,consumer,strength/a,b,0.5|0.5",
                "links: l|resource,consumer,diet/a,b,0.5|0.25",
                "links: l, strength: diet|resource,consumer,diet/a,b,0.5|0.5",
                "links: l, strength: 0.1|resource,consumer,strength/a,b,0.5|0.1",
                "links: l, strength: values|,b/a,0.5|0.5",
                "links: l|,prey,predator/prey,0,1/predator,0,0|0.25",
                "links: [[a, b, 0.75]]|unused|0.75"
            })
    void takesStrengthsFromWhereTheStudySays(String keys, String rows, double strength) {
        JsonNode result =
                result("model: {kind: food-web, " + keys + "}\noutputs: [jacobian]", "l", rows.replace('/', '\n'));
        assertThat(Results.number(result, "/jacobian/0/1")).isEqualTo(-strength);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,2\n2,3",
                "Channels\na;b\n1;2\n3;2",
                "km,from,to\n7,1,2\n9,2,3",
                "from_patch,to_patch,weight\n1,1,0\n1,2,1\n1,3,0\n2,3,1",
                "*Vertices 3\n*Edges\n1 2\n2 3"
            })
    void readsLinksBetweenPatches(String links) {
        String yaml =
                "model: {kind: food-chain, levels: 1, ea: 1, ma: 1}\ndispersal: {rate: 1}\noutputs: [jacobian]\nlandscape: {patches: 3, ";
        assertThat(result(yaml + "links: p}", "p", links).get("jacobian"))
                .isEqualTo(result(yaml + "topology: line}").get("jacobian"));
        assertThatThrownBy(() -> study(yaml + "links: p}", "p", links.replace('3', '4')))
                .hasMessageContaining("a patch from 1 to 3");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0,1,0\n1,0,1\n0,1,0",
                "NA,2.5,0\n0,NA,1\n0,0,NA",
                ",A,B,C\nA,1,1,0\nB,1,1,1\nC,0,1,1",
                "V1 V2 V3\n0 1 0\n1 0 1\n0 1 0"
            })
    void readsAMatrixOfPatches(String matrix) {
        String yaml = "model: {kind: food-chain, levels: 1, ea: 1, ma: 1}\nlandscape: {links: p, patches: ";
        assertThat(study(yaml + "3}", "p", matrix)
                        .setup(0)
                        .landscape()
                        .topology()
                        .within(1))
                .isDeepEqualTo(new int[][] {{1}, {0, 2}, {1}});
        assertThatThrownBy(() -> study(yaml + "4}", "p", matrix))
                .hasMessageFindingMatch("landscape has 4|each of the 4 patches");
    }

    @Test
    void opensNoPathOfAStudyThatWasSent() {
        assertThatThrownBy(() -> study(JACOBIAN.replace("m.csv", "pom.xml")))
                .hasMessageContaining("was not sent with the study");
    }

    @Test
    void namesCarryThroughToNoiseAndColumns() {
        Study study = study(
                LINKED.replace("biomass, jacobian", "cv") + "\nnoise: {species: daphnia pulex}",
                "links.csv",
                LINKS,
                "nodes.csv",
                NODES);
        assertThat(study.setup(0).noise().entries().get(0).populations()).containsExactly(1);
        assertThat(Results.text(study, ResultFormat.CSV, 1)).contains("cv_species_Daphnia_pulex,cv_species_Fera,");
    }

    @Test
    void aLinkMayNameItsEnds() {
        Study study = SentFiles.study(
                "model: {kind: food-web, links: [{consumer: Snail, resource: Reed, strength: 0.1}, [Snail, Pike]]}");

        assertThat(SentFiles.describe(study)).startsWith("Reed>Snail Snail>Pike");
    }
}
