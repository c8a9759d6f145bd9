package org.trophic.engine.study.landscape;

import static org.trophic.engine.study.table.Header.ABSENT;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.trophic.engine.study.table.ColumnTable;
import org.trophic.engine.study.text.Heading;
import org.trophic.engine.study.text.Names;

/** Tells the area of a habitat from that of the land which drains into it. */
final class AreaColumn {
    private static final List<String> CATCHMENT = Heading.vocabulary(
            "catchment catch drainage drained watershed basin upland upstream contributing cumulative");
    private static final Pattern ANY_AREA =
            Pattern.compile("area|skm|sqkm|catchment|drainage", Pattern.CASE_INSENSITIVE);

    private AreaColumn() {}

    /** {@link Header#ABSENT} if there is none. */
    static int find(ColumnTable columns, boolean river) {
        int best = columns.find(PatchColumns.AREA);
        IntPredicate isHabitat = column -> !isCatchment(columns.header().row().cell(column), river);
        return best == ABSENT || columns.isCertainOf(PatchColumns.AREA) || isHabitat.test(best)
                ? best
                : columns.guesses(PatchColumns.AREA).stream()
                        .filter(isHabitat::test)
                        .findFirst()
                        .orElse(ABSENT);
    }

    /** AreaSqKM is the catchment of a reach in NHDPlus, but the surface of a lake. */
    private static boolean isCatchment(String header, boolean river) {
        return Heading.of(header).hasAny(CATCHMENT) || (river && header.equalsIgnoreCase("AreaSqKM"));
    }

    /** For a table in which none was found. */
    static void noteOthers(ColumnTable columns) {
        columns.columns()
                .filter(column -> !columns.isTaken(column)
                        && ANY_AREA.matcher(columns.header().row().cell(column)).find()
                        && columns.cells(column).anyMatch(columns.table()::isNumber))
                .forEach(column -> columns.table()
                        .note(Names.quote(columns.header().describe(column))
                                + " is not taken for the area of the habitat; if it is that, write "
                                + columns.naming(PatchColumns.AREA, column)));
    }

    /** A catchment holds those of all the reaches that flow into it. */
    static void noteIfCumulative(ColumnTable columns, int column, double[] areas, PatchLinks river) {
        double[] inflows = new double[areas.length];
        for (int link = 0; link < river.size(); link++) {
            inflows[river.to()[link]] += areas[river.from()[link]];
        }
        if (river.size() > 1
                && Arrays.stream(areas).distinct().count() > 1
                && IntStream.range(0, areas.length).allMatch(reach -> areas[reach] >= inflows[reach])) {
            columns.table()
                    .note(Names.quote(columns.header().describe(column))
                            + " adds up downstream, as the area of a catchment does, but is read as that of the habitat;"
                            + " 'skip' would leave it out");
        }
    }
}
