package org.trophic.engine.study.landscape;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.study.StudyException;
import org.trophic.engine.study.table.ColumnTable;
import org.trophic.engine.study.table.DataTable;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.value.DistanceNeeds;

/** Reads where the patches of a table lie. */
final class CoordinateColumns {
    /** {@code loose} coordinates have none of the usual headers, and so give way to the lengths of links. */
    record Found(@Nullable Coordinates coordinates, boolean loose) {}

    private final ColumnTable columns;
    private final DataTable table;
    private final CoordinateSearch search;

    CoordinateColumns(ColumnTable columns) {
        this.columns = columns;
        table = columns.table();
        search = new CoordinateSearch(columns);
    }

    /**
     * @param features whether the file is GeoJSON, whose points count before any of its properties
     * @param measured whether the landscape has other distances, so that only the usual headers are heeded
     */
    Found read(boolean features, boolean measured) {
        List<CoordinatePair> points = features && !search.isNamed() ? search.ofPoints() : List.of();
        boolean located = points.stream().anyMatch(pair -> Points.areSingle(columns, pair.x()));
        List<CoordinatePair> plain = located ? points : search.plain();
        if (!plain.isEmpty()) {
            Coordinates coordinates = read(search.only(plain));
            search.byWords()
                    .forEach(other -> table.note(other.describe(columns)
                            + " could be coordinates too; to take them, write " + other.naming(columns)));
            return new Found(coordinates, false);
        }
        List<CoordinatePair> byWords = search.isNamed() ? List.of() : search.byWords();
        if (byWords.isEmpty()) {
            search.refuseHalves();
        }
        return new Found(measured ? null : readLoosely(byWords.isEmpty() ? search.ofPoints() : byWords), true);
    }

    private @Nullable Coordinates readLoosely(List<CoordinatePair> pairs) {
        DistanceNeeds needs = table.keys().place().context().distanceNeeds();
        if (pairs.isEmpty()) {
            search.adviseOnTheLikeliest(needs);
            return null;
        }
        try {
            return read(search.only(pairs));
        } catch (StudyException unreadable) {
            needs.ask(unreadable);
            return null;
        }
    }

    private Coordinates read(CoordinatePair pair) {
        boolean degrees = pair.degrees();
        double[] y = numbers(pair, 1, degrees ? Coordinates.LATITUDE : Bounds.ANY);
        double[] x = numbers(pair, 0, degrees ? Coordinates.LONGITUDE : Bounds.ANY);
        boolean points = pair.x() == pair.y();
        new CoordinateChecks(columns, pair, x, y).run();
        columns.take(pair.y(), points ? "points" : pair.axes().y().key());
        columns.take(pair.x(), pair.axes().x().key());
        table.note((points ? "the points in " : "") + pair.describe(columns) + " are read as "
                + (degrees ? "degrees" : "points on a plane") + ", so distances are in " + pair.unit());
        if (!search.isNamed()) {
            noteOtherReading(pair, x, y);
        }
        return new Coordinates(degrees, x, y);
    }

    private void noteOtherReading(CoordinatePair pair, double[] x, double[] y) {
        if (pair.x() == pair.y()) {
            if (pair.degrees() && !Points.haveASystem(columns, pair.x())) {
                table.note(pair.describe(columns) + " names no reference system; if its points lie on a plane, write "
                        + new CoordinatePair(CoordinatePair.PLANE, pair.x(), pair.y()).naming(columns));
            }
        } else if (!pair.degrees() && (Coordinates.couldBeDegrees(x, y) || Coordinates.couldBeDegrees(y, x))) {
            CoordinatePair onTheGlobe = Coordinates.couldBeDegrees(x, y)
                    ? new CoordinatePair(CoordinatePair.DEGREES, pair.x(), pair.y())
                    : new CoordinatePair(CoordinatePair.DEGREES, pair.y(), pair.x());
            table.note(pair.describe(columns) + " could be degrees; if they are, write " + onTheGlobe.naming(columns));
        }
    }

    /** {@code axis} is 0 for x and 1 for y. */
    private double[] numbers(CoordinatePair pair, int axis, Bounds bounds) {
        return columns.rows().stream()
                .mapToDouble(row -> number(row, pair, axis, bounds))
                .toArray();
    }

    private double number(DataTable.Row row, CoordinatePair pair, int axis, Bounds bounds) {
        int column = axis == 0 ? pair.x() : pair.y();
        String cell = row.cell(column);
        if (table.isMissing(cell)) {
            throw Cells.missing(columns, row, column);
        }
        double number = pair.x() == pair.y()
                ? Points.coordinate(columns, row, column, axis)
                : table.isName(cell) ? Double.NaN : table.number(row, column, Bounds.ANY);
        if (bounds.allow(number)) {
            return number;
        }
        if (CoordinateChecks.isCode(number)) {
            throw CoordinateChecks.code(columns, row, column, number);
        }
        throw table.error(
                row,
                Names.quote(columns.header().describe(column)) + ": expected " + bounds.description() + ", but found "
                        + Names.quote(cell),
                Double.isNaN(number)
                        ? "Write a plain number; degrees are decimal, and negative in the south and the west."
                        : "If latitude and longitude are swapped, or are x and y on a map, say so under 'columns'.");
    }
}
