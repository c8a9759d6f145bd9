package org.trophic.gateway.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.trophic.events.Topic;

class WatermarkTest {
    private final Map<Topic, Offsets.Span> spans = new EnumMap<>(Topic.class);
    private final Offsets offsets = topic -> Map.of(0, spans.getOrDefault(topic, new Offsets.Span(0, 0)));

    @Test
    void leavesAnEmptyPipelineAtOnce() throws Exception {
        assertThat(new Watermark(offsets).advance()).isTrue();
    }

    @Test
    void staysBehindABatchAllTheWay() throws Exception {
        spans.put(Topic.SCENARIOS, new Offsets.Span(0, 1));
        Watermark watermark = new Watermark(offsets);
        for (Topic topic : Topic.pipeline()) {
            spans.put(topic, new Offsets.Span(0, 1));
            assertThat(watermark.advance())
                    .as("while the batch is in %s", topic)
                    .isFalse();
            spans.put(topic, new Offsets.Span(1, 1));
        }
        assertThat(watermark.advance()).isTrue();
    }

    @Test
    void doesNotWaitForLaterBatches() throws Exception {
        spans.put(Topic.SCENARIOS, new Offsets.Span(0, 5));
        Watermark watermark = new Watermark(offsets);
        spans.put(Topic.SCENARIOS, new Offsets.Span(5, 9));

        assertThat(watermark.advance()).isTrue();
    }

    @Test
    void doesNotWaitForMessagesThatTheBrokerLost() throws Exception {
        spans.put(Topic.SCENARIOS, new Offsets.Span(0, 5));
        Watermark watermark = new Watermark(offsets);
        spans.clear();

        assertThat(watermark.advance()).isTrue();
    }
}
