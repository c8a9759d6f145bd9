package org.trophic.engine.study.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;

/** Writes JSON with Jackson's streaming generator, which starts far sooner than its object mapper. */
public final class JsonText {
    private static final JsonFactory FACTORY = new JsonFactoryBuilder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .rootValueSeparator("")
            .build();

    private JsonText() {}

    public interface Content {
        void writeTo(JsonGenerator out) throws IOException;
    }

    public static String of(Content content) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = FACTORY.createGenerator(text)) {
            content.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** Through a writer, so that characters beyond the basic plane stay UTF-8 and are not escaped. */
    public static JsonGenerator generator(OutputStream out) throws IOException {
        return FACTORY.createGenerator(new OutputStreamWriter(new BufferedOutputStream(out, 1 << 16), UTF_8));
    }
}
