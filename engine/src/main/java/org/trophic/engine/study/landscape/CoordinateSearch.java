package org.trophic.engine.study.landscape;

import static org.trophic.engine.study.table.Header.ABSENT;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trophic.engine.study.landscape.CoordinatePair.Axes;
import org.trophic.engine.study.table.ColumnTable;
import org.trophic.engine.study.table.DataTable;
import org.trophic.engine.study.table.RowLabels;
import org.trophic.engine.study.text.Heading;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.text.Numbers;
import org.trophic.engine.study.value.DistanceNeeds;

/** Finds the columns that say where patches lie. They are sought as a pair, since a lone X is R's row number. */
final class CoordinateSearch {
    private static final int MAX_COLUMNS = 500;
    private static final int MAX_OFFERED = 4;

    /** Projected coordinates are in metres or feet from a far origin. */
    private static final double LEAST_PROJECTED = 1e4;

    private final ColumnTable columns;
    private final DataTable table;

    CoordinateSearch(ColumnTable columns) {
        this.columns = columns;
        table = columns.table();
    }

    boolean isNamed() {
        return CoordinatePair.KINDS.stream().anyMatch(this::isNamed);
    }

    private boolean isNamed(Axes axes) {
        return table.keys().named(axes.x()).isPresent()
                || table.keys().named(axes.y()).isPresent();
    }

    private List<CoordinatePair> sought() {
        return CoordinatePair.KINDS.stream()
                .filter(axes -> isNamed(axes) || !isNamed())
                .map(axes -> new CoordinatePair(axes, columns.find(axes.x()), columns.find(axes.y())))
                .toList();
    }

    /** Those that the study names, or that have the usual headers. */
    List<CoordinatePair> plain() {
        return sought().stream()
                .filter(pair -> pair.x() != ABSENT && pair.y() != ABSENT)
                .map(pair -> pair.degrees() ? pair : new CoordinatePair(CoordinatePair.PLANE, pair.x(), pair.y()))
                .distinct()
                .toList();
    }

    /** Those whose headers differ only in the word for their axis, as survey_start_lat and survey_start_lon do. */
    List<CoordinatePair> byWords() {
        List<CoordinatePair> pairs = new ArrayList<>();
        for (Axes axes : List.of(CoordinatePair.DEGREES, CoordinatePair.PLANE)) {
            Map<Integer, String> xs = withWord(axes.degrees() ? AxisWord.LONGITUDE : AxisWord.X);
            Map<Integer, String> ys = withWord(axes.degrees() ? AxisWord.LATITUDE : AxisWord.Y);
            boolean alone = axes.degrees() && xs.size() == 1 && ys.size() == 1;
            xs.forEach((x, rest) -> ys.forEach((y, otherRest) -> {
                if (!x.equals(y) && (alone || rest.equals(otherRest))) {
                    pairs.add(new CoordinatePair(axes, x, y));
                }
            }));
        }
        // The USGS has 440643 under lat_va, beside 44.112 under dec_lat_va.
        List<CoordinatePair> possible = pairs.stream()
                .filter(pair -> !pair.degrees() || numbers(pair.y()).anyMatch(Coordinates.LATITUDE::allow))
                .toList();
        return possible.isEmpty() ? pairs : possible;
    }

    /** The rest of the header, for each column that has the word. */
    private Map<Integer, String> withWord(AxisWord word) {
        Map<Integer, String> rests = new TreeMap<>();
        columns.untaken().limit(MAX_COLUMNS).forEach(column -> {
            if (columns.cells(column).anyMatch(cell -> cell.chars().anyMatch(Character::isDigit))) {
                word.rest(Heading.of(columns.header().row().cell(column))).ifPresent(rest -> rests.put(column, rest));
            }
        });
        return rests;
    }

    List<CoordinatePair> ofPoints() {
        return columns.untaken()
                .filter(column -> Points.fill(columns, column))
                .mapToObj(column -> new CoordinatePair(
                        Points.areDegrees(columns, column) ? CoordinatePair.DEGREES : CoordinatePair.PLANE,
                        column,
                        column))
                .toList();
    }

