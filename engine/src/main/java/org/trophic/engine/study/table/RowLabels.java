package org.trophic.engine.study.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.trophic.engine.study.table.DataTable.Row;
import org.trophic.engine.study.text.CellText;
import org.trophic.engine.study.text.Heading;
import org.trophic.engine.study.text.Numbers;

/** Tells the labels of rows and columns from values, where they are numbers or have no header. */
public final class RowLabels {
    private static final Pattern COUNTER = Pattern.compile("(?:V|X|X\\.|\\[,?)?(\\d{1,4})(?:,?\\]|\\.)?");
    private static final Pattern ID = Pattern.compile("\\d++(?:\\.0++)?");

    private static final Pattern EXPONENT = Pattern.compile("\\d(?:\\.\\d++)?[eE]\\+?\\d{1,2}");

    /** Headers whose column may hold whole numbers that differ in each row, just as R's row names do. */
    private static final Pattern OF_LABELS = Pattern.compile(
            "(?:.*(?:id|code|name|no|nr|number)|from|source|site|patch|pond|lake|reach|node|species|resource|prey|consumer|predator)");

    private RowLabels() {}

    /** Whether the labels are the 1, 2, …, V1, V2, … or 0, 1, … that R and pandas make up. */
    public static boolean count(List<String> labels) {
        return IntStream.of(0, 1)
                .anyMatch(start -> IntStream.range(0, labels.size()).allMatch(i -> {
                    Matcher counter = COUNTER.matcher(labels.get(i));
                    return counter.matches() && Integer.parseInt(counter.group(1)) == start + i;
                }));
    }

    /** Whether it is a whole number, also as pandas and NumPy write one. */
    public static boolean isId(String cell) {
        return ID.matcher(cell).matches() || CellText.isWhole(withoutExponent(cell));
    }

    /** NumPy writes the id 7 as 7.000000e+00, and R writes 100000 as 1e+05. Any other cell stays as it is. */
    public static String withoutExponent(String cell) {
        double number = EXPONENT.matcher(cell).matches() ? Double.parseDouble(cell) : Double.NaN;
        return number % 1 == 0 && number < 1e15 ? Numbers.format(number) : cell;
    }

    /** Whether they are words or whole numbers, and all differ. */
    public static boolean couldBe(List<String> cells, DataTable table) {
        return cells.stream().allMatch(cell -> isId(cell) || table.isName(cell))
                && cells.stream().distinct().count() == cells.size();
    }

    /**
     * Whether the rows are longer than their header because R's write.table has none above its row names. A decimal comma or a last
     * column without a header makes them longer too, and would then put every value under the wrong header. So it takes more
     * evidence: R's quotation marks around whole numbers, or numbers of rows that the first header does not suit.
     */
    static boolean lackAHeader(TableLayout layout) {
        DataTable table = layout.table();
        List<Row> rows = layout.rows();
        Row header = layout.header().row();
        int width = header.cells().size();
        if (rows.stream().anyMatch(row -> row.cells().size() != width + 1)
                || rows.stream().noneMatch(row -> row.width() > width)) {
            return false;
        }
        List<String> first = rows.stream().map(row -> row.cell(0)).toList();
        boolean numbered = first.stream().allMatch(CellText::isWhole);
        if (!table.keys().tidies()) {
            return numbered;
        }
        if (header.cell(0).isEmpty() || !couldBe(first, table)) {
            return false;
        }
        boolean ofLabels = OF_LABELS.matcher(Heading.of(header.cell(0)).core()).matches();
        boolean wordsFollow = rows.stream().allMatch(row -> table.isName(row.cell(1)));
        boolean commas = table.style().separator() == ',';
        if (table.style().quotesWords()) {
            return numbered || (!commas && ofLabels == wordsFollow);
        }
        return numbered && (wordsFollow ? !Column.ID.fits(header.cell(0)) : !commas && !ofLabels && count(first));
    }
}
