package org.trophic.worker;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.stream.IntStream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jboss.logging.Logger;
import org.trophic.events.EventCodec;
import org.trophic.events.LogContext;
import org.trophic.events.Ticket;
import org.trophic.events.Topics;

/**
 * Feeds the worker from Kafka on every core. It takes in all that waits, which the gateways' window bounds, so as to
 * choose the order. A record is acknowledged when the worker returns.
 */
@Singleton
final class Inbox {
    private static final Logger LOG = Logger.getLogger(Inbox.class);
    private static final UUID NO_SWEEP = new UUID(0, 0);

    private final Worker worker;
    private final CrashJournal journal;
    private final FairQueue<Message<byte[]>> queue = new FairQueue<>();
    private final List<Thread> threads;

    Inbox(Worker worker, CrashJournal journal, @ConfigProperty(name = "trophic.worker.threads") int count) {
        if (count < 1) {
            throw new IllegalArgumentException("TROPHIC_WORKER_THREADS must be positive");
        }
        this.worker = worker;
        this.journal = journal;
        this.threads = IntStream.rangeClosed(1, count)
                .mapToObj(number -> new Thread(this::serve, "stage-" + number))
                .toList();
    }

    void start(@Observes StartupEvent startup) {
        threads.forEach(Thread::start);
    }

    /** Runs before the channels close, so the last answers are still sent and their offsets committed. */
    void drain(@Observes ShutdownEvent shutdown) throws InterruptedException {
        queue.close();
        journal.close();
        for (Thread thread : threads) {
            thread.join();
        }
    }

    @Incoming(Topics.INBOX)
    CompletionStage<Void> receive(Message<byte[]> message) {
        IncomingKafkaRecordMetadata<?, ?> record =
                message.getMetadata(IncomingKafkaRecordMetadata.class).orElseThrow();
        UUID sweep =
                EventCodec.findTicket(message.getPayload()).map(Ticket::sweep).orElse(NO_SWEEP);
        queue.add(new FairQueue.Entry<>(sweep, record.getPartition(), record.getOffset(), message));
        return CompletableFuture.completedStage(null);
    }

    void revoke(Set<Integer> partitions) {
        queue.revoke(partitions);
    }

    private void serve() {
        try {
            while (serveNext()) {
                // One call for each message, so that none stays reachable while the thread waits.
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean serveNext() throws InterruptedException {
        Optional<FairQueue.Entry<Message<byte[]>>> next = queue.take();
        next.ifPresent(entry -> {
            answer(entry.message());
            queue.finish(entry);
        });
        return next.isPresent();
    }

    private void answer(Message<byte[]> message) {
        try (var ignored = LogContext.ofMessage(message.getPayload())) {
            try {
                worker.process(message.getPayload());
            } catch (RuntimeException | Error e) {
                LOG.error("A batch got no answer; the gateway will find it missing and send it again", e);
            }
            message.ack().toCompletableFuture().join();
        } catch (RuntimeException e) {
            LOG.warn("A batch could not be acknowledged, and may be computed again", e);
        }
    }
}
