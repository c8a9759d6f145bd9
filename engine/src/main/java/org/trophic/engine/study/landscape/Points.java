package org.trophic.engine.study.landscape;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trophic.engine.study.table.ColumnTable;
import org.trophic.engine.study.table.DataTable;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.text.Numbers;

/** Reads a column of geometries: WKT such as {@code POINT (8.5 47.4)}, or {@code c(8.5, 47.4)} as R writes an sf table. */
final class Points {
    private static final String NUMBER = "([-+]?[\\d.]++(?:[eE][-+]?\\d++)?)";
    private static final Pattern SYSTEM = Pattern.compile("SRID=(\\d{1,6}); ?");
    private static final Pattern WKT = Pattern.compile(
            "(?i)(?:MULTI)?POINT ?Z?M? ?\\(++ ?" + NUMBER + " " + NUMBER + "(?: [^ ,()]++){0,2} ?\\)++");
    private static final Pattern SF =
            Pattern.compile("c\\((?:\\w++ = )?" + NUMBER + ", ?(?:\\w++ = )?" + NUMBER + "(?:,[^,]++)?\\)");
    private static final Pattern ANY_WKT = Pattern.compile("(?i)(?:MULTI)?(?:POINT|LINESTRING|POLYGON) ?Z?M? ?\\(");
    private static final int WGS_84 = 4326;
    private static final int WEB_MERCATOR = 3857;

    private Points() {}

    /** Whether the column holds geometries. Under another header, R's vectors may be anything. */
    static boolean fill(ColumnTable columns, int column) {
        boolean headed = PatchColumns.GEOMETRY.fits(columns.header().row().cell(column));
        return columns.cells(column)
                .map(Points::withoutSystem)
                .anyMatch(cell -> ANY_WKT.matcher(cell).lookingAt()
                        || (headed && (cell.startsWith("c(") || cell.startsWith("list("))));
    }

    private static String withoutSystem(String cell) {
        return cell.startsWith("SRID") ? SYSTEM.matcher(cell).replaceFirst("") : cell;
    }

    /** The code of the reference system, if the cell gives one. */
    private static OptionalInt system(String cell) {
        Matcher code = SYSTEM.matcher(cell);
        return code.lookingAt() && !code.group(1).equals("0")
                ? OptionalInt.of(Integer.parseInt(code.group(1)))
                : OptionalInt.empty();
    }

    /** Whether it has points, and not just lines or polygons. */
    static boolean areSingle(ColumnTable columns, int column) {
        return columns.cells(column).anyMatch(cell -> parse(cell).isPresent());
    }

    static boolean haveASystem(ColumnTable columns, int column) {
        return columns.cells(column).anyMatch(cell -> system(cell).isPresent());
    }

    /** Any system but the usual one is known by its numbers, which in a projection are far larger. */
    static boolean areDegrees(ColumnTable columns, int column) {
        List<double[]> points =
                columns.cells(column).flatMap(cell -> parse(cell).stream()).toList();
        double[] x = points.stream().mapToDouble(point -> point[0]).toArray();
        double[] y = points.stream().mapToDouble(point -> point[1]).toArray();
        return columns.cells(column).anyMatch(cell -> system(cell).orElse(0) == WGS_84)
                || Coordinates.couldBeDegrees(x, y);
    }

    private static Optional<double[]> parse(String cell) {
        return Stream.of(WKT, SF)
                .map(form -> form.matcher(withoutSystem(cell)))
                .filter(Matcher::matches)
                .map(point -> new double[] {Numbers.parse(point.group(1)), Numbers.parse(point.group(2))})
                .findFirst();
    }

    /** {@code axis} is 0 for x and 1 for y. */
    static double coordinate(ColumnTable columns, DataTable.Row row, int column, int axis) {
        String cell = row.cell(column);
        DataTable table = columns.table();
        OptionalInt system = system(cell);
        if (!system.equals(system(columns.rows().get(0).cell(column)))) {
            throw table.error(row, "this point has another reference system than the first", "Transform all to one.");
        }
        if (system.orElse(0) == WEB_MERCATOR) {
            throw table.error(
                    row,
                    "the points are in Web Mercator, which stretches distances",
                    "Export them in longitude and latitude, EPSG:4326.");
        }
        return parse(cell)
                .orElseThrow(() -> table.error(
                        row,
                        Names.quote(columns.header().describe(column)) + ": expected a point, but found "
                                + Names.quote(withoutSystem(cell)),
                        "Export the centroids, in R with sf::st_centroid, or give 'distances'."))[axis];
    }
}
