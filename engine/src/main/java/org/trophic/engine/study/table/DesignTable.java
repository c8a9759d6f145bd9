package org.trophic.engine.study.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophic.engine.batch.DataFrames;
import org.trophic.engine.study.StudyException;
import org.trophic.engine.study.design.TableRows;
import org.trophic.engine.study.text.CellText;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.value.DataFiles;
import org.trophic.engine.study.value.ReadContext;
import org.trophic.engine.study.value.Value;

/** Reads the table of a design: a line of names, and below it a row for each point. */
public final class DesignTable {
    private static final List<String> OTHER_KEYS = List.of("cells", "header", "columns", "where", "codes");

    private final String name;
    private final FileKeys keys;
    private final DesignCells cells;

    /** The first lines. */
    private final DataTable sample;

    private final int headerLine;

    /** The lines of the sample that are no data. */
    private final BitSet asides = new BitSet();

    /** The header's cells, with an empty one over each column that has no name. */
    private final List<String> header;

    private final Set<DataTable.Row> laterTotals = new LinkedHashSet<>();

    /** Where in a line each variable stands. */
    private final int[] places;

    private final List<String> names;

    private DesignTable(String name, byte[] bytes, FileKeys keys) {
        this.name = name;
        this.keys = keys;
        cells = new DesignCells(name, bytes, keys);
        sample = new DataTable(keys, cells.sample()).without(row -> keys.skips("row " + row.line()));
        TableLayout layout = TableLayout.headed(sample);
        layout.report();
        headerLine = layout.header().row().line();
        sample.rows().forEach(row -> asides.set(row.line()));
        layout.rows().forEach(row -> asides.clear(row.line()));
        header = Stream.concat(
                        Collections.nCopies(sample.origin(0), "").stream(),
                        layout.header().row().cells().stream().map(cell -> cell.replaceFirst("^\\$", "")))
                .toList();
        places = IntStream.range(0, header.size())
                .filter(place -> !header.get(place).isEmpty() && !keys.skips(header.get(place)))
                .toArray();
        names = Arrays.stream(places).mapToObj(header::get).toList();
    }

    /** The file that the study names at this place. */
    public static TableRows named(Value place) {
        FileKeys keys = new FileKeys(place, List.of());
        for (String key : OTHER_KEYS) {
            keys.find(key).ifPresent(value -> {
                throw value.error(
                        "a design's table does not take this key",
                        "It takes file, sheet, separator, decimal, skip and keep.");
            });
        }
        String path = keys.path().text();
        return read(path, place.context().files.table(keys.path(), path), keys);
    }

    /** The file that was given beside the study, under {@code path}. */
    public static TableRows given(ReadContext context, String path) {
        String name = path.substring(DataFiles.PARAMS.length());
        Value place = Value.outside(context, "params", name);
        return read(name, context.files.table(place, path), new FileKeys(place, List.of()));
    }

    private static TableRows read(String name, byte[] bytes, FileKeys keys) {
        TableRows rows =
                DataFrames.isFrames(bytes) ? DesignFrames.read(name, bytes) : new DesignTable(name, bytes, keys).read();
        keys.checkAllUsed();
        return rows;
    }

    /** Twice over the lines, since a single word at the very end makes a column one of text. */
    private TableRows read() {
        BitSet texts = new BitSet();
        List<String> blank = forEachRow((line, row) -> {
            for (int column = texts.nextClearBit(0); column < places.length; column = texts.nextClearBit(column + 1)) {
                if (Double.isNaN(number(line, row, column)) && !CellText.isMissing(text(row, column))) {
                    texts.set(column);
                }
            }
        });
        DesignPages pages = new DesignPages(name, names, texts);
        forEachRow((line, row) -> pages.add(line, column -> number(line, row, column), column -> text(row, column)));
        keys.note("lines without values were left out", blank);
        sample.noteRows(Totals.REASON, List.copyOf(laterTotals));
        return pages.finish();
    }

    private double number(int line, List<String> row, int column) {
        if (places[column] >= row.size()) {
            return Double.NaN;
        }
        Workbooks.requireCalculated(row.get(places[column]), name, line, places[column]);
        return cells.number(row.get(places[column]), line, names.get(column));
    }

    private String text(List<String> row, int column) {
        return places[column] < row.size() ? CellText.clean(row.get(places[column])) : "";
    }

    /** Returns the blank lines that lie between rows. */
    private List<String> forEachRow(BiConsumer<Integer, List<String>> action) {
        List<String> blank = new ArrayList<>();
        int[] latest = {0};
        cells.forEachLine((line, row) -> {
            if (row.stream().allMatch(String::isBlank)) {
                if (latest[0] > 0) {
                    blank.add(line.toString());
                }
            } else if (line > headerLine && !asides.get(line) && !keys.skips("row " + line) && !isTotal(line, row)) {
                checkNoneIsUnnamed(line, row);
                action.accept(line, row);
                latest[0] = line;
            }
        });
        return blank.stream().filter(line -> Integer.parseInt(line) < latest[0]).toList();
    }

    /** The layout knows only those in the sample. Beyond it, rows may be millions, so only a first cell is looked at. */
    private boolean isTotal(int line, List<String> cells) {
        if (!Totals.isSum(cells.get(cells.size() > 1 && cells.get(0).isEmpty() ? 1 : 0))) {
            return false;
        }
        DataTable.Row row = new DataTable.Row(line, cells);
        boolean isTotal = Totals.isSum(sample, row);
        if (isTotal) {
            laterTotals.add(row);
        }
        return isTotal;
    }

    /** The first column needs no name: R and pandas write their row names there. */
    private void checkNoneIsUnnamed(int line, List<String> row) {
        for (int place = sample.origin(0) + 1; place < row.size(); place++) {
            if ((place >= header.size() || header.get(place).isEmpty())
                    && !row.get(place).isBlank()) {
                throw new StudyException(
                        name,
                        line,
                        "column " + (place + 1),
                        Names.quote(row.get(place)) + " stands in a column without a name",
                        "Give each column a header, and quote any cell that holds the separator.");
            }
        }
    }
}