    /** Several candidates are a question. */
    CoordinatePair only(List<CoordinatePair> pairs) {
        if (pairs.size() == 1) {
            return pairs.get(0);
        }
        List<CoordinatePair> offered = pairs.stream().limit(MAX_OFFERED).toList();
        throw table.error(
                columns.header().row(),
                "there are " + (pairs.size() == 2 ? "two" : "several") + " kinds of coordinates, "
                        + offered.stream().map(pair -> pair.describe(columns)).collect(Collectors.joining(", and ")),
                offered.stream()
                        .map(pair -> pair.naming(columns) + " gives distances in " + pair.unit())
                        .collect(Collectors.joining(", and ", "Choose one: ", ".")));
    }

    void refuseHalves() {
        for (CoordinatePair pair : sought()) {
            int found = Math.max(pair.x(), pair.y());
            String header = found == ABSENT ? "" : columns.header().describe(found);
            // Alone, these are how long a patch is, and R's row numbers.
            boolean innocent = Heading.of(header).core().equals("long")
                    || (header.equals("X")
                            && RowLabels.count(columns.cells(found).toList()));
            if (found != ABSENT && (isNamed(pair.axes()) || !innocent)) {
                String missing =
                        (pair.x() == ABSENT ? pair.axes().x() : pair.axes().y()).key();
                throw table.error(
                        columns.header().row(),
                        Names.quote(header) + " is one coordinate, but no column is known as the other, " + missing,
                        "Name it, as in " + table.keys().with("columns: {" + missing + ": HEADER}")
                                + ", or leave the first out with 'skip'.");
            }
        }
    }

    /** Where no header tells, names the two neighbouring columns whose numbers look most like coordinates. */
    void adviseOnTheLikeliest(DistanceNeeds needs) {
        int[] numeric = columns.untaken()
                .limit(MAX_COLUMNS)
                .filter(column -> !columns.header().row().cell(column).isEmpty()
                        && 2 * numbers(column).count() > columns.rows().size())
                .toArray();
        List<CoordinatePair> pairs = IntStream.range(1, numeric.length)
                .mapToObj(i -> guess(numeric[i - 1], numeric[i]))
                .toList();
        Optional<CoordinatePair> likely =
                pairs.stream().filter(this::looksPlaced).findFirst();
        likely.or(() -> pairs.stream().findFirst())
                .ifPresent(pair -> needs.advise(
                        "If " + pair.describe(columns) + " are coordinates, write " + pair.naming(columns)
                                + (pair.degrees() ? ", or the other way round." : "."),
                        likely.isPresent()));
    }

    /** The latitude most often comes first. */
    private CoordinatePair guess(int first, int second) {
        if (!hasDegrees(first) || !hasDegrees(second)) {
            return new CoordinatePair(CoordinatePair.PLANE, first, second);
        }
        return numbers(first).allMatch(Coordinates.LATITUDE::allow)
                ? new CoordinatePair(CoordinatePair.DEGREES, second, first)
                : new CoordinatePair(CoordinatePair.DEGREES, first, second);
    }

    /** Degrees need three decimals to tell patches apart. */
    private boolean hasDegrees(int column) {
        return numbers(column).allMatch(Coordinates.LONGITUDE::allow)
                && columns.cells(column).anyMatch(cell -> cell.matches(".*[.,]\\d{3,}"));
    }

    /** Unlike measurements, the coordinates of one landscape vary little beside their size. */
    private boolean looksPlaced(CoordinatePair pair) {
        return IntStream.of(pair.x(), pair.y()).allMatch(column -> {
            DoubleSummaryStatistics sizes = numbers(column).map(Math::abs).summaryStatistics();
            return sizes.getMax() < 2 * sizes.getMin() && sizes.getMin() > (pair.degrees() ? 1 : LEAST_PROJECTED);
        });
    }

    private DoubleStream numbers(int column) {
        return columns.cells(column)
                .filter(table::isNumber)
                .mapToDouble(cell -> Numbers.parse(cell.replace(',', '.')))
                .filter(Double::isFinite);
    }
}
