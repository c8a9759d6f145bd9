package org.trophic.engine.study.landscape;

import static org.trophic.engine.study.table.Header.ABSENT;

import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.study.StudyException;
import org.trophic.engine.study.table.ColumnTable;
import org.trophic.engine.study.table.DataFile;
import org.trophic.engine.study.table.DataTable;
import org.trophic.engine.study.table.FileKeys;
import org.trophic.engine.study.table.RowLabels;
import org.trophic.engine.study.table.Sought;
import org.trophic.engine.study.table.TableLayout;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.value.Section;

/** Reads a table with a row for each patch. */
final class PatchFile {

    private final Section landscape;
    private final ColumnTable columns;
    private final DataTable table;

    private PatchFile(Section landscape, ColumnTable columns) {
        this.landscape = landscape;
        this.columns = columns;
        table = columns.table();
    }

    static PatchData read(Section landscape, boolean wantsLinks) {
        DataFile file = new DataFile(landscape.get("patches"), PatchColumns.OF_PATCHES);
        ColumnTable all = withHeader(Objects.requireNonNullElse(file.nodes(), file.table()), landscape)
                .chosenRows();
        ColumnTable columns = withoutSkipped(all);
        if (columns.rows().isEmpty()) {
            throw all.table()
                    .error(all.header().row(), "the table has no patches", "Give each a row below the header.");
        }
        Patches.checkCount(columns.rows().size(), landscape.get("patches")::error);
        PatchData patches = new PatchFile(landscape, columns).read(wantsLinks, file.hasFeatures());
        columns.report();
        file.keys().checkAllUsed();
        return patches;
    }

    private static ColumnTable withHeader(DataTable table, Section landscape) {
        // In a single column, a patch such as Site G must not pass for the header.
        ColumnTable found = TableLayout.find(
                table,
                Sought.columns(PatchColumns.ANY)
                        .ifPlausible(
                                guess -> guess.header().row().cells().stream().noneMatch(table::isNumber)
                                        && (table.width() == 1
                                                ? guess.rows().size() + 1
                                                        == table.rows().size()
                                                : guess.header().row().filled() > 1)));
        if (found != null) {
            return found;
        }
        if (table.rows().size() == 1 && table.rows().get(0).cells().stream().anyMatch(PatchColumns.ANY::fits)) {
            return TableLayout.unknown(table);
        }
        if (table.keys().header().isEmpty()
                && PatchColumns.OF_PATCHES.stream()
                        .noneMatch(column -> table.keys().named(column).isPresent())) {
            return asIdsAndAreas(table, landscape.has("distances") || landscape.has("links"));
        }
        ColumnTable named = TableLayout.unknown(table);
        if (table.keys().header().isEmpty()
                && named.header().row().cells().stream().anyMatch(table::isNumber)) {
            throw table.error(
                    named.header().row(),
                    "it is unclear whether the table has a header",
                    "Add 'header: true' or 'header: false' beside 'file'.");
        }
        return named;
    }

    /** Conefor's file of nodes. Two columns of numbers could be x and y too, unless they count, or another file refers to them. */
    private static ColumnTable asIdsAndAreas(DataTable table, boolean referredTo) {
        ColumnTable bare = TableLayout.withoutHeader(table);
        List<String> ids = bare.cells(0).toList();
        if (table.width() != 2
                || !RowLabels.couldBe(ids, table)
                || !bare.cells(1).allMatch(table::isNumber)
                || !(referredTo || RowLabels.count(ids) || ids.stream().allMatch(table::isName))) {
            throw unknownColumns(table);
        }
        table.note("the columns have no header, and are read as id and area, as in Conefor's files; otherwise write "
                + table.keys().with("header: false, columns: {name: column 1}"));
        return bare.headedBy("id", "area");
    }

    private static StudyException unknownColumns(DataTable table) {
        return table.error(
                table.rows().get(0),
                "found no header with a column such as name, x and y, lat and lon, or area",
                "Add one, or name the columns, as in " + table.keys().with("header: false, columns: {name: column 1}")
                        + ".");
    }

