package org.trophic.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.batch.ScenarioRange;
import org.trophic.engine.study.StudySource;

/**
 * The binary form of events: a fixed header, then length-prefixed fields, as docs/architecture.md lays out.
 *
 * <p>Events wait in Kafka across upgrades, so a new layout takes a new version and the old ones stay readable.
 */
public final class EventCodec {
    private static final int MAGIC = 0x54525048; // "TRPH"
    private static final byte VERSION = 1;
    private static final int HEADER_BYTES = 42;

    private static final byte WORK = 1;
    private static final byte RESULT = 2;
    private static final byte FAILURE = 3;
    private static final byte WITHDRAWN = 4;
    private static final byte RESOLVED_WORK = 5;
    private static final byte TABLE_WORK = 6;

    private EventCodec() {}

    public static byte[] encode(Event event) {
        if (event instanceof Event.Work work) {
            byte kind = work.pages().length > 0 ? TABLE_WORK : work.resolution().length > 0 ? RESOLVED_WORK : WORK;
            return encode(kind, work.ticket(), fieldsOf(work, kind));
        }
        if (event instanceof Event.Result result) {
            return encode(RESULT, result.ticket(), List.of(result.batch()));
        }
        if (event instanceof Event.Withdrawn) {
            return encode(WITHDRAWN, event.ticket(), List.of());
        }
        Event.Failure failure = (Event.Failure) event;
        return encode(FAILURE, failure.ticket(), List.of(failure.reason().getBytes(UTF_8)));
    }

    private static byte[] encode(byte kind, Ticket ticket, List<byte[]> fields) {
        int fieldBytes =
                fields.stream().mapToInt(field -> Integer.BYTES + field.length).sum();
        ByteBuffer out = ByteBuffer.allocate(HEADER_BYTES + fieldBytes)
                .putInt(MAGIC)
                .put(VERSION)
                .put(kind)
                .putLong(ticket.sweep().getMostSignificantBits())
                .putLong(ticket.sweep().getLeastSignificantBits())
                .putInt(ticket.batch())
                .putInt(ticket.attempt())
                .putLong(ticket.range().first())
                .putInt(ticket.range().count());
        for (byte[] field : fields) {
            out.putInt(field.length).put(field);
        }
        return out.array();
    }

    private static List<byte[]> fieldsOf(Event.Work work, byte kind) {
        StudySource study = work.study();
        List<byte[]> fields = new ArrayList<>(List.of(work.batch()));
        if (kind != WORK) {
            fields.add(work.resolution());
        }
        if (kind == TABLE_WORK) {
            fields.add(work.pages());
        }
        fields.addAll(List.of(study.fileName().getBytes(UTF_8), study.content()));
        new TreeMap<>(study.files()).forEach((name, content) -> {
            fields.add(name.getBytes(UTF_8));
            fields.add(content);
        });
        return fields;
    }

    /**
     * Reads the value of a Kafka record, which anyone with access to the broker may have written.
     *
     * @throws EventFormatException if it is anything but one whole event of a known version
     */
    public static Event decode(byte @Nullable [] message) {
        return read(message, in -> {
            Event event = readEvent(in);
            if (in.hasRemaining()) {
                throw new EventFormatException(in.remaining() + " bytes follow the end of the event");
            }
            return event;
        });
    }

    /** Reads the header alone, so that a service can report an event that it has no room to decode. */
    public static Ticket ticketOf(byte @Nullable [] message) {
        return read(message, in -> {
            readKind(in);
            return readTicket(in);
        });
    }

    /** As {@link #ticketOf}, but empty if the message has no valid header. */
    public static Optional<Ticket> findTicket(byte @Nullable [] message) {
        try {
            return Optional.of(ticketOf(message));
        } catch (EventFormatException e) {
            return Optional.empty();
        }
    }

    private static <T> T read(byte @Nullable [] message, Function<ByteBuffer, T> reader) {
        if (message == null) {
            throw new EventFormatException("the message has no value");
        }
        try {
            return reader.apply(ByteBuffer.wrap(message));
        } catch (BufferUnderflowException e) {
            throw new EventFormatException("the event is cut short after " + message.length + " bytes");
        }
    }

    private static byte readKind(ByteBuffer in) {
        if (in.getInt() != MAGIC) {
            throw new EventFormatException("the message is not a Trophic event");
        }
        byte version = in.get();
        if (version != VERSION) {
            throw new EventFormatException("the event has version " + version + "; this release reads " + VERSION);
        }
        return in.get();
    }

    private static Event readEvent(ByteBuffer in) {
        byte kind = readKind(in);
        Ticket ticket = readTicket(in);
        return switch (kind) {
            case WORK, RESOLVED_WORK, TABLE_WORK -> {
                byte[] batch = readField(in);
                byte[] resolution = kind == WORK ? new byte[0] : readField(in);
                byte[] pages = kind == TABLE_WORK ? readField(in) : new byte[0];
                yield new Event.Work(ticket, readStudy(in), batch, resolution, pages);
            }
            case RESULT -> new Event.Result(ticket, readField(in));
            case FAILURE -> new Event.Failure(ticket, readText(in));
            case WITHDRAWN -> new Event.Withdrawn(ticket);
            default -> throw new EventFormatException("the event is of unknown kind " + kind);
        };
    }

    private static Ticket readTicket(ByteBuffer in) {
        UUID sweep = new UUID(in.getLong(), in.getLong());
        int batch = in.getInt();
        int attempt = in.getInt();
        long first = in.getLong();
        int count = in.getInt();
        if (batch < 0 || attempt < 1 || first < 0 || count < 1) {
            throw new EventFormatException("the event's batch, attempt or scenario range is out of bounds");
        }
        return new Ticket(sweep, batch, attempt, new ScenarioRange(first, count));
    }

    private static StudySource readStudy(ByteBuffer in) {
        String fileName = readText(in);
        byte[] content = readField(in);
        Map<String, byte[]> files = new LinkedHashMap<>();
        while (in.hasRemaining()) {
            files.put(readText(in), readField(in));
        }
        return new StudySource(fileName, content, files);
    }

    private static String readText(ByteBuffer in) {
        return new String(readField(in), UTF_8);
    }

    private static byte[] readField(ByteBuffer in) {
        int length = in.getInt();
        if (length < 0 || length > in.remaining()) {
            throw new BufferUnderflowException();
        }
        byte[] field = new byte[length];
        in.get(field);
        return field;
    }
}
