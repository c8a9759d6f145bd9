package org.trophic.engine.study.yaml;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.List;
import java.util.stream.Collectors;
import org.trophic.engine.study.text.Numbers;

/** A piece of a study file, with the line on which it starts. */
public sealed interface Node {
    int line();

    String json();

    record Scalar(String text, boolean quoted, int line) implements Node {
        public boolean isEmpty() {
            return !quoted && (text.isEmpty() || text.equals("~") || text.equalsIgnoreCase("null"));
        }

        @Override
        public String json() {
            double number = Numbers.parse(text);
            if (!Double.isNaN(number)) {
                return Numbers.format(number);
            }
            if (isEmpty()) {
                return "null";
            }
            return !quoted && (text.equals("true") || text.equals("false")) ? text : string(text);
        }
    }

    record Sequence(List<Node> items, int line) implements Node {
        @Override
        public String json() {
            return items.stream().map(Node::json).collect(Collectors.joining(",", "[", "]"));
        }
    }

    record Mapping(List<Entry> entries, int line) implements Node {
        @Override
        public String json() {
            return entries.stream()
                    .map(entry ->
                            string(entry.key().text()) + ":" + entry.value().json())
                    .collect(Collectors.joining(",", "{", "}"));
        }
    }

    record Entry(Scalar key, Node value) {}

    private static String string(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }
}
