package org.trophic.gateway.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EventWriterTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 100})
    void marksEveryLineHoweverTheWritesAreCut(int piece) throws IOException {
        byte[] lines = "one\nÉ two\n".getBytes(UTF_8);
        var sent = new ByteArrayOutputStream();

        new EventWriter(sent).send("results", 7, out -> {
            for (int at = 0; at < lines.length; at += piece) {
                out.write(lines, at, Math.min(piece, lines.length - at));
            }
        });

        assertThat(sent.toString(UTF_8)).isEqualTo("event: results\ndata: one\ndata: É two\nid: 7\n\n");
    }
}
