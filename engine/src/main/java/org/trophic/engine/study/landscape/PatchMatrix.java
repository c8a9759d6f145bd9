package org.trophic.engine.study.landscape;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophic.engine.study.table.DataTable;
import org.trophic.engine.study.table.MatrixTable;
import org.trophic.engine.study.table.RowLabels;
import org.trophic.engine.study.text.CellText;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.value.Value;

/** A matrix in a file, with the patch of each row and column. Its <i>places</i> count the patches in the file's own order. */
final class PatchMatrix {
    interface CellReader {
        double read(DataTable.Row row, int column);
    }

    private final MatrixTable cells;
    private final DataTable table;
    private final int[] rowPlaces;
    private final int[] columnPlaces;
    private final Patches patches;
    private final int[] patchOf;

    /** {@code labels} are by place, or empty. */
    private PatchMatrix(MatrixTable cells, int[] rowPlaces, int[] columnPlaces, List<String> labels, Patches known) {
        this.cells = cells;
        this.rowPlaces = rowPlaces;
        this.columnPlaces = columnPlaces;
        table = cells.table();
        Value source = table.keys().place();
        if (labels.isEmpty() || (RowLabels.count(labels) && !labels.stream().allMatch(known::isLabel))) {
            int size = 1
                    + IntStream.concat(Arrays.stream(rowPlaces), Arrays.stream(columnPlaces))
                            .max()
                            .orElseThrow();
            patches = known.orElse(size, source, Place.of(table, cells.rows().get(0)));
            patchOf = IntStream.range(0, size).toArray();
        } else {
            patches = known.orElse(labels, source);
            patchOf = IntStream.range(0, labels.size())
                    .map(place -> patches.find(labels.get(place), rowOf(place)))
                    .toArray();
            checkEachPatchOnce();
        }
    }

    static PatchMatrix ofSquare(MatrixTable found, Patches known) {
        MatrixTable cells = tidied(found);
        cells.requireSquare("A matrix of patches has a row and a column for each patch.");
        return byLabels(cells, known);
    }

    /** A triangle without its diagonal may lack the first row and the last column, as in R, or the reverse. */
    static PatchMatrix ofTriangleOrSquare(MatrixTable found, Patches known) {
        MatrixTable cells = tidied(found);
        int size = cells.rows().size();
        if (cells.rowNames().isEmpty() && cells.columnNames().isEmpty()) {
            if (isStaircase(cells, 0, true)) {
                return new PatchMatrix(
                        cells, from(1, size), from(0, Math.min(size + 1, cells.columns())), List.of(), known);
            }
            if (isStaircase(cells, 0, false)) {
                return new PatchMatrix(cells, from(0, size), from(1, size), List.of(), known);
            }
            if (isStaircase(cells, 1, false)) {
                return new PatchMatrix(cells, from(0, size), from(0, size + 1), List.of(), known);
            }
        }
        if (cells.rowNames().isEmpty() || Math.abs(cells.columns() - size) > 1) {
            cells.requireSquare(
                    "A matrix of distances has a row and a column for each patch. A list has the columns from, to and distance.");
        }
        return byLabels(cells, known);
    }

    /** Whether just one triangle is filled, with an edge that starts in the column {@code shift} and is no diagonal of zeros. */
    private static boolean isStaircase(MatrixTable cells, int shift, boolean lower) {
        int size = cells.rows().size();
        DataTable table = cells.table();
        return cells.columns() >= size + shift
                && (lower || cells.columns() == size + shift)
                && IntStream.range(0, size)
                        .allMatch(row -> IntStream.range(0, cells.columns())
                                .allMatch(column -> table.isMissing(cells.cell(row, column))
                                        == (lower ? column > row : column < row + shift)))
                && IntStream.range(0, size)
                                        .filter(row -> table.isZero(cells.cell(row, row + shift)))
                                        .count()
                                * 2
                        < size;
    }

    private static int[] from(int first, int count) {
        return IntStream.range(first, first + count).toArray();
    }

    /** Without the patches that the study skips, and with the names that R has changed turned back. */
    private static MatrixTable tidied(MatrixTable found) {
        DataTable table = found.table();
        for (int i = 0; i < found.rows().size(); i++) {
            DataTable.Row row = found.rows().get(i);
            if (!found.rowNames().isEmpty()
                    && CellText.isMissing(found.rowNames().get(i))) {
                throw table.error(row, "the row has no name", "Name its patch, or leave it out with 'skip'.");
            }
        }
        found.refuseLongRows();
        if (found.columns() == 0) {
            throw headerOf(found).error("the matrix has no values", "");
        }
        if (found.columnNames().stream().anyMatch(CellText::isMissing)) {
            throw headerOf(found).error("a column has no name", "Name its patch, or leave it out with 'skip'.");
        }
        List<String> rows = found.rowNames();
        List<String> columns = found.namedAlike().columnNames();
        boolean square = found.rows().size() == found.columns();
        // Where only one side counts, R or pandas made it up.
        if (square
                && !rows.isEmpty()
                && !isShifted(rows, columns)
                && !isShifted(columns, rows)
                && !Set.copyOf(rows).equals(Set.copyOf(columns))) {
            if (RowLabels.count(columns)) {
                columns = rows;
            } else if (RowLabels.count(rows)) {
                rows = columns;
            }
        }
        Predicate<String> kept = name -> !table.keys().skips(name) && !Patches.isSum(name, table.keys());
        table.keys()
                .note(
                        "left out as no patch, unless listed under 'keep'",
                        Stream.concat(rows.stream(), columns.stream())
                                .filter(name -> Patches.isSum(name, table.keys()))
                                .distinct()
                                .toList());
        return new MatrixTable(table, found.rows(), found.valueColumns(), "", rows, columns)
                .namedAlike()
                .only(kept, kept);
    }

