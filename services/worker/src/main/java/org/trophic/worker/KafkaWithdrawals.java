package org.trophic.worker;

import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.jboss.logging.Logger;
import org.trophic.events.EventCodec;
import org.trophic.events.Lru;
import org.trophic.events.Ticket;
import org.trophic.events.Topic;
import org.trophic.events.Topics;

/** Follows the topic of withdrawals. Every replica needs all of it, so this reads outside any consumer group. */
@Singleton
final class KafkaWithdrawals implements Withdrawals {
    private static final Logger LOG = Logger.getLogger(KafkaWithdrawals.class);
    private static final int REMEMBERED = 10_000;
    private static final Duration POLL = Duration.ofMillis(500);
    private static final Duration CATCH_UP = Duration.ofSeconds(10);
    private static final Duration RETRY_DELAY = Duration.ofSeconds(5);

    private final Map<String, Object> settings;
    private final String topic;
    private final Lru<Ticket, Ticket> tickets = new Lru<>(REMEMBERED, ticket -> 1);
    private final CountDownLatch caughtUp = new CountDownLatch(1);
    private final Thread thread = new Thread(this::run, "withdrawals");
    private volatile boolean stopped;

    KafkaWithdrawals(@Identifier("default-kafka-broker") Map<String, Object> broker, Topics topics) {
        this.topic = topics.name(Topic.WITHDRAWALS);
        this.settings = new HashMap<>(broker);
        settings.remove(ConsumerConfig.GROUP_ID_CONFIG);
        settings.put(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, false);
        settings.put(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, false);
        settings.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
    }

    @Override
    public boolean contains(Ticket ticket) {
        return tickets.find(ticket) != null;
    }

    /** Runs once the topic exists and before work arrives, some of which may have been withdrawn meanwhile. */
    void start(@Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE + 1) StartupEvent startup)
            throws InterruptedException {
        thread.setDaemon(true);
        thread.start();
        if (!caughtUp.await(CATCH_UP.toMillis(), TimeUnit.MILLISECONDS)) {
            LOG.warnf("Starting without having read %s, so cancelled batches may be computed", topic);
        }
    }

    @PreDestroy
    void stop() {
        stopped = true;
    }

    private void run() {
        try {
            while (!stopped) {
                follow();
                Thread.sleep(RETRY_DELAY.toMillis());
            }
        } catch (InterruptedException e) {
            thread.interrupt();
        }
    }

    private void follow() {
        try (var consumer = new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
            List<TopicPartition> partitions = consumer.partitionsFor(topic).stream()
                    .map(partition -> new TopicPartition(topic, partition.partition()))
                    .toList();
            consumer.assign(partitions);
            Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
            while (!stopped) {
                if (caughtUp.getCount() > 0
                        && ends.entrySet().stream()
                                .allMatch(end -> consumer.position(end.getKey()) >= end.getValue())) {
                    caughtUp.countDown();
                }
                consumer.poll(POLL)
                        .forEach(record -> EventCodec.findTicket(record.value())
                                .ifPresent(ticket -> tickets.keep(ticket, ticket)));
            }
        } catch (KafkaException | IllegalStateException e) {
            if (!stopped) {
                LOG.warnf("Cannot read %s, and will try again: %s", topic, e.toString());
            }
        }
    }
}
