package org.trophic.engine.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.trophic.engine.study.Landscapes.study;
import static org.trophic.engine.study.SentFiles.notes;
import static org.trophic.engine.study.SentFiles.warnings;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** What a workbook holds besides plain cells. */
class WorkbooksTest {
    private static final String PONDS = "name,area,depth\nMill,7,8\nHeath,2,3";

    /** With a replacement in every part of the archive, for each pair of a pattern and its replacement. */
    private static byte[] edited(Map<String, String> sheets, String... edits) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var in = ZipFile.builder().setByteArray(SentFiles.workbook(sheets)).get();
                var out = new ZipOutputStream(bytes)) {
            for (var entry : Collections.list(in.getEntries())) {
                String xml = new String(in.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                for (int i = 0; i < edits.length; i += 2) {
                    xml = xml.replaceAll(edits[i], edits[i + 1]);
                }
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(xml.getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static Study ponds(String keys, byte[] workbook) {
        return SentFiles.study(
                Landscapes.MODEL + "landscape: {patches: {file: p.xlsx" + keys + "}}", "p.xlsx", workbook);
    }

    private static byte[] withFormula(int instead, String value, boolean asksToCalculate) throws IOException {
        return edited(
                Map.of("Sheet1", PONDS),
                "<v>" + instead + "(\\.0)?</v>",
                "<f>1+1</f>" + value,
                "</workbook>",
                (asksToCalculate ? "<calcPr fullCalcOnLoad=\"1\"/>" : "") + "</workbook>");
    }

    @Test
    void unescapesEachCharacterOnce() throws IOException {
        byte[] workbook = edited(Map.of("Sheet1", PONDS), "Mill", "Mill_x000D__x000A_pond", "Heath", "A_x005F_x000D_");
        assertThat(ponds("", workbook).setup(0).landscape().names()).containsExactly("Mill pond", "A_x000D_");
    }

    @Test
    void refusesAFormulaWithoutAValueOnlyWhereItIsRead() throws IOException {
        for (byte[] workbook : List.of(withFormula(7, "", false), withFormula(7, "<v>0</v>", true))) {
            assertThatThrownBy(() -> ponds("", workbook)).hasMessageContaining("the cell B2 has the formula '=1+1'");
            assertThatThrownBy(() -> SentFiles.study(
                            "model: {kind: food-chain, levels: 1, ea: $area, ma: $depth}\ndesign: {table: p.xlsx}",
                            "p.xlsx",
                            workbook))
                    .hasMessageContaining("the cell B2");
        }
        assertThat(Landscapes.numbers(ponds("", withFormula(8, "<v>0</v>", true))
                        .setup(0)
                        .landscape()
                        .area()))
                .isEqualTo("7 2");
        assertThat(Landscapes.numbers(ponds("", withFormula(7, "<v>5</v>", true))
                        .setup(0)
                        .landscape()
                        .area()))
                .isEqualTo("5 2");
    }

    @Test
    void aZeroThatASpreadsheetCalculatedIsAZero() throws IOException {
        Study study = ponds(", columns: {gamma: depth}", withFormula(8, "<v>0</v>", false));
        assertThat(Landscapes.numbers(study.setup(0).landscape().gamma())).isEqualTo("0 3");
    }

    @Test
    void readsAHiddenSheetOnlyIfItIsAskedFor() throws IOException {
        String[] hide = {" state=\"visible\"", "", "name=\"(?:Old|patches)\"", "$0 state=\"hidden\""};
        byte[] workbook = edited(Map.of("Old", "name\nAlder", "New", PONDS), hide);
        assertThat(notes(ponds("", workbook)))
                .contains("(2): Mill; Heath", "hidden sheets, ignored unless named under 'sheet' (1): Old");
        assertThat(notes(ponds(", sheet: Old", workbook))).contains("(1): Alder");
        assertThat(warnings(ponds("", edited(Map.of("patches", PONDS, "New", PONDS), hide))))
                .contains("it is hidden");
    }

    @Test
    void namesStrictOpenXml() throws IOException {
        byte[] strict = edited(
                Map.of("Sheet1", PONDS),
                "schemas.openxmlformats.org/(officeDocument|spreadsheetml)/2006",
                "purl.oclc.org/ooxml/$1");
        assertThatThrownBy(() -> ponds("", strict))
                .hasMessageContainingAll("Strict Open XML", "ordinary Excel workbook");
    }
}
