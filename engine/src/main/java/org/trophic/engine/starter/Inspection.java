package org.trophic.engine.starter;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophic.engine.starter.Content.Kind;
import org.trophic.engine.study.StudyException;
import org.trophic.engine.study.landscape.LandscapeSigns;
import org.trophic.engine.study.stored.Edition;
import org.trophic.engine.study.table.Column;
import org.trophic.engine.study.table.ColumnTable;
import org.trophic.engine.study.table.DataFile;
import org.trophic.engine.study.table.DataTable;
import org.trophic.engine.study.table.MatrixTable;
import org.trophic.engine.study.table.TableLayout;
import org.trophic.engine.study.text.CellText;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.value.DataFiles;
import org.trophic.engine.study.value.ReadContext;
import org.trophic.engine.study.value.Value;
import org.trophic.engine.study.web.WebSigns;

/** Finds out what one data file holds, by what the readers of a study recognise in it. */
final class Inspection {
    private static final int MAX_LABELS = 20_000;
    private static final int SHOWN_HEADERS = 6;
    private static final int MAX_BARE_COLUMNS = 4;
    private static final List<Role> NAMED_SHEETS =
            List.of(Role.LINKS, Role.INTERACTIONS, Role.PATCHES, Role.DISTANCES, Role.NODES);

    private final Value place;
    private final DataFile file;
    private final DataTable table;
    private final Set<Role> sheets;

    private Inspection(Value place, Set<Role> sheets) {
        this.place = place;
        this.sheets = sheets;
        file = new DataFile(place, List.of());
        table = file.table();
    }

    static Content of(String name, byte[] bytes) {
        try {
            return new Inspection(place(name, bytes, "file"), Set.of()).content();
        } catch (StudyException unreadable) {
            // A workbook with several sheets opens only under a key after which one of them is named.
            Set<Role> sheets = EnumSet.noneOf(Role.class);
            NAMED_SHEETS.stream()
                    .filter(role -> attempt(() -> Optional.of(new DataFile(place(name, bytes, role.key), List.of())))
                            .isPresent())
                    .forEach(sheets::add);
            return NAMED_SHEETS.stream()
                    .filter(sheets::contains)
                    .findFirst()
                    .flatMap(role ->
                            attempt(() -> Optional.of(new Inspection(place(name, bytes, role.key), sheets).content())))
                    .orElseGet(() -> Content.other(sentences(unreadable)));
        }
    }

    private static Value place(String name, byte[] bytes, String key) {
        return Value.outside(
                new ReadContext(name, DataFiles.sent(Map.of(name, bytes)), Edition.CURRENT, null), key, name);
    }

    private static String sentences(StudyException e) {
        return ((e.line() > 0 ? "In row " + e.line() + ", " : "It cannot be read: ") + e.problem() + ". "
                        + e.suggestion())
                .strip();
    }

    /** A reader that refuses the file has not recognised it. */
    private static <T> Optional<T> attempt(Supplier<Optional<T>> reader) {
        try {
            return reader.get();
        } catch (StudyException refused) {
            return Optional.empty();
        }
    }

    /** From the surest signs to the weakest, since nearly any table of numbers passes for a matrix. */
    private Content content() {
        DataTable nodes = file.nodes();
        if (nodes != null) {
            return holding(file.isDirected() ? Kind.ONE_WAY : Kind.TWO_WAY, cells(nodes));
        }
        Optional<MatrixTable> matrix =
                attempt(() -> Optional.of(MatrixTable.of(table))).filter(Inspection::holdsValues);
        return attempt(() -> WebSigns.feedingList(file))
                .map(labels -> holding(Kind.FEEDING_LIST, labels))
                .or(() -> matrix.filter(Inspection::sharesNames).map(this::square))
                .or(() -> attempt(() -> LandscapeSigns.pairs(table)).map(this::pairs))
                .or(() -> rows().filter(kind -> kind != Kind.NAMES).map(kind -> holding(kind, cells(table))))
                .or(this::distances)
                .or(this::barePairs)
                .or(() -> Optional.of(holding(Kind.PLACES, Stream.empty()))
                        .filter(any -> LandscapeSigns.hasNumbersAndAreas(table)))
                .or(() -> matrix.filter(Inspection::isBareSquare).map(this::square))
                .or(() -> matrix.filter(Inspection::isSparse).map(sparse -> holding(Kind.TWO_SETS, names(sparse))))
                .or(() -> rows().map(kind -> holding(kind, cells(table))))
                .orElseGet(() -> Content.other(whyNot()));
    }

