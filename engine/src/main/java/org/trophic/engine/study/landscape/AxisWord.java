package org.trophic.engine.study.landscape;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophic.engine.study.text.Heading;

/** The words by which a longer header is known as that of a coordinate. */
enum AxisWord {
    LATITUDE("lat|latitude"),
    LONGITUDE("lon|long|lng|longitude"),
    X("x|easting"),
    Y("y|northing");

    /** A word may carry its datum or year, as in LAT83, or be run together with a short one, as in DECLAT. */
    private static final String AFFIX = "(dec|dd|gps|utm|\\d*+)";

    private static final List<String> OTHER_QUANTITY = Heading.vocabulary(
            "sd se error err accuracy precision uncertainty range extent res resolution size offset diff delta minutes sec seconds");

    @SuppressWarnings("ImmutableEnumChecker") // A pattern does not change.
    private final Pattern word;

    AxisWord(String words) {
        word = Pattern.compile("^" + AFFIX + "(?:" + words + ")" + AFFIX + "$");
    }

    static boolean isInAny(Heading heading) {
        return Stream.of(values()).anyMatch(axis -> axis.rest(heading).isPresent());
    }

    /** What the header says besides, if it has the word. */
    Optional<String> rest(Heading heading) {
        List<String> words = heading.words();
        return IntStream.range(0, heading.hasAny(OTHER_QUANTITY) ? 0 : words.size())
                .filter(i -> word.matcher(words.get(i)).matches() && !isSuffixOfAMerge(words, i))
                .mapToObj(i -> String.join("", words.subList(0, i))
                        + word.matcher(words.get(i)).replaceFirst("$1$2")
                        + String.join("", words.subList(i + 1, words.size())))
                .findFirst();
    }

    /** R and pandas end the headers that two tables share in x and y, as in depth.x and depth.y. */
    private static boolean isSuffixOfAMerge(List<String> words, int place) {
        return place > 0
                && words.get(place).length() == 1
                && words.stream().noneMatch(Heading.vocabulary(PatchColumns.ON_A_MAP)::contains);
    }
}
