package org.trophic.engine.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.trophic.engine.study.Landscapes.distances;
import static org.trophic.engine.study.Landscapes.landscape;
import static org.trophic.engine.study.Landscapes.study;
import static org.trophic.engine.study.SentFiles.notes;
import static org.trophic.engine.study.SentFiles.warnings;
import static org.trophic.engine.study.SentFiles.web;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.engine.setup.Landscape;

/** Titles, units, totals, comments and row names are found alike in every kind of table. */
class TableLayoutTest {
    /** Each takes the header and two rows of a table of names and two numbers, and lays them out. */
    private static final Map<String, UnaryOperator<List<String>>> LAYOUTS = Map.of(
            "title", lines -> join(List.of("Survey of June,,", "Exported,2024,", ""), lines),
            "comments",
                    lines -> join(
                            Collections.nCopies(60, "# From the field, checked"), lines, List.of("# end, at last")),
            "units", lines -> join(lines.subList(0, 1), List.of(",(g),km2"), lines.subList(1, 3)),
            "formats", lines -> join(lines.subList(0, 1), List.of("15s,8n,8n"), lines.subList(1, 3)),
            "total", lines -> join(lines, List.of("Total,3.5,7")),
            "mean", lines -> join(lines, List.of("Mean of all,1.75,3.5", "SD,0.35,0.71")),
            "footnote", lines -> join(lines, List.of("", "Source: our own counts")),
            "header again", lines -> join(lines.subList(0, 2), lines.subList(0, 1), lines.subList(2, 3)),
            "marked header", lines -> join(List.of("# " + lines.get(0)), lines.subList(1, 3)),
            "row names", lines -> List.of(lines.get(0), "\"4\"," + lines.get(1), "\"9\"," + lines.get(2)));

    @SafeVarargs
    private static List<String> join(List<String>... parts) {
        return Stream.of(parts).flatMap(List::stream).toList();
    }

    static Set<String> layouts() {
        return LAYOUTS.keySet();
    }

    private static String table(String layout, String header) {
        return String.join("¶", LAYOUTS.get(layout).apply(List.of(header, "Reed,1.5,3", "Snail,2,4")));
    }