    /** Whether {@code later} starts with the second of {@code earlier}, and goes one further. */
    private static boolean isShifted(List<String> earlier, List<String> later) {
        int size = earlier.size();
        return size > 1
                && later.size() == size
                && !earlier.contains(later.get(size - 1))
                && IntStream.range(1, size)
                        .allMatch(i -> Patches.spelling(earlier.get(i)).equals(Patches.spelling(later.get(i - 1))));
    }

    private static PatchMatrix byLabels(MatrixTable cells, Patches known) {
        List<String> rows = cells.rowNames();
        List<String> columns = cells.columnNames();
        if (columns.isEmpty()) {
            if (cells.columns() > cells.rows().size()) {
                cells.requireSquare("A matrix of patches has a row and a column for each patch.");
            }
            return new PatchMatrix(cells, from(0, cells.rows().size()), from(0, cells.columns()), rows, known);
        }
        List<String> labels = isShifted(columns, rows)
                ? Stream.concat(Stream.of(columns.get(0)), rows.stream()).toList()
                : isShifted(rows, columns)
                        ? Stream.concat(rows.stream(), Stream.of(columns.get(columns.size() - 1)))
                                .toList()
                        : columns.size() > rows.size() ? columns : rows;
        DataTable table = cells.table();

        Patches places = Patches.listed(labels.size(), labels, List.of());
        return new PatchMatrix(
                cells,
                places(rows, "row", places, row -> Place.of(table, cells.rows().get(row))),
                places(columns, "column", places, column -> headerOf(cells)),
                labels,
                known);
    }

    private static Place headerOf(MatrixTable cells) {
        return Place.of(cells.table(), cells.top());
    }

    private static int[] places(List<String> labels, String side, Patches all, IntFunction<Place> where) {
        int[] places = new int[labels.size()];
        BitSet seen = new BitSet();
        for (int i = 0; i < places.length; i++) {
            String label = labels.get(i);
            places[i] = all.names().isEmpty() || all.isLabel(label) ? all.indexOf(label) : Patches.NONE;
            if (places[i] == Patches.NONE) {
                throw where.apply(i)
                        .error(
                                "the " + side + " " + Names.quote(label) + " has no "
                                        + (side.equals("row") ? "column" : "row") + " of that name",
                                "Name the same patches on both sides. " + Names.suggest(label, all.names()));
            }
            if (seen.get(places[i])) {
                throw where.apply(i)
                        .error("the " + side + " " + Names.quote(label) + " is listed twice", "Keep one of the two.");
            }
            seen.set(places[i]);
        }
        return places;
    }

    private void checkEachPatchOnce() {
        BitSet seen = new BitSet();
        for (int place = 0; place < patchOf.length; place++) {
            if (seen.get(patchOf[place])) {
                throw rowOf(place).error(patches.describe(patchOf[place]) + " is listed twice", "Keep one of the two.");
            }
            seen.set(patchOf[place]);
        }
        if (patchOf.length < patches.count()) {
            throw rowOf(0).error(
                            "the matrix lacks " + patches.describe(seen.nextClearBit(0)),
                            "Give it a row and a column, or take it out of 'patches'.");
        }
    }

    DataTable table() {
        return table;
    }

    Patches patches() {
        return patches;
    }

    /** By place. */
    int[] patchOf() {
        return patchOf;
    }

    /** The first row, for a place that has only a column. */
    Place rowOf(int place) {
        return (problem, suggestion) -> {
            int row = IntStream.range(0, rowPlaces.length)
                    .filter(i -> rowPlaces[i] == place)
                    .findFirst()
                    .orElse(0);
            return table.error(cells.rows().get(row), problem, suggestion);
        };
    }

    /** By place and place, with {@code absent} where the file has no cell. */
    double[][] values(double absent, CellReader reader) {
        double[][] values = new double[patchOf.length][patchOf.length];
        Arrays.stream(values).forEach(row -> Arrays.fill(row, absent));
        for (int row = 0; row < rowPlaces.length; row++) {
            for (int column = 0; column < columnPlaces.length; column++) {
                values[rowPlaces[row]][columnPlaces[column]] =
                        reader.read(cells.rows().get(row), cells.valueColumns().get(column));
            }
        }
        return values;
    }
}
