package org.trophic.engine.chart;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.study.text.JsonText;

/** Writes maps, lists and arrays as JSON. A number that is not finite becomes null. */
@ApiStatus.Internal
public final class Json {

    /** Text that is JSON already. */
    record Raw(String json) {}

    private final Map<String, @Nullable Object> members = new LinkedHashMap<>();

    public Json with(String key, @Nullable Object value) {
        members.put(key, value);
        return this;
    }

    Json copy() {
        Json copy = new Json();
        copy.members.putAll(members);
        return copy;
    }

    public String text() {
        return JsonText.of(out -> write(this, out));
    }

    private static void write(@Nullable Object value, JsonGenerator out) throws IOException {
        if (value instanceof Json object) {
            out.writeStartObject();
            for (var member : object.members.entrySet()) {
                out.writeFieldName(member.getKey());
                write(member.getValue(), out);
            }
            out.writeEndObject();
        } else if (value instanceof List<?> items) {
            out.writeStartArray();
            for (Object item : items) {
                write(item, out);
            }
            out.writeEndArray();
        } else if (value instanceof double[] numbers) {
            out.writeStartArray();
            for (double number : numbers) {
                if (Double.isFinite(number)) {
                    out.writeNumber(number);
                } else {
                    out.writeNull();
                }
            }
            out.writeEndArray();
        } else if (value instanceof float[] numbers) {
            out.writeStartArray();
            for (float number : numbers) {
                if (Float.isFinite(number)) {
                    out.writeNumber(number);
                } else {
                    out.writeNull();
                }
            }
            out.writeEndArray();
        } else if (value instanceof int[] numbers) {
            out.writeArray(numbers, 0, numbers.length);
        } else if (value instanceof Raw raw) {
            out.writeRawValue(raw.json);
        } else {
            out.writeObject(value);
        }
    }
}
