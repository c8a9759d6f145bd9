package org.trophic.engine.study.landscape;

import static org.trophic.engine.study.table.Header.ABSENT;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.study.table.Column;
import org.trophic.engine.study.table.ColumnTable;
import org.trophic.engine.study.table.DataTable;
import org.trophic.engine.study.table.RowLabels;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.text.Heading;
import org.trophic.engine.study.text.Names;

/** Finds the two columns of a table that say where its patches lie. They are sought as a pair, since a lone X is R's row number. */
final class CoordinateColumns {
    private record Axes(Column x, Column y, boolean degrees) {}

    private record Pair(Axes axes, int x, int y) {}

    private static final List<Axes> KINDS = List.of(
            new Axes(PatchColumns.LON, PatchColumns.LAT, true),
            new Axes(PatchColumns.X, PatchColumns.Y, false),
            new Axes(PatchColumns.EASTING, PatchColumns.NORTHING, false));

    private final ColumnTable columns;
    private final DataTable table;

    private CoordinateColumns(ColumnTable columns) {
        this.columns = columns;
        table = columns.table();
    }

    /** Null if the table has none. */
    static @Nullable Coordinates read(ColumnTable columns) {
        CoordinateColumns reader = new CoordinateColumns(columns);
        Pair pair = reader.choose();
        return pair == null ? null : reader.read(pair);
    }

    private @Nullable Pair choose() {
        List<Pair> sought = KINDS.stream()
                .filter(axes -> isNamed(axes) || KINDS.stream().noneMatch(this::isNamed))
                .map(axes -> new Pair(axes, columns.find(axes.x), columns.find(axes.y)))
                .toList();
        List<Pair> whole = sought.stream()
                .filter(pair -> pair.x != ABSENT && pair.y != ABSENT)
                .toList();
        if (whole.isEmpty()) {
            sought.forEach(this::refuseHalf);
            return null;
        }
        Pair first = whole.get(0);
        for (Pair other : whole) {
            if (other.x != first.x || other.y != first.y || other.axes.degrees != first.axes.degrees) {
                throw table.error(
                        columns.header().row(),
                        "there are two kinds of coordinates, " + describe(first) + ", and " + describe(other),
                        "Choose one: " + naming(first) + " gives distances in " + unit(first) + ", and " + naming(other)
                                + " in " + unit(other) + ".");
            }
        }
        return first;
    }

    private boolean isNamed(Axes axes) {
        return table.keys().named(axes.x).isPresent()
                || table.keys().named(axes.y).isPresent();
    }

    private void refuseHalf(Pair pair) {
        int found = Math.max(pair.x, pair.y);
        if (found == ABSENT) {
            return;
        }
        // Alone, these are how long a patch is, and R's row numbers.
        boolean innocent = Heading.of(header(found)).core().equals("long")
                || (header(found).equals("X")
                        && RowLabels.count(columns.cells(found).toList()));
        if (isNamed(pair.axes) || !innocent) {
            String missing = (pair.x == ABSENT ? pair.axes.x : pair.axes.y).key();
            throw table.error(
                    columns.header().row(),
                    Names.quote(header(found)) + " is one coordinate, but no column is known as the other, " + missing,
                    "Name it, as in " + table.keys().with("columns: {" + missing + ": HEADER}")
                            + ", or leave the first out with 'skip'.");
        }
    }

    private Coordinates read(Pair pair) {
        boolean degrees = pair.axes.degrees;
        double[] y = numbers(columns.take(pair.y, pair.axes.y.key()), degrees ? Coordinates.LATITUDE : Bounds.ANY);
        double[] x = numbers(columns.take(pair.x, pair.axes.x.key()), degrees ? Coordinates.LONGITUDE : Bounds.ANY);
        table.note(describe(pair) + " are read as " + (degrees ? "degrees" : "points on a plane")
                + ", so distances are in " + unit(pair));
        if (!degrees && !isNamed(pair.axes) && (couldBeDegrees(x, y) || couldBeDegrees(y, x))) {
            Pair onTheGlobe = couldBeDegrees(x, y)
                    ? new Pair(KINDS.get(0), pair.x, pair.y)
                    : new Pair(KINDS.get(0), pair.y, pair.x);
            table.note(describe(pair) + " could be degrees; if they are, write " + naming(onTheGlobe));
        }
        return new Coordinates(degrees, x, y);
    }

    private static boolean couldBeDegrees(double[] longitude, double[] latitude) {
        return Arrays.stream(longitude).allMatch(Coordinates.LONGITUDE::allow)
                && Arrays.stream(latitude).allMatch(Coordinates.LATITUDE::allow)
                && Stream.of(longitude, latitude)
                        .flatMapToDouble(Arrays::stream)
                        .anyMatch(value -> value % 1 != 0);
    }

    private double[] numbers(int column, Bounds bounds) {
        return columns.rows().stream()
                .mapToDouble(row -> number(row, column, bounds))
                .toArray();
    }

    private double number(DataTable.Row row, int column, Bounds bounds) {
        String cell = row.cell(column);
        if (table.isMissing(cell)) {
            throw Cells.missing(columns, row, column);
        }
        double number = table.isNumber(cell) ? table.number(row, column, Bounds.ANY) : Double.NaN;
        if (bounds.allow(number)) {
            return number;
        }
        throw table.error(
                row,
                Names.quote(header(column)) + ": expected " + bounds.description() + ", but found " + Names.quote(cell),
                Double.isNaN(number)
                        ? "Write a plain number; degrees are decimal, and negative in the south and the west."
                        : "If latitude and longitude are swapped, or are x and y on a map, say so under 'columns'.");
    }

    private String header(int column) {
        return columns.header().describe(column);
    }

    private String describe(Pair pair) {
        return Names.quote(header(pair.x)) + " and " + Names.quote(header(pair.y));
    }

    private static String unit(Pair pair) {
        return pair.axes.degrees ? "km" : "the unit of the coordinates";
    }

    private String naming(Pair pair) {
        return table.keys()
                .with("columns: {" + pair.axes.x.key() + ": " + Names.forYaml(header(pair.x)) + ", " + pair.axes.y.key()
                        + ": " + Names.forYaml(header(pair.y)) + "}");
    }
}
