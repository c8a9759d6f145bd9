package org.trophic.engine.study.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.text.CellText;
import org.trophic.engine.study.text.Numbers;
import org.trophic.engine.study.value.Value;

/** What the study says that some cells stand for: a number, NaN for a missing value, or {@link #LINK}. */
final class Codes {
    /** A link of unknown size. */
    static final double LINK = Double.POSITIVE_INFINITY;

    private final Map<String, Double> meanings = new HashMap<>();

    private final Set<String> nones = new HashSet<>();

    void read(Value codes) {
        codes.entries().forEach((code, entry) -> {
            Value meaning = entry.resolved();
            meanings.put(
                    key(CellText.clean(code)),
                    !meaning.isWord()
                            ? meaning.number(Bounds.ANY)
                            : switch (meaning.choice(List.of("link", "none", "missing"))) {
                                case "link" -> LINK;
                                case "none" -> {
                                    nones.add(key(CellText.clean(code)));
                                    yield 0.0;
                                }
                                default -> Double.NaN;
                            });
        });
    }

    /** Null unless the cell is a code. */
    @Nullable
    Double meaning(String cell) {
        return meanings.isEmpty() ? null : meanings.get(key(cell));
    }

    boolean isNone(String cell) {
        return !nones.isEmpty() && nones.contains(key(cell));
    }

    /** So that -1 and -1.0 are one code. */
    private static String key(String cell) {
        double number = Numbers.parse(cell);
        return Double.isNaN(number) ? cell.toLowerCase(Locale.ROOT) : Numbers.format(number);
    }
}
