package org.trophic.engine.study.table;

import com.fasterxml.jackson.core.io.NumberInput;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.trophic.engine.study.design.TableRows;
import org.trophic.engine.study.text.CellText;
import org.trophic.engine.study.text.Encodings;
import org.trophic.engine.study.text.Names;

/** The cells of a design's table, line by line. Unlike other data files it may have millions, so they are never all held. */
final class DesignCells {
    private static final int SAMPLED_CHARACTERS = 1 << 18;
    private static final int SAMPLED_LINES = 2_000;

    private final String name;
    private final Consumer<DelimitedText.Lines> source;
    private final DecimalMark mark;
    private final char separator;

    DesignCells(String name, byte[] bytes, FileKeys keys) {
        this.name = name;
        if (Workbooks.isWorkbook(bytes)) {
            Grid sheet = Workbooks.read(
                    name,
                    keys.path(),
                    bytes,
                    keys.find("sheet").orElse(null),
                    keys.place().lastKey());
            source = lines -> scan(sheet, lines);
            mark = DecimalMark.of(sheet, keys);
            separator = sheet.separator();
            return;
        }
        DataFile.noteEncoding(keys.place(), bytes);
        String head = head(bytes);
        separator = DelimitedText.separator(name, head, keys);
        source = lines -> DelimitedText.scan(name, reader(bytes), DelimitedText.declaration(head), separator, lines);
        Grid.Builder sample = new Grid.Builder(name);
        source.accept((line, cells) -> {
            sample.add(line, cells);
            return line < SAMPLED_LINES;
        });
        mark = DecimalMark.of(sample.build(separator), keys);
    }

    /** Whole lines, if there are any. */
    private static String head(byte[] bytes) {
        String text = Encodings.decode(Arrays.copyOf(bytes, Math.min(bytes.length, SAMPLED_CHARACTERS)));
        return bytes.length <= SAMPLED_CHARACTERS || !text.contains("\n")
                ? text
                : text.substring(0, text.lastIndexOf('\n'));
    }

    private static Reader reader(byte[] bytes) {
        try {
            return Encodings.reader(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A sheet has dropped its rows without values, which the reader must learn of. */
    private static void scan(Grid sheet, DelimitedText.Lines lines) {
        int line = 1;
        for (DataTable.Row row : sheet.rows()) {
            while (line < row.line()) {
                lines.accept(line++, List.of());
            }
            lines.accept(line++, row.cells());
        }
    }

    boolean isSplitAtCommas() {
        return separator == ',';
    }

    void forEachLine(BiConsumer<Integer, List<String>> action) {
        source.accept((line, cells) -> {
            action.accept(line, cells);
            return true;
        });
    }

    /** NaN if the cell holds text, or nothing. */
    double number(String cell, int line, String column) {
        if (mark.mark() == '.' && isPlain(cell)) {
            try {
                return NumberInput.parseDouble(cell, true);
            } catch (NumberFormatException notANumber) {
                return Double.NaN;
            }
        }
        String clean = CellText.clean(cell);
        double number = mark.parse(clean, false);
        if (Double.isNaN(number) && mark.isDoubtful(clean)) {
            throw TableRows.error(
                    name,
                    line,
                    column,
                    Names.quote(clean) + " could have decimals or thousands",
                    "Write it without a thousands mark, or name the decimal mark, as in design: {table: {file: FILE, decimal: comma}}.");
        }
        return number;
    }

    /** Nearly every cell is, and is then spared the patterns for other ways to write a number. */
    private static boolean isPlain(String cell) {
        int points = 0;
        for (int i = 0; i < cell.length(); i++) {
            char character = cell.charAt(i);
            points += character == '.' ? 1 : 0;
            if ((character < '0' || character > '9') && ".-+eE".indexOf(character) < 0) {
                return false;
            }
        }
        return !cell.isEmpty() && points <= 1;
    }
}
