package org.trophic.engine.export;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import org.trophic.engine.study.text.JsonText;

/** Writes JSON Lines: an object on each line, with numbers as the other formats have them. */
final class JsonOut {
    final JsonGenerator json;
    private final NumberTexts<String> numbers = new NumberTexts<>(text -> text);

    JsonOut(OutputStream out) throws IOException {
        json = JsonText.generator(out);
    }

    /** Null for a value that is not finite. */
    void number(double value) throws IOException {
        if (Double.isFinite(value)) {
            json.writeNumber(numbers.of(value));
        } else {
            json.writeNull();
        }
    }

    void endLine() throws IOException {
        json.writeEndObject();
        json.writeRaw('\n');
    }
}
