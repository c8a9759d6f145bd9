package org.trophic.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import jakarta.inject.Singleton;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** One channel, and so one producer, for every topic that a service writes to. */
@Singleton
final class KafkaOutbox implements Outbox {
    private static final String CHANNEL = "outbox";
    private static final Logger LOG = Logger.getLogger(KafkaOutbox.class);

    private final MutinyEmitter<byte[]> emitter;
    private final Topics topics;
    private final MeterRegistry meters;

    // Senders wait for their message, so the buffer holds at most one for each thread.
    KafkaOutbox(
            @Channel(CHANNEL) @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER) MutinyEmitter<byte[]> emitter,
            Topics topics,
            MeterRegistry meters) {
        this.emitter = emitter;
        this.topics = topics;
        this.meters = meters;
    }

    @Override
    public void send(Topic topic, Event event) {
        var address = OutgoingKafkaRecordMetadata.<String>builder()
                .withTopic(topics.name(topic))
                .withKey(event.ticket().key())
                .build();
        emitter.sendMessageAndAwait(Message.of(EventCodec.encode(event)).addMetadata(address));
    }

    @Override
    public void deadLetter(Topic source, byte @Nullable [] message, String reason) {
        LOG.warnf("A message from %s goes to %s: %s", topics.name(source), topics.name(Topic.DEAD_LETTERS), reason);
        var address = OutgoingKafkaRecordMetadata.<String>builder()
                .withTopic(topics.name(Topic.DEAD_LETTERS))
                .withHeaders(new RecordHeaders()
                        .add("dead-letter-topic", topics.name(source).getBytes(UTF_8))
                        .add("dead-letter-reason", reason.getBytes(UTF_8)))
                .build();
        emitter.sendMessageAndAwait(
                Message.of(message == null ? new byte[0] : message).addMetadata(address));
        meters.counter("trophic.dead.letters", "topic", source.suffix()).increment();
    }
}
