package org.trophic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.function.Consumer;
import org.trophic.engine.export.LayoutException;
import org.trophic.engine.study.StudyException;
import org.trophic.engine.study.text.JsonText;

/** A command's answers for another program: server-sent events as the gateway writes them, on standard output. */
final class EventOutput {
    static final String OPTION = "For programs: write events to standard output, and no file.";

    private final PrintWriter out;

    private EventOutput(PrintWriter out) {
        this.out = out;
    }

    /** Runs a command, and sends its foreseen failures as events too. */
    static void serve(PrintWriter out, Consumer<EventOutput> command) {
        EventOutput events = new EventOutput(out);
        try {
            command.accept(events);
        } catch (StudyException | LayoutException | CommandException e) {
            if (!out.checkError()) {
                events.sendObject("error", json -> describe(e, json));
            }
            throw e;
        }
    }

    private static void describe(RuntimeException failure, JsonGenerator json) throws IOException {
        json.writeStringField("detail", failure.getMessage());
        if (failure instanceof StudyException fault) {
            json.writeStringField("file", fault.file());
            json.writeNumberField("line", fault.line());
            json.writeStringField("key", fault.key());
            json.writeStringField("problem", fault.problem());
            json.writeStringField("suggestion", fault.suggestion());
        }
    }

    void send(String event, String line) {
        out.write("event: " + event + "\ndata: ");
        out.write(line);
        out.write("\n\n");
        if (out.checkError()) {
            throw CommandException.failed("standard output was closed");
        }
    }

    void sendObject(String event, JsonText.Content fields) {
        send(event, JsonText.of(json -> {
            json.writeStartObject();
            fields.writeTo(json);
            json.writeEndObject();
        }));
    }

    /** Sends each line that is written to it as an event. */
    OutputStream lines(String event) {
        return new OutputStream() {
            private final ByteArrayOutputStream line = new ByteArrayOutputStream();

            @Override
            public void write(int next) {
                write(new byte[] {(byte) next}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                int start = offset;
                for (int i = offset; i < offset + length; i++) {
                    if (bytes[i] == '\n') {
                        line.write(bytes, start, i - start);
                        send(event, line.toString(UTF_8));
                        line.reset();
                        start = i + 1;
                    }
                }
                line.write(bytes, start, offset + length - start);
            }
        };
    }
}
