package org.trophic.engine.study.landscape;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophic.engine.study.StudyException;
import org.trophic.engine.study.table.ColumnTable;
import org.trophic.engine.study.table.DataTable;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.text.Heading;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.text.Numbers;

/** Refuses coordinates that are numbers, but do not say where the patches lie: codes, and those that another column qualifies. */
final class CoordinateChecks {
    /** What databases and rasters write for no value. */
    private static final Pattern CODE = Pattern.compile("-?9{3,}+(?:\\.9++)?|-32768|-3\\.40\\d*+e38");

    /** These are as often places, unless they lie far off. */
    private static final Pattern SHORT_CODE = Pattern.compile("-99(?:\\.9++)?|-9{3,}[5-8]|-?8888|-7777");

    /** A value that is further from all others than so many times their spread is doubted. */
    private static final double FAR_OFF = 50;

    private static final Pattern ZONE = Pattern.compile("(?i)(?:utm|zone|[ _])*+0?(\\d{1,2})(?:\\.0)? ?([C-X]?)");
    private static final Pattern OF_A_SYSTEM =
            Pattern.compile(".*(?:utm.*zone|zone.*utm|epsg).*|utm|crs|srs|srid|projection");
    private static final Bounds UTM_EASTING = new Bounds(1e5, 9e5, "an easting");

    /** Northings start again at the equator, so those on its two sides are at least this far apart. */
    private static final double ACROSS_THE_EQUATOR = 5e6;

    private final ColumnTable columns;
    private final DataTable table;
    private final CoordinatePair pair;
    private final double[] x;
    private final double[] y;

    CoordinateChecks(ColumnTable columns, CoordinatePair pair, double[] x, double[] y) {
        this.columns = columns;
        this.pair = pair;
        this.x = x;
        this.y = y;
        table = columns.table();
    }

    void run() {
        refuseCodes(x, pair.x());
        refuseCodes(y, pair.y());
        warnOfAStray(x);
        warnOfAStray(y);
        for (int column : columns.untaken().toArray()) {
            if (pair.degrees()) {
                refuseRestOfDegrees(column);
            } else {
                refuseSeveralZones(column);
            }
        }
    }

    static boolean isCode(double number) {
        return CODE.matcher(Numbers.format(number)).matches();
    }

    static StudyException code(ColumnTable columns, DataTable.Row row, int column, double code) {
        return columns.table()
                .error(
                        row,
                        Names.quote(columns.header().describe(column)) + ": " + Numbers.format(code)
                                + " is a code for a missing value, and no place",
                        "Fill it in, or " + Cells.skipping(columns.table(), row));
    }

    private void refuseCodes(double[] values, int column) {
        for (int row = 0; row < values.length; row++) {
            double value = values[row];
            boolean sure = isCode(value)
                    && value < 0
                    && (x[row] == y[row] || others(values, value).getMin() >= 0);
            if (sure
                    || ((isCode(value)
                                    || SHORT_CODE.matcher(Numbers.format(value)).matches())
                            && isFarOff(values, value))) {
                throw code(columns, columns.rows().get(row), column, value);
            }
        }
    }

    /** As a 0 for unknown does, or a lost minus sign. */
    private void warnOfAStray(double[] values) {
        DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
        IntStream.range(0, values.length)
                .filter(row ->
                        (values[row] == all.getMin() || values[row] == all.getMax()) && isFarOff(values, values[row]))
                .findFirst()
                .ifPresent(row -> table.warn("row " + columns.rows().get(row).line() + " lies at "
                        + Numbers.format(x[row]) + ", " + Numbers.format(y[row])
                        + ", far from all others; if that is a slip or a code, correct it or skip the row"));
    }

    /** The spread is that along both axes, since the other patches may lie on a line. */
    private boolean isFarOff(double[] values, double value) {
        double spread = Math.hypot(spread(x, values, value), spread(y, values, value));
        DoubleSummaryStatistics others = others(values, value);
        return spread > 0 && Math.max(others.getMin() - value, value - others.getMax()) > FAR_OFF * spread;
    }

    /** Along an axis, over the rows in which {@code values} has not this value; 0 if there are none. */
    private static double spread(double[] axis, double[] values, double value) {
        DoubleSummaryStatistics others = IntStream.range(0, axis.length)
                .filter(row -> values[row] != value)
                .mapToDouble(row -> axis[row])
                .summaryStatistics();
        return others.getCount() == 0 ? 0 : others.getMax() - others.getMin();
    }

    private static DoubleSummaryStatistics others(double[] values, double value) {
        return Arrays.stream(values).filter(other -> other != value).summaryStatistics();
    }

    /** Each zone has an origin of its own, so a distance across two means nothing. */
    private void refuseSeveralZones(int column) {
        Heading heading = Heading.of(columns.header().row().cell(column));
        List<String> values = columns.distinctValues(column);
        boolean ofZones = heading.core().contains("zone")
                && Arrays.stream(x).allMatch(UTM_EASTING::allow)
                && values.stream().allMatch(ZONE.asMatchPredicate());
        if (!ofZones && !OF_A_SYSTEM.matcher(String.join("", heading.words())).matches()) {
            return;
        }
        // A letter names a band of latitude, and all bands of a hemisphere share their origin.
        DoubleSummaryStatistics northings = Arrays.stream(y).summaryStatistics();
        boolean ignoresBands = northings.getMax() - northings.getMin() < ACROSS_THE_EQUATOR;
        long zones = values.stream()
                .map(value -> ignoresBands && ZONE.matcher(value).matches()
                        ? ZONE.matcher(value).replaceFirst("$1")
                        : value)
                .distinct()
                .count();
        if (zones > 1) {
            throw qualified(
                    column,
                    "lie in several zones or reference systems " + Names.counted(values, 10),
                    "Convert them to latitude and longitude or to one zone, as R's sf::st_transform does.");
        }
        columns.take(column, "zone");
    }

    /** Minutes, or a hemisphere, in a column of their own. */
    private void refuseRestOfDegrees(int column) {
        Heading heading = Heading.of(columns.header().row().cell(column));
        boolean minutes = heading.hasAny(List.of("min", "mins", "minute", "minutes", "m"))
                && heading.hasAny(List.of("lat", "latitude", "lon", "long", "longitude"))
                && Arrays.stream(y).allMatch(degrees -> degrees % 1 == 0);
        Set<String> letters =
                columns.distinctValues(column).stream().map(Names::plain).collect(Collectors.toSet());
        boolean hemispheres = heading.core().matches(".*(?:hem|lat|lon).*|ns|ew")
                && ((letters.equals(Set.of("n", "s")) && Arrays.stream(y).allMatch(degrees -> degrees >= 0))
                        || (letters.equals(Set.of("e", "w")) && Arrays.stream(x).allMatch(degrees -> degrees >= 0)));
        if (minutes || hemispheres) {
            throw qualified(
                    column,
                    "are not complete without their " + (minutes ? "minutes" : "hemisphere"),
                    "Write decimal degrees, which are negative in the south and the west.");
        }
    }

    private StudyException qualified(int column, String problem, String remedy) {
        return table.error(
                columns.header().row(),
                "by " + Names.quote(columns.header().describe(column)) + ", the coordinates " + problem,
                remedy + " If that column is about something else, write " + columns.skipping(column) + ".");
    }
}
