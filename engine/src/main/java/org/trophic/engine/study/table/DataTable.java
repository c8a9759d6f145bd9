package org.trophic.engine.study.table;

import java.util.ArrayList;
import java.util.List;
import org.trophic.engine.study.Limits;
import org.trophic.engine.study.StudyException;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.text.CellText;
import org.trophic.engine.study.text.Encodings;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.text.Numbers;
import org.trophic.engine.study.value.Section;
import org.trophic.engine.study.value.Value;

/** The cells of a data file, trimmed, without its empty rows and the empty columns to its left. */
public final class DataTable {

    /** {@code line} is the line of a text file or the row of a sheet, from 1. */
    public record Row(int line, List<String> cells) {
        public String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        /** The number of cells up to the last that is not blank. */
        int width() {
            int width = cells.size();
            while (width > 0 && cells.get(width - 1).isEmpty()) {
                width--;
            }
            return width;
        }

        public int filled() {
            return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
        }
    }

    /** Collects a file's rows, within the limit on its size. */
    static final class Builder {
        private final String file;
        private final List<Row> rows = new ArrayList<>();
        private long cells;

        Builder(String file) {
            this.file = file;
        }

        void add(int line, List<String> raw) {
            List<String> cleaned = raw.stream().map(CellText::clean).toList();
            if (cleaned.stream().allMatch(CellText::isMissing)) {
                return;
            }
            cells += raw.size();
            if (cells > Limits.CELLS) {
                throw new StudyException(
                        file,
                        line,
                        "",
                        "the table has more than the limit of " + Numbers.count(Limits.CELLS) + " cells",
                        "");
            }
            rows.add(new Row(line, cleaned));
        }

        boolean isEmpty() {
            return rows.isEmpty();
        }

        DataTable build(boolean semicolons) {
            if (rows.isEmpty()) {
                throw new StudyException(file, 0, "", "the table is empty", "");
            }
            int margin = rows.stream()
                    .mapToInt(row ->
                            (int) row.cells.stream().takeWhile(String::isEmpty).count())
                    .min()
                    .orElseThrow();
            rows.replaceAll(row -> new Row(row.line, row.cells.subList(margin, row.cells.size())));
            return new DataTable(file, rows, semicolons);
        }
    }

    private final String file;
    private final List<Row> rows;
    private final DecimalMark mark;

    private DataTable(String file, List<Row> rows, boolean semicolons) {
        this.file = file;
        this.rows = rows;
        mark = DecimalMark.of(rows.stream().flatMap(row -> row.cells.stream()), semicolons);
    }

    /** The table that a study names by a path, or by {@code {file, sheet}}. */
    public static DataTable named(Value value) {
        Section place = value.isMapping() ? value.section("file", "sheet") : null;
        Value path = place == null ? value : place.get("file");
        Value sheet = place == null ? null : place.find("sheet").orElse(null);
        byte[] content = value.context().files.content(path);
        return value.context()
                .parsedOnce(
                        List.of(path.text(), value.lastKey(), sheet == null ? "" : sheet.text()),
                        DataTable.class,
                        () -> {
                            if (Workbooks.isWorkbook(content)) {
                                return Workbooks.read(path, content, sheet, value.lastKey());
                            }
                            if (sheet != null) {
                                throw sheet.error(
                                        Names.quote(path.text()) + " is not a workbook, so it has no sheets",
                                        "Remove the key.");
                            }
                            if (Encodings.isGuessed(content)) {
                                path.note(
                                        "the file is not UTF-8, so it was read as Windows-1252; check the names with accents");
                            }
                            return DelimitedText.read(path.text(), content);
                        });
    }

    public List<Row> rows() {
        return rows;
    }

    public double number(Row row, int column, Bounds bounds) {
        String cell = row.cell(column);
        double number = mark.parse(cell);
        if (bounds.allow(number)) {
            return number;
        }
        String place = "column " + (column + 1) + ": ";
        if (mark.isAmbiguous(cell)) {
            throw error(
                    row,
                    place + Names.quote(cell) + " could have decimals or thousands",
                    "Save the file without thousands separators, and with one kind of decimal mark.");
        }
        throw error(
                row,
                place + "expected " + bounds.description() + ", but found "
                        + (cell.isEmpty() ? "nothing" : Names.quote(cell)),
                CellText.isMissing(cell) ? "A missing value is not taken for 0: fill it in." : "");
    }

    public void checkIsNoSum(Row row, String species) {
        if (List.of("total", "totals", "sum").contains(Names.plain(species))) {
            throw error(row, Names.quote(species) + " looks like a sum, not a species", "Remove it, or rename it.");
        }
    }

    public StudyException error(Row row, String problem, String suggestion) {
        return new StudyException(file, row.line, "", problem, suggestion);
    }
}