    private static String design(String table) {
        Study study = SentFiles.study(
                "model: {kind: food-chain, levels: 2, ea: $ea, ma: $ma}\ndesign: {table: t}",
                "t",
                table.replace('¶', '\n'));
        return LongStream.range(0, study.scenarioCount())
                .mapToObj(scenario -> study.design().point(scenario))
                .map(point -> point[point.length - 2] + " " + point[point.length - 1])
                .collect(Collectors.joining(", "));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void servesPatchesNodesAndDesigns(String layout) {
        assertThat(Landscapes.describe(landscape("patches: f", table(layout, "name,area,gamma"))))
                .isEqualTo("[Reed, Snail] / Reed-Snail / 1 / 1.5 2 / 3 4 / 1 1");
        assertThat(SentFiles.describe(
                        Study.read(web("links: [[Reed, Snail]], nodes: n", "", table(layout, "name,biomass,depth")))))
                .isEqualTo("Reed>Snail = 1.5 2");
        assertThat(design(table(layout, "name,ea,ma"))).isEqualTo("1.5 3.0, 2.0 4.0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"title", "comments", "units", "footnote", "marked header"})
    void servesMatrices(String layout) {
        String matrix =
                String.join("¶", LAYOUTS.get(layout).apply(List.of("site,Reed,Snail", "Reed,0,2.5", "Snail,2.5,0")));
        assertThat(Landscapes.describe(landscape("distances: f", matrix)))
                .startsWith("[Reed, Snail] / Reed-Snail / 2.5 /");
        assertThat(SentFiles.describe(Study.read(web("links: l", matrix, ""))))
                .isEqualTo("Reed>Snail Snail>Reed = 1 1");
    }

    @Test
    void saysWhatItLeftOut() {
        assertThat(notes(study("patches: f", "Ponds¶name,area¶,ha¶A,1¶B,2¶# C,3¶Total,3")))
                .contains(
                        "above the header, ignored (1): row 1",
                        "units, which are not converted (1): row 3",
                        "comments, ignored (1): row 6",
                        "totals, left out unless listed under 'keep' (1): row 7");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            `# ea ma¶1.5e+00 3.0e+00¶2.0e+00 4.0e+00`         | 1.5 3.0, 2.0 4.0
            `# Drawn by SALib¶# ea ma¶1.5	3¶2	4`             | 1.5 3.0, 2.0 4.0
            `#ea,ma¶1.5,3¶2,4`                                | 1.5 3.0, 2.0 4.0
            `   ea¶1 1.5¶2 2.0¶  ma¶1  3¶2  4`                | 1.5 3.0, 2.0 4.0
            year,ea,ma¶Dry,1,1¶Wet,4,3¶Average,2,2            | 1.0 1.0, 4.0 3.0, 2.0 2.0
            ea,ma¶-,-¶1.5,3¶2,4¶3,5                           | 1.5 3.0, 2.0 4.0, 3.0 5.0
            level,ea,ma¶low,1,1¶mean,2,2¶high,3,3             | 1.0 1.0, 2.0 2.0, 3.0 3.0
            """)
    void readsTheTableOfADesign(String table, String points) {
        assertThat(design(table)).isEqualTo(points);
    }

    @Test
    void findsATotalBelowALongTable() {
        String table = "site,ea,ma¶" + "A,1,2¶".repeat(3_000) + "Total,3000,6000";
        assertThat(design(table)).doesNotContain("3000").endsWith("1.0 2.0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,area¶1,54,2¶2,8,5",
                "id\tarea¶1\t54\t3¶2\t8\t4",
                "id,name¶1,Teal,54¶2,Smew,8",
                "x\ty¶3\t5\t1¶7\t8\t2",
                "\"\",\"name\",\"area\"¶\"1\",\"Teal\",1,2¶\"2\",\"Smew\",3,4",
                "\"id\",\"area\"¶\"1\",\"54.2\",\"dry\"¶\"2\",\"8.5\",\"wet\"",
                "name,area¶Teal,1,2¶Smew,3,4"
            })
    void refusesLongerRowsUnlessTheyClearlyStartWithRowNames(String table) {
        assertThatThrownBy(() -> study("patches: f", table))
                .hasMessageMatching("f:2: the row has \\d cells, but the header.*");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"name\" \"area\"¶\"1\" \"Teal\" 3¶\"2\" \"Smew\" 4",
                "name,area¶1,Teal,3¶2,Smew,4",
                "\"area\" \"depth\"¶\"Teal\" 3 9¶\"Smew\" 4 9",
                "  name area¶1 Teal    3¶2 Smew    4"
            })
    void takesRowNamesWhereTheyAreClear(String table) {
        assertThat(Landscapes.describe(landscape("patches: f", table)))
                .startsWith("[Teal, Smew] / Teal-Smew / 1 / 3 4 /");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "> dist(ponds)¶          Mill pond  B¶B               1.5   ¶Reed pond       2.5 30",
                "##           Mill pond¶## B               1.5¶## Reed pond       2.5¶##            B¶## B           ¶## Reed pond 30",
                "          Mill pond   B Reed pond¶Mill pond           1.5       2.5¶B               1.5          30.0¶Reed pond       2.5  30",
                "           Mill pond     B  \\¶Mill pond        0.0   1.5¶B                1.5   0.0¶Reed pond        2.5  30.0¶¶"
                        + "           Reed pond¶Mill pond        2.5¶B               30.0¶Reed pond        0.0"
            })
    void cutsAPrintWhereItsHeadersEnd(String print) {
        assertThat(landscape("distances: f", print).names()).containsExactly("Mill pond", "B", "Reed pond");
        assertThat(distances(landscape("distances: f", print))).isEqualTo("1.5 2.5 30");
    }

    @Test
    void takesTheFinerOfTwoPrintsOfADistance() {
        assertThat(distances(landscape("distances: f", ",A,B¶A,0,158.6496¶B,158.64962,0")))
                .isEqualTo("158.64962");
        assertThatThrownBy(() -> study("distances: f", ",A,B¶A,0,158.64961¶B,158.64964,0"))
                .hasMessageContaining("the same both ways");
    }

    @Test
    void joinsTheBlocksOfAWebsMatrix() {
        String print =
                "     [,1] [,2]¶[1,]    0    1¶[2,]    0    0¶[3,]    0    0¶     [,3]¶[1,]    0¶[2,]    1¶[3,]    0";
        assertThat(SentFiles.describe(Study.read(web("links: l", print, "")))).isEqualTo("1>2 2>3 = 1 1 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            distances: f                        | 0.0 1.0 2.0 3.0¶1.0 0 1.5 2.5¶2.0 1.5 0 1.2¶3.0 2.5 1.2 0 | [] 1.5 2.5 1.2          | false
            distances: f                        | 0,4,7,9¶4,0,840,920¶7,840,0,370.5¶9,920,370.5,0            | [4, 7, 9] 840 920 370.5 | false
            distances: f                        | 0 1 2 3¶1 0 84 92¶2 84 0 37¶3 92 37 0                      | [] 84 92 37             | false
            distances: f                        | 0e+00 4e+00 7e+00 9e+00¶4e+00 0 840 920¶7e+00 840 0 370.5¶9e+00 920 370.5 0 | [4, 7, 9] 840 920 370.5 | false
            distances: f                        | 0 71 72 73¶71 0 5 7¶72 5 0 6¶73 7 6 0                      | [71, 72, 73] 5 7 6      | false
            distances: f                        | 0 1 2¶1 0 11.5¶2 11.5 0                                    | [] 11.5                 | false
            distances: f, patches: 2            | 0 1 2¶1 0 1.5¶2 1.5 0                                      | [] 1.5                  | false
            distances: {file: f, header: true}  | 0 4 7¶4 0 5¶7 5 0                                          | [4, 7] 5                | false
            distances: f                        | 0 4 7¶4 0 5¶7 5 0                                          | [] 4 7 5                | false
            distances: f                        | 0 1 2¶1 0 1.5¶2 1.5 0                                      | [] 1 2 1.5              | true
            distances: f                        | 0 1 2 3¶1 0 1 2¶2 1 0 1¶3 2 1 0                            | [] 1 2 3 1 2 1          | true
            distances: {file: f, header: false} | 0 1 2 3¶1 0 1 2¶2 1 0 1¶3 2 1 0                            | [] 1 2 3 1 2 1          | false
            """)
    void tellsIdsAroundAMatrixFromDistancesOrWarns(String keys, String file, String expected, boolean warns) {
        Study study = study(keys, file);
        Landscape landscape = study.setup(0).landscape();
        assertThat(landscape.names() + " " + distances(landscape)).isEqualTo(expected);
        assertThat(warnings(study).contains("could be ids")).isEqualTo(warns);
    }

    @Test
    void findsIdsAroundAWebsMatrixToo() {
        assertThat(SentFiles.describe(Study.read(web("links: l", "0,1,2,3¶1,0,1,0¶2,0,0,1¶3,0,0,0", ""))))
                .isEqualTo("1>2 2>3 = 1 1 1");
    }
}