    private Content holding(Kind kind, Stream<String> labels) {
        return holding(kind, labels, "");
    }

    private Content holding(Kind kind, Stream<String> labels, String detail) {
        return new Content(
                kind,
                labels.filter(table::isName)
                        .map(Names::plain)
                        .distinct()
                        .limit(MAX_LABELS)
                        .collect(toSet()),
                detail,
                sheets);
    }

    private static Stream<String> cells(DataTable table) {
        return table.rows().stream().flatMap(row -> row.cells().stream());
    }

    /** What a table with a species or a patch in each row is about. */
    private Optional<Kind> rows() {
        Optional<ColumnTable> places =
                attempt(() -> LandscapeSigns.namedRows(table)).filter(Inspection::hasRows);
        Optional<ColumnTable> species = attempt(() -> WebSigns.namedRows(file)).filter(Inspection::hasRows);
        if (places.filter(LandscapeSigns::hasPlaces).isPresent()) {
            return Optional.of(Kind.PLACES);
        }
        if (species.filter(rows -> headers(rows).anyMatch(Inspection::namesOnlySpecies))
                .isPresent()) {
            return Optional.of(Kind.SPECIES);
        }
        if (places.filter(rows -> headers(rows).anyMatch(Inspection::namesOnlyPatches))
                .isPresent()) {
            return Optional.of(Kind.PLACES);
        }
        return species.map(rows -> WebSigns.hasTraits(rows) ? Kind.SPECIES : Kind.NAMES);
    }

    private static boolean hasRows(ColumnTable rows) {
        return rows.rows().size() > 1;
    }

    private static Stream<String> headers(ColumnTable rows) {
        return rows.header().row().cells().stream();
    }

    private static boolean namesOnlySpecies(String header) {
        return Column.NAME.fits(header) && !LandscapeSigns.mayNamePatches(header);
    }

    private static boolean namesOnlyPatches(String header) {
        return LandscapeSigns.mayNamePatches(header) && !Column.NAME.fits(header) && !Column.ID.fits(header);
    }

    private Content pairs(LandscapeSigns.Pairs pairs) {
        ColumnTable columns = pairs.columns();
        List<String> ends = Stream.concat(columns.cells(pairs.from()), columns.cells(pairs.to()))
                .toList();
        if (distances().isPresent()) {
            return holding(Kind.DISTANCES, ends.stream());
        }
        return holding(
                pairs.routes() ? Kind.ROUTES : kindOfPairs(ends),
                ends.stream(),
                "columns: {resource: " + Names.forYaml(columns.header().describe(pairs.from())) + ", consumer: "
                        + Names.forYaml(columns.header().describe(pairs.to())) + "}");
    }

    private Kind kindOfPairs(List<String> ends) {
        return ends.stream().anyMatch(table::isName) ? Kind.PAIRS : Kind.NUMBERED_PAIRS;
    }

    /** Two columns of labels under no known header, where what ends one link starts another. */
    private Optional<Content> barePairs() {
        List<DataTable.Row> rows = table.rows().stream().skip(1).toList();
        Set<String> starts = rows.stream().map(row -> row.cell(0)).collect(toSet());
        List<String> ends = rows.stream()
                .flatMap(row -> Stream.of(row.cell(0), row.cell(1)))
                .toList();
        boolean labels = ends.stream().allMatch(table::isName)
                || ends.stream().allMatch(end -> CellText.isWhole(end) && !end.equals("0"));
        return table.width() <= MAX_BARE_COLUMNS
                        && labels
                        && rows.stream()
                                .anyMatch(row -> !row.cell(1).equals(row.cell(0)) && starts.contains(row.cell(1)))
                ? Optional.of(holding(kindOfPairs(ends), ends.stream()))
                : Optional.empty();
    }

