package org.trophic.gateway.difference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.study.text.Numbers;
import org.trophic.engine.study.yaml.Node;

/** A value of a study as it would stand on one line, in words and punctuation. */
final class Words {
    private static final Pattern AROUND_SPACE = Pattern.compile("(?<= )|(?= )");
    private static final Pattern NEEDS_QUOTES = Pattern.compile("^$|^[-+.\\d]|[,:\\[\\]{}]");

    /** From here on, as with a long seed, different whole numbers can be one double. */
    private static final double INEXACT = 0x1p53;

    private static final Node.Scalar OPEN_LIST = plain("[");
    private static final Node.Scalar CLOSE_LIST = plain("]");
    private static final Node.Scalar OPEN_MAPPING = plain("{");
    private static final Node.Scalar CLOSE_MAPPING = plain("}");
    private static final Node.Scalar COMMA = plain(", ");
    private static final Node.Scalar COLON = plain(": ");

    private final List<Node.Scalar> words = new ArrayList<>();

    private Words() {}

    /** No words stand for a missing value. */
    static Words of(@Nullable Node value) {
        Words result = new Words();
        if (value instanceof Node.Scalar prose && prose.text().matches("(?s).*\\s.*")) {
            AROUND_SPACE
                    .splitAsStream(prose.text().replaceAll("\\s+", " "))
                    .forEach(word -> result.words.add(plain(word)));
        } else if (value != null) {
            result.add(value);
        }
        return result;
    }

    int size() {
        return words.size();
    }

    /** As its author spelled it. */
    String text(int index) {
        Node.Scalar word = words.get(index);
        if (word.isEmpty()) {
            return "null";
        }
        return word.quoted() && NEEDS_QUOTES.matcher(word.text()).find() ? '"' + word.text() + '"' : word.text();
    }

    /** The same for 0.01 and 1e-2. */
    String meaning(int index) {
        Node.Scalar word = words.get(index);
        double number = word.quoted() ? Double.NaN : Numbers.parse(word.text());
        if (Math.abs(number) < INEXACT) {
            return Numbers.format(number);
        }
        return word.isEmpty() ? "" : word.text();
    }

    boolean meansTheSameAs(Words other) {
        return size() == other.size()
                && IntStream.range(0, size()).allMatch(index -> meaning(index).equals(other.meaning(index)));
    }

    private void add(Node value) {
        if (value instanceof Node.Sequence list) {
            words.add(OPEN_LIST);
            for (Node item : list.items()) {
                separate(OPEN_LIST);
                add(item);
            }
            words.add(CLOSE_LIST);
        } else if (value instanceof Node.Mapping mapping) {
            words.add(OPEN_MAPPING);
            // Sorted, so that the order of the keys does not count.
            for (Node.Entry entry : mapping.entries().stream()
                    .sorted(Comparator.comparing(entry -> entry.key().text()))
                    .toList()) {
                separate(OPEN_MAPPING);
                words.addAll(List.of(entry.key(), COLON));
                add(entry.value());
            }
            words.add(CLOSE_MAPPING);
        } else {
            words.add((Node.Scalar) value);
        }
    }

    private void separate(Node.Scalar opening) {
        if (!words.get(words.size() - 1).equals(opening)) {
            words.add(COMMA);
        }
    }

    private static Node.Scalar plain(String text) {
        return new Node.Scalar(text, false, 0);
    }
}
