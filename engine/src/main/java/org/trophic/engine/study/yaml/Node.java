package org.trophic.engine.study.yaml;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.study.text.JsonText;
import org.trophic.engine.study.text.Numbers;

/** A piece of a study file, with the line on which it starts. */
public sealed interface Node {
    int line();

    void writeTo(JsonGenerator out) throws IOException;

    default String json() {
        return JsonText.of(this::writeTo);
    }

    /** {@code slip} is what it was probably meant to be, should it turn out not to fit its place. */
    record Scalar(
            String text, boolean quoted, int line, @Nullable Slip slip) implements Node {
        public Scalar(String text, boolean quoted, int line) {
            this(text, quoted, line, null);
        }

        public boolean isEmpty() {
            return !quoted && (text.isEmpty() || text.equals("~") || text.equalsIgnoreCase("null"));
        }

        @Override
        public void writeTo(JsonGenerator out) throws IOException {
            double number = Numbers.parse(text);
            if (!Double.isNaN(number)) {
                out.writeNumber(Numbers.format(number));
            } else if (isEmpty()) {
                out.writeNull();
            } else if (!quoted && (text.equals("true") || text.equals("false"))) {
                out.writeBoolean(Boolean.parseBoolean(text));
            } else {
                out.writeString(text);
            }
        }
    }

    record Sequence(List<Node> items, int line) implements Node {
        @Override
        public void writeTo(JsonGenerator out) throws IOException {
            out.writeStartArray();
            for (Node item : items) {
                item.writeTo(out);
            }
            out.writeEndArray();
        }
    }

    record Mapping(List<Entry> entries, int line) implements Node {
        @Override
        public void writeTo(JsonGenerator out) throws IOException {
            out.writeStartObject();
            for (Entry entry : entries) {
                out.writeFieldName(entry.key().text());
                entry.value().writeTo(out);
            }
            out.writeEndObject();
        }
    }

    record Entry(Scalar key, Node value) {}
}
