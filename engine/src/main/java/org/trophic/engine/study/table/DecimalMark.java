package org.trophic.engine.study.table;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trophic.engine.study.text.Numbers;

/**
 * How a table writes decimals, which decides what 1,234 and 1.234 mean in it.
 *
 * @param mark a point, a comma or {@link #MIXED}
 * @param pointsMayGroup false in a workbook, whose numbers always come with a point
 */
record DecimalMark(char mark, Basis basis, boolean pointsMayGroup) {
    private static final char MIXED = '?';
    private static final int LONGEST_GROUPED = 40;
    private static final Pattern SPACED = Pattern.compile("[-+]?[1-9]\\d{0,2}(?:[ '’]\\d{3})++(?:[.,]\\d++)?");
    private static final Pattern BY_COMMAS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}(?:,\\d{3})*+(?:\\.\\d++)?");
    private static final Pattern BY_POINTS = Pattern.compile("[-+]?[1-9]\\d{0,2}\\.\\d{3}(?:\\.\\d{3})*+(?:,\\d++)?");

    /** How the mark is known. */
    enum Basis {
        ASSUMED,
        SHOWN,
        STATED
    }

    /**
     * The decimal marks of those numbers that can be read in one way only.
     *
     * @param grouped those that numbers with thousands marks imply, such as 1,234.5 and 1,234,567
     * @param doubtfulCommas whether there is a number such as 1,234
     */
    record Signs(Set<Character> plain, Set<Character> grouped, boolean doubtfulCommas) {
        static Signs of(Stream<String> cells) {
            Set<Character> plain = new HashSet<>();
            Set<Character> grouped = new HashSet<>();
            Set<Character> doubtful = new HashSet<>();
            cells.filter(cell -> cell.indexOf(',') >= 0 || cell.indexOf('.') >= 0)
                    .forEach(cell -> {
                        if (couldBeThousands(cell)) {
                            doubtful.add(markIn(cell));
                        } else if (!plain.contains(markIn(cell)) && !Double.isNaN(Numbers.parse(cell))) {
                            plain.add(markIn(cell));
                        }
                        if (isClearlyGrouped(cell)) {
                            grouped.add(impliedBy(cell));
                        }
                    });
            return new Signs(plain, grouped, doubtful.contains(','));
        }
    }

    /** The mark that the study states, or else the one that the cells show. */
    static DecimalMark of(Grid grid, FileKeys keys) {
        return keys.find("decimal")
                .map(value -> stated(value.choice(List.of("point", "comma")).equals("point") ? '.' : ',', grid))
                .orElseGet(() -> of(grid, keys.tidies()));
    }

    /** Without any sign, semicolons between the cells suggest commas. */
    static DecimalMark of(Grid grid, boolean heedsThousands) {
        Signs signs = grid.signs();
        boolean byThousands = heedsThousands
                && !signs.grouped.isEmpty()
                && signs.grouped.containsAll(signs.plain)
                && (signs.grouped.contains('.') || suitsDecimalCommas(grid));
        Set<Character> seen = new HashSet<>(byThousands ? signs.grouped : signs.plain);
        boolean shown = !seen.isEmpty();
        if (!byThousands && grid.separator() == ';' && signs.doubtfulCommas) {
            seen.add(',');
        }
        char mark = seen.size() > 1 ? MIXED : seen.contains(',') ? ',' : '.';
        return new DecimalMark(
                mark,
                shown && (mark == '.' || suitsDecimalCommas(grid)) ? Basis.SHOWN : Basis.ASSUMED,
                grid.separator() != Grid.NO_SEPARATOR);
    }

    static DecimalMark stated(char mark, Grid grid) {
        return new DecimalMark(mark, Basis.STATED, grid.separator() != Grid.NO_SEPARATOR);
    }

    /** In a workbook, or between commas, a stray 1,2 is too little to make 1.250 more than a thousand. */
    private static boolean suitsDecimalCommas(Grid grid) {
        return grid.separator() != ',' && grid.separator() != Grid.NO_SEPARATOR;
    }

    /** Whether the cell's one mark could be for thousands, and is not the table's decimal mark. */
    boolean isDoubtful(String cell) {
        return mark != markIn(cell) && couldBeThousands(cell) && !isClearlyGrouped(cell);
    }

    /**
     * NaN unless the cell holds one clear number.
     *
     * @param amount whether it counts or weighs something. Among signed effects, 1.250 beside 0,5 is likelier a slip than a thousand.
     */
    double parse(String cell, boolean amount) {
        if (cell.equals("0")) {
            return 0;
        }
        if (cell.endsWith("%") && cell.indexOf('%') == cell.length() - 1) {
            double percent = parse(cell.substring(0, cell.length() - 1).strip(), false);
            return Double.isNaN(percent)
                    ? percent
                    : BigDecimal.valueOf(percent).movePointLeft(2).doubleValue();
        }
        if (isDoubtful(cell)) {
            boolean settled = mark != MIXED
                    && (pointsMayGroup || mark == '.')
                    && (basis == Basis.STATED || (basis == Basis.SHOWN && amount));
            return settled ? Numbers.parse(cell.replaceAll("[.,]", "")) : Double.NaN;
        }
        String plain = isClearlyGrouped(cell) ? cell.replaceAll(impliedBy(cell) == '.' ? "," : "\\.", "") : cell;
        return Numbers.parse((isSpaced(plain) ? plain.replaceAll("[ '’]", "") : plain).replace(',', '.'));
    }

    /** Whether it is a number, though perhaps a doubtful one. */
    boolean isNumeral(String cell) {
        return isDoubtful(cell) || !Double.isNaN(parse(cell, true));
    }

    private static char markIn(String cell) {
        return cell.indexOf(',') >= 0 ? ',' : '.';
    }

    private static boolean couldBeThousands(String cell) {
        return cell.length() > 4 && Numbers.isAmbiguous(cell.replace('.', ','));
    }

    private static boolean isSpaced(String cell) {
        return mayBeGrouped(cell) && SPACED.matcher(cell).matches();
    }

    private static boolean mayBeGrouped(String cell) {
        return cell.length() > 4 && cell.length() <= LONGEST_GROUPED;
    }

    /** With two marks or more, one of them must be for thousands. */
    private static boolean isClearlyGrouped(String cell) {
        return mayBeGrouped(cell)
                && cell.replace(',', '.').indexOf('.') < Math.max(cell.lastIndexOf(','), cell.lastIndexOf('.'))
                && (BY_COMMAS.matcher(cell).matches() || BY_POINTS.matcher(cell).matches());
    }

    private static char impliedBy(String grouped) {
        return BY_COMMAS.matcher(grouped).matches() ? '.' : ',';
    }
}
