package org.trophic.engine.study.table;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;
import org.trophic.engine.study.text.Numbers;

/** How a table writes decimals, which decides what 1,234 and 1.234 mean in it. */
enum DecimalMark {
    POINT,
    COMMA,
    MIXED;

    /** Judges by the numbers that can be read in one way only. Without any, semicolons between cells suggest commas. */
    static DecimalMark of(Stream<String> cells, boolean semicolons) {
        Set<DecimalMark> seen = EnumSet.noneOf(DecimalMark.class);
        cells.forEach(cell -> {
            DecimalMark mark = cell.indexOf(',') >= 0 ? COMMA : cell.indexOf('.') >= 0 ? POINT : null;
            if (mark != null && !seen.contains(mark) && !couldBeThousands(cell) && !Double.isNaN(Numbers.parse(cell))) {
                seen.add(mark);
            }
            if (mark == COMMA && semicolons && couldBeThousands(cell)) {
                seen.add(COMMA);
            }
        });
        return seen.size() > 1 ? MIXED : seen.contains(COMMA) ? COMMA : POINT;
    }

    boolean isAmbiguous(String cell) {
        return this != (cell.indexOf(',') >= 0 ? COMMA : POINT) && couldBeThousands(cell);
    }

    /** NaN unless the cell holds one clear number. */
    double parse(String cell) {
        if (cell.equals("0")) {
            return 0;
        }
        return isAmbiguous(cell) ? Double.NaN : Numbers.parse(cell.replace(',', '.'));
    }

    private static boolean couldBeThousands(String cell) {
        return Numbers.isAmbiguous(cell.replace('.', ','));
    }
}