    private static ColumnTable withoutSkipped(ColumnTable all) {
        FileKeys keys = all.table().keys();
        int name = PatchLabels.find(all, RiverCourse.find(all)).name();
        Predicate<DataTable.Row> isSum =
                row -> Patches.isSum(row.cell(name == ABSENT || row.cell(name).isEmpty() ? 0 : name), keys);
        Predicate<DataTable.Row> isSkipped = row -> name != ABSENT && keys.skips(row.cell(name));
        all.table()
                .noteRows(
                        "patches skipped", all.rows().stream().filter(isSkipped).toList());
        all.table()
                .noteRows(
                        "left out as no patch, unless listed under 'keep'",
                        all.rows().stream()
                                .filter(isSum.and(isSkipped.negate()))
                                .toList());
        return all.only(isSkipped.or(isSum).negate());
    }

    private PatchData read(boolean wantsLinks, boolean features) {
        RiverCourse course = RiverCourse.find(columns);
        PatchLabels labels = PatchLabels.find(columns, course);
        List<String> ids = labels.ids(columns);
        Patches patches = Patches.listed(columns.rows().size(), labels.names(columns), ids);
        patches.report(table.keys().place());
        if (labels.id() != ABSENT && patches.hasIds()) {
            table.note("a number in links and distances is the "
                    + Names.quote(columns.header().describe(labels.id()))
                    + " of a patch; elsewhere it is its place in the table");
        }
        int areaColumn = AreaColumn.find(columns, course != null, !landscape.has("area"));
        double[] area = numbers(PatchTrait.AREA, areaColumn, patches);
        double[] gamma = numbers(PatchTrait.GAMMA, columns.find(PatchColumns.GAMMA), patches);
        double[] omega = numbers(PatchTrait.OMEGA, columns.find(PatchColumns.OMEGA), patches);
        PatchLinks river = course == null ? null : river(labels.name(), course, patches, wantsLinks);
        if (course == null && wantsLinks && patches.count() > 1) {
            RiverCourse.warnIfIncomplete(columns);
        }
        CoordinateColumns.Found places = new CoordinateColumns(columns)
                .read(features, landscape.has("distances") || (river != null && river.hasLengths()));
        if (IntStream.range(0, table.width()).noneMatch(columns::isTaken) && !LandscapeSigns.hasPlaces(columns)) {
            throw unknownColumns(table);
        }
        if (area == null && !landscape.has("area")) {
            AreaColumn.noteOthers(columns);
        }
        if (area != null
                && river != null
                && table.keys().named(PatchColumns.AREA).isEmpty()) {
            AreaColumn.noteIfCumulative(columns, areaColumn, area, river);
        }
        List<String> featureIds = columns.guesses(PatchColumns.FEATURE).stream()
                .limit(1)
                .flatMap(columns::cells)
                .toList();
        return new PatchData(
                patches.count(),
                patches.names(),
                ids,
                places.coordinates(),
                area,
                gamma,
                omega,
                river,
                featureIds,
                places.loose());
    }

    private @Nullable PatchLinks river(int name, RiverCourse course, Patches patches, boolean wanted) {
        if (wanted) {
            return River.read(columns, name, course, patches);
        }
        // A topology may be swept, and then the columns that the study names serve another of its values.
        Stream.of(PatchColumns.WEIGHT, PatchColumns.REACH_LENGTH)
                .forEach(column -> table.keys().named(column).ifPresent(columns.header()::get));
        table.note(Names.quote(columns.header().describe(course.outlet()))
                + " gives no links, since the study has its own links or topology");
        return null;
    }

    private double @Nullable [] numbers(PatchTrait trait, int column, Patches patches) {
        if (columns.take(column, trait.key()) == ABSENT) {
            return null;
        }
        IntPredicate overridden = trait.overridden(landscape, patches);
        return IntStream.range(0, patches.count())
                .mapToDouble(patch -> overridden.test(patch)
                        ? 1
                        : Cells.number(columns, columns.rows().get(patch), column, trait.bounds))
                .toArray();
    }
}
