package org.trophic.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.trophic.engine.batch.ScenarioRange;
import org.trophic.engine.study.StudySource;

class EventCodecTest {
    private static final Ticket TICKET = new Ticket(new UUID(1, 2), 3, 4, new ScenarioRange(5, 6));
    private static final Event.Work WORK =
            new Event.Work(TICKET, new StudySource("s", new byte[] {7}, Map.of("é", new byte[] {8})), new byte[] {9});

    /** Every later release must read these bytes. */
    private static final String WORK_VERSION_1 = "54525048" + "01" + "01" + "00000000000000010000000000000002"
            + "00000003" + "00000004" + "0000000000000005" + "00000006"
            + "0000000109" + "0000000173" + "0000000107" + "00000002c3a9" + "0000000108";

    @Test
    void readsVersionOne() {
        assertThat(EventCodec.decode(HexFormat.of().parseHex(WORK_VERSION_1)))
                .usingRecursiveComparison()
                .isEqualTo(WORK);
    }

    @Test
    void everyKindSurvivesARoundTrip() {
        for (Event event : List.of(
                WORK,
                new Event.Work(TICKET, WORK.study(), WORK.batch(), new byte[] {3, 4}),
                new Event.Result(TICKET, new byte[] {1, 2}),
                new Event.Failure(TICKET, "ρ"),
                new Event.Withdrawn(TICKET))) {
            assertThat(EventCodec.decode(EventCodec.encode(event)))
                    .usingRecursiveComparison()
                    .isEqualTo(event);
        }
    }

    @Test
    void refusesAnEventOfAnyOtherLength() {
        byte[] whole = EventCodec.encode(new Event.Result(TICKET, new byte[] {1, 2}));
        for (int length = 0; length < whole.length + 8; length++) {
            byte[] message = Arrays.copyOf(whole, length);
            if (length != whole.length) {
                assertThatThrownBy(() -> EventCodec.decode(message)).isInstanceOf(EventFormatException.class);
            }
        }
    }

    @Test
    void theHeaderAloneGivesTheTicket() {
        assertThat(EventCodec.ticketOf(Arrays.copyOf(EventCodec.encode(WORK), 42)))
                .isEqualTo(TICKET);
    }

    @Test
    void saysWhatIsWrong() {
        assertThatThrownBy(() -> EventCodec.decode(null)).hasMessage("the message has no value");
        assertThatThrownBy(() -> decodeWith(0, 0)).hasMessage("the message is not a Trophic event");
        assertThatThrownBy(() -> decodeWith(4, 2)).hasMessage("the event has version 2; this release reads 1");
        assertThatThrownBy(() -> decodeWith(5, 9)).hasMessage("the event is of unknown kind 9");
        assertThatThrownBy(() -> decodeWith(41, 0)).hasMessageContaining("out of bounds");
        assertThatThrownBy(() -> decodeWith(42, 127)).hasMessageContaining("cut short");
    }

    private static void decodeWith(int position, int value) {
        byte[] message = EventCodec.encode(WORK);
        message[position] = (byte) value;
        EventCodec.decode(message);
    }
}
