package org.trophic.engine.study.text;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The words of a column's header or a row's label, in lower case, however they were joined.
 *
 * @param core the words without brackets and units, run together: {@code bodymass} for {@code Body mass (g)} and {@code bodyMass_kg}
 */
public record Heading(List<String> words, String core) {
    private static final int LONGEST = 200;
    private static final Pattern BREAK = Pattern.compile("[^\\p{L}\\p{N}]++|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern BRACKETS = Pattern.compile("[(\\[{][^)\\]}]*+[)\\]}]?");
    private static final Pattern UNIT =
            Pattern.compile("[kmuμn]?g|t|tonnes|tons|ind|individuals|per|[ck]?m[23]?|m?l|ha|percent");
    /** These are units only after another, since a name may end in them too. */
    private static final Pattern AFTER_UNIT = Pattern.compile("[123cdy]|[dw]w|afdw|day|yr|year");

    private static final Pattern OTHER_UNIT = Pattern.compile(
            "deg|degrees?|decimal|dd|met(?:er|re)s?|kilomet(?:er|re)s?|hectares?|acres?|ac|ft|mi|sq|square|days?|years?");

    /** Whether the whole text is a unit, such as {@code g/m2} or {@code degrees north}, or stands in brackets. */
    public static boolean isUnit(String text) {
        return BRACKETS.matcher(text).matches()
                || of(text.replaceFirst("(?<=[°sg])[ _]?(?:north|east|[NE])$", "")).words.stream()
                        .allMatch(word -> Stream.of(UNIT, AFTER_UNIT, OTHER_UNIT)
                                .anyMatch(unit -> unit.matcher(word).matches()));
    }

    public static Heading of(String text) {
        String plain = Normalizer.normalize(text.substring(0, Math.min(LONGEST, text.length())), Normalizer.Form.NFKC)
                .replace("%", " percent ");
        List<String> words = split(plain);
        List<String> outside = split(BRACKETS.matcher(plain).replaceAll(" "));
        return new Heading(words, String.join("", withoutUnits(outside.isEmpty() ? words : outside)));
    }

    private static List<String> split(String text) {
        return BREAK.splitAsStream(text)
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }

    private static List<String> withoutUnits(List<String> words) {
        int end = words.size();
        for (int i = words.size() - 1; i > 0; i--) {
            if (UNIT.matcher(words.get(i)).matches()) {
                end = i;
            } else if (!AFTER_UNIT.matcher(words.get(i)).matches()) {
                break;
            }
        }
        return words.subList(0, end);
    }

    public boolean hasAny(List<String> wanted) {
        return words.stream().anyMatch(wanted::contains);
    }

    /** Splits a list that is written with spaces and line breaks. */
    public static List<String> vocabulary(String words) {
        return words.isBlank() ? List.of() : List.of(words.strip().split("\\s+"));
    }
}