    /** Links, too, can be read as distances. But many of them are 0, or all are alike. */
    private Optional<Content> distances() {
        return attempt(() -> Optional.of(LandscapeSigns.distances(place)))
                .filter(matrix -> {
                    double[] apart = IntStream.range(0, matrix.length)
                            .boxed()
                            .flatMapToDouble(row -> Arrays.stream(matrix[row], 0, row))
                            .toArray();
                    return Arrays.stream(apart).anyMatch(distance -> distance != 0 && distance != 1)
                            && 10
                                            * Arrays.stream(apart)
                                                    .filter(distance -> distance == 0)
                                                    .count()
                                    < apart.length;
                })
                .map(matrix -> holding(Kind.DISTANCES, cells(table)));
    }

    private static Stream<String> entries(MatrixTable matrix) {
        return matrix.rows().stream()
                .flatMap(row -> matrix.valueColumns().stream().map(row::cell));
    }

    private static Stream<String> names(MatrixTable matrix) {
        return Stream.concat(matrix.rowNames().stream(), matrix.columnNames().stream());
    }

    private static boolean holdsValues(MatrixTable matrix) {
        long size = (long) matrix.rows().size() * matrix.columns();
        return matrix.rows().size() > 1
                && matrix.columns() > 1
                && 10 * entries(matrix).filter(matrix.table()::isName).count() < size;
    }

    private static boolean sharesNames(MatrixTable matrix) {
        if (matrix.rowNames().isEmpty() || matrix.columnNames().isEmpty()) {
            return false;
        }
        Set<String> rows = matrix.rowNames().stream().map(Names::plain).collect(toSet());
        return matrix.namedAlike().columnNames().stream().map(Names::plain).anyMatch(rows::contains);
    }

    private static boolean isBareSquare(MatrixTable matrix) {
        return matrix.rows().size() == matrix.columns()
                && (matrix.rowNames().isEmpty() || matrix.columnNames().isEmpty());
    }

    /** As a web of plants and their herbivores is, and a table of measurements is not. */
    private static boolean isSparse(MatrixTable matrix) {
        return !matrix.rowNames().isEmpty()
                && !matrix.columnNames().isEmpty()
                && 4 * entries(matrix).filter(matrix.table()::isZero).count()
                        >= (long) matrix.rows().size() * matrix.columns();
    }

    private Content square(MatrixTable matrix) {
        int size = matrix.columns();
        boolean symmetric = matrix.rows().size() == size
                && IntStream.range(0, size)
                        .allMatch(row -> IntStream.range(0, row)
                                .allMatch(column -> matrix.cell(row, column).equals(matrix.cell(column, row))));
        Set<String> negative = entries(matrix)
                .filter(cell -> cell.matches("[-−].+") && !table.isZero(cell))
                .limit(MAX_LABELS)
                .collect(toSet());
        // In a diet matrix, −1 may be a code. Effects are all numbers.
        if (!negative.isEmpty() && entries(matrix).noneMatch(table::marksLink)) {
            // So it is among distances, for a pair that no way joins.
            boolean coded = symmetric
                    && negative.stream().allMatch(cell -> table.parse(cell) == -1)
                    && IntStream.range(0, size).allMatch(i -> table.isZero(matrix.cell(i, i)))
                    && entries(matrix).anyMatch(cell -> table.parse(cell) > 1);
            return holding(coded ? Kind.DISTANCES : Kind.SIGNED, names(matrix));
        }
        return holding(
                distances().isPresent() ? Kind.DISTANCES : symmetric ? Kind.TWO_WAY : Kind.ONE_WAY, names(matrix));
    }

    private String whyNot() {
        List<DataTable.Row> rows = table.rows();
        DataTable.Row header = TableLayout.firstRow(table);
        if (table.width() == 1
                || 2
                                * rows.stream()
                                        .filter(row -> row.cells().size()
                                                == header.cells().size())
                                        .count()
                        <= rows.size()) {
            return "It holds text, but no table with a header that Trophic knows.";
        }
        String columns =
                header.cells().stream().limit(SHOWN_HEADERS).map(Names::shorten).collect(joining(", "))
                        + (header.width() > SHOWN_HEADERS ? ", …" : "");
        return rows.stream().filter(row -> row.line() > header.line()).count() <= 1
                ? "It has one row at most (under " + columns + "), so it lists no links, species or patches."
                : "It is no square matrix, and its columns (" + columns
                        + ") are not those of links (resource, consumer),"
                        + " species (species, biomass) or patches (name, x, y).";
    }
}
