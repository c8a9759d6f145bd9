package org.trophic.engine.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.engine.Engine;
import org.trophic.engine.Results;
import org.trophic.engine.batch.DataFrame;
import org.trophic.engine.batch.DataFrames;
import org.trophic.engine.batch.ScenarioRange;
import org.trophic.engine.export.Layout;
import org.trophic.engine.export.ResultFormat;
import org.trophic.engine.study.design.TableRows;

class TableDesignsTest {
    private static final String CHAIN = """
            model: {kind: food-chain, levels: 2, ea: $ea, ma: $ma}
            outputs: [biomass]
            """;
    private static final String WITH_TABLE = CHAIN + "design: {table: t.csv}\n";

    private static Study study(String yaml, String table) {
        return SentFiles.study(yaml, "t.csv", table.replace('¶', '\n'));
    }

    private static String params(Study study) {
        return Results.of(study).stream()
                .map(result -> result.get("params").toString().replace("\"", ""))
                .collect(Collectors.joining());
    }

    private static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ea,ma¶0.5,2¶1.25,3",
                "\uFEFFea;ma\r¶0,5;2\r¶1,25;3\r¶;\r¶",
                "sep=;¶ea;ma¶0.5;2¶1.25;3",
                "\"\",\"ea\",\"ma\"¶\"7\",0.5,2¶\"9\",1.25,3",
                "\"ea\" \"ma\"¶\"1\" 0.5 2¶\"2\" 1.25 3",
                "# from the field¶$ea\t$ma¶5e-1\t+2¶¶125%\t3.0"
            })
    void eachRowIsAScenarioHoweverTheFileWasSaved(String table) {
        assertThat(params(study(WITH_TABLE, table))).isEqualTo("{ea:0.5,ma:2}{ea:1.25,ma:3}");
    }

    @Test
    void readsASheetAndSkipsWhatTheStudySays() {
        byte[] book = SentFiles.workbook(Map.of("notes", "none", "runs", "June\nid,ea,ma\n1,0.5,2\n\n2,1.25,3"));
        Study study = SentFiles.study(
                CHAIN + "design: {table: {file: t.xlsx, sheet: runs, skip: [id, row 1]}}", "t.xlsx", book);

        assertThat(params(study)).isEqualTo("{ea:0.5,ma:2}{ea:1.25,ma:3}");
        assertThat(SentFiles.notes(study)).contains("lines without values were left out (1): 4");
    }

    @Test
    void theSweepIsCrossedWithTheRowsAndGivesWayToAColumnOfItsName() {
        Study study = study(WITH_TABLE + "sweep: {ea: [7, 8, 9], ma: [2, 3]}", "ea¶0.5¶1");

        assertThat(params(study)).isEqualTo("{ea:0.5,ma:2}{ea:0.5,ma:3}{ea:1,ma:2}{ea:1,ma:3}");
        assertThat(SentFiles.notes(study)).contains("sweep.ea: the column of 't.csv' takes its place");
    }

    @Test
    void labelsStayText() {
        Study study = study(WITH_TABLE, "site,ea,ma¶007,1,2¶$ea,1,2¶=A1,1,2¶NA,1,2");

        assertThat(Results.of(study))
                .extracting(result -> result.at("/params/site").textValue())
                .containsExactly("007", "$ea", "=A1", "NA");
        assertThat(Results.text(study, ResultFormat.CSV, 1)).contains("\n1,007,", "\n3,'=A1,");
    }

    @Test
    void onlyTheStructuresThatOccurAreRead() {
        // Species 4 of two levels would be an error.
        String yaml = WITH_TABLE.replace("levels: 2", "levels: $levels") + "noise: [{species: $species}]";
        Study study = study(yaml, "levels,species,ea,ma¶2,1,1,1¶4,4,1,2¶2,all,1,3¶2,1,1,4");

        assertThat(LongStream.range(0, 4).mapToObj(study::structure)).containsExactly(0, 1, 2, 0);
        assertThat(Results.of(study))
                .extracting(result -> Results.numbers(result, "/biomass").length)
                .containsExactly(2, 4, 2, 2);
    }

    @Test
    void aStoredStudyKnowsNoRowsAndNeedsOnlyThePagesThatItRuns() {
        Study study = study(
                WITH_TABLE.replace("levels: 2", "levels: $levels"),
                "site,levels,ea,ma¶" + rows(50_000, i -> "s" + i + "," + (2 + i % 3) + "," + (1 + i * 1e-5) + ",2"));
        TableRows table = (TableRows) study.design().sample();
        Study stored = Study.reopen(
                        new StudySource("study.yaml", study.source().content(), Map.of()), study.resolution())
                .withPages(Map.of(
                        100,
                        DataFrames.decode(DataFrames.encode(table.page(100))).get(0))::get);
        ScenarioRange range = new ScenarioRange(100 * stored.scenariosPerPage(), TableRows.PAGE_ROWS);

        assertThat(study.resolution().length).isLessThan(2_000);
        assertThat(Engine.run(stored, range).encode())
                .isEqualTo(Engine.run(study, range).encode());
    }

    @Test
    void aTableGivenBesideTheStudyKeepsEveryBit() {
        double[] values = {0.1 + 0.2, Math.nextUp(1.0), 1e-300};
        byte[] frames = DataFrames.encode(
                new DataFrame(3, List.of(new DataFrame.Column("ea", DataFrame.Type.NUMBER, values, List.of()))));
        Study study = SentFiles.study(CHAIN + "sweep: {ma: 2}", "params:params", frames);

        List<DataFrame> results = DataFrames.decode(Results.bytes(study, ResultFormat.FRAMES, Layout.PLAIN, 1));

        assertThat(results.get(0).columns().get(1).values()).containsExactly(values);
        assertThatThrownBy(() -> SentFiles.study(CHAIN, "params:params", Arrays.copyOf(frames, 40)))
                .hasMessage("params: a frame is cut short or malformed.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ea,ma¶1,2¶-1,2¶3,2      | t.csv:3: column 'ea': expected a number above 0, but found '-1' (for model.ea).
            ea,ma¶1,2¶1,two¶3,2     | t.csv:3: column 'ma': expected a number
            ea,ma¶1,2¶1,¶3,2        | t.csv:3: column 'ma': the value is missing
            ea,ma¶1,2¶NA,NA¶3,2     | t.csv:3: column 'ea': the value is missing
            ea,ma¶1,2¶1             | t.csv:3: column 'ma': the value is missing
            ea,ma¶1,2¶1,1e999       | t.csv:3: column 'ma': the value is not finite
            ea¶1,5¶2,5              | t.csv:2: column 2: '5' stands in a column without a name
            ea,ma¶1,2¶1,2,5         | t.csv:3: column 3: '5' stands in a column without a name
            ea;ma¶0,5;2¶1;1.250     | t.csv:3: column 'ma': '1.250' could have decimals or thousands
            ea,ma,id¶1,2,3          | t.csv: column 'id': the variable 'id' is never used
            ea,ma,ma¶1,2,3          | t.csv: column 'ma': two columns have this name
            ea,ma,status¶1,2,x      | t.csv: column 'status': 'status' is already a column of the results
            1,2¶3,4                 | t.csv: column '1': '1' cannot name a variable
            ea,ma                   | t.csv: the table has no rows
            ea,mu¶1,2               | study.yaml:1: model.ma: the variable '$ma' is not defined
            """)
    void aBadCellIsAnErrorAtItsRowAndColumn(String table, String message) {
        assertThatThrownBy(() -> study(WITH_TABLE, table))
                .isInstanceOf(StudyException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void aSlipFarDownALongTableIsFoundToo() {
        String table = "ea,ma¶" + rows(30_000, i -> "1," + (i == 25_000 ? "2.5.1" : 1 + i * 1e-5));

        assertThatThrownBy(() -> study(WITH_TABLE, table))
                .hasMessage("t.csv:25002: column 'ma': expected a number, but found '2.5.1'.");
    }
}
