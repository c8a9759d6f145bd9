package org.trophic.engine.study.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What the text of a table's cell, or of a value in a study, amounts to. */
public final class CellText {
    private static final Set<String> MISSING = Set.of("", "na", "n/a", "#n/a", "nan", "null");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\p{Cc}]+");
    private static final Pattern INVISIBLE = Pattern.compile("[\\u200B\\uFEFF\\u00AD]");

    private CellText() {}

    public static String clean(String cell) {
        // Most of a large matrix, so it is held once.
        if (cell.equals("0")) {
            return "0";
        }
        if (cell.chars().allMatch(character -> character > ' ' && character < 0x7F)) {
            return cell;
        }
        String visible = INVISIBLE
                .matcher(Normalizer.normalize(cell, Normalizer.Form.NFC))
                .replaceAll("");
        return SPACES.matcher(visible).replaceAll(" ").strip();
    }

    public static boolean isMissing(String cell) {
        return cell.length() <= 4 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    public static boolean isWhole(String cell) {
        return !cell.isEmpty() && cell.chars().allMatch(character -> character >= '0' && character <= '9');
    }

    public static boolean isText(String cell) {
        return !isMissing(cell) && Double.isNaN(Numbers.parse(cell)) && !Numbers.isAmbiguous(cell);
    }
}
