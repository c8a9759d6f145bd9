package org.trophic.engine.study.table;

import com.fasterxml.jackson.core.io.NumberInput;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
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

    /** The first lines, from which the table's layout and decimal mark are found. */
    private final Grid sample;

    private final DecimalMark mark;

    DesignCells(String name, byte[] bytes, FileKeys keys) {
        this.name = name;
        ForeignFormats.refuse(name, bytes);
        String head = Workbooks.isWorkbook(bytes) ? "" : head(bytes);
        Optional<Grid> whole = Workbooks.isWorkbook(bytes)
                ? Optional.of(Workbooks.read(name, bytes, keys))
                : bytes.length <= SAMPLED_CHARACTERS ? PrintedText.read(name, head, keys) : Optional.empty();
        if (whole.isPresent()) {
            sample = whole.get();
            source = lines -> scan(whole.get(), lines);
        } else {
            DataFile.noteEncoding(keys.place(), bytes);
            char separator = DelimitedText.separator(name, head, keys);
            int skipped = DelimitedText.declaration(head);
            source = lines -> DelimitedText.scan(name, reader(bytes), skipped, separator, true, lines);
            Grid.Builder first = new Grid.Builder(name);
            source.accept((line, cells) -> {
                first.add(line, cells);
                return line < SAMPLED_LINES;
            });
            sample = first.build(DelimitedText.style(head, separator));
        }
        mark = DecimalMark.of(sample, keys);
    }

    Grid sample() {
        return sample;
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
        List<String> margin = Collections.nCopies(sheet.origin().applyAsInt(0), "");
        int line = 1;
        for (DataTable.Row row : sheet.rows()) {
            while (line < row.line()) {
                lines.accept(line++, List.of());
            }
            lines.accept(
                    line++, Stream.concat(margin.stream(), row.cells().stream()).toList());
        }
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
