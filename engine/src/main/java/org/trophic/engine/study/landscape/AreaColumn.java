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
            "catchment catch drain drainage drained watershed basin upland upstream contributing cumulative");
    private static final Pattern ANY_AREA =
            Pattern.compile("area|size|skm|sqkm|catchment|drainage", Pattern.CASE_INSENSITIVE);

    private static final String HABITAT =
            "(?:patch|site|pond|lake|island|pool|frag|fragment|habitat|wetland|meadow|waterbody)";
    private static final String OF = "(?:" + HABITAT + "|water|surface|total|polygon|gis)";
    private static final String UNIT = "(?:in)?(?:ha|hectares|acres|ac|(?:sq|square)?k?m2?|sqft)";
    private static final Pattern BY_WORDS = Pattern.compile(
            "(?:" + OF + "{0,3}area|" + HABITAT + "size|size(?=ha|ac|k?m2|sq))" + OF + "?\\d*(?:" + UNIT + ")?\\d*");

    private AreaColumn() {}

    /** Whether the header says area or size, and nothing else but what of and in which unit. So basal area is none. */
    private static boolean isOfAPatch(Heading heading) {
        return BY_WORDS.matcher(String.join("", heading.words())).matches();
    }

    /** {@link Header#ABSENT} if there is none. {@code needed} unless the study gives areas itself. */
    static int find(ColumnTable columns, boolean river, boolean needed) {
        int best = columns.find(
                needed && !river ? PatchColumns.AREA.orByWords(AreaColumn::isOfAPatch) : PatchColumns.AREA);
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
        return Heading.of(header).hasAny(CATCHMENT)
                || (river && String.join("", Heading.of(header).words()).equals("areasqkm"));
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
