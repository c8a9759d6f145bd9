package org.trophic.worker;

import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.trophic.events.LogContext;
import org.trophic.events.Topics;

/** Feeds the worker from Kafka on every core. A record is acknowledged when the worker returns. */
@Singleton
final class Inbox {
    static final String THREAD_POOL = "stage";

    private final Worker worker;

    Inbox(Worker worker) {
        this.worker = worker;
    }

    @Incoming(Topics.INBOX)
    @Blocking(value = THREAD_POOL, ordered = false)
    void receive(ConsumerRecord<byte[], byte[]> record) {
        try (var ignored = LogContext.ofMessage(record.value())) {
            worker.process(record.value());
        }
    }
}
