package org.trophic.worker;

import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.common.TopicPartition;

/** Tells the inbox of partitions that have gone to another replica. */
@Singleton
@Identifier("worker-rebalances")
final class Rebalances implements KafkaConsumerRebalanceListener {
    /** The inbox needs the channels, which are made after their listener. */
    private final Provider<Inbox> inbox;

    Rebalances(Provider<Inbox> inbox) {
        this.inbox = inbox;
    }

    @Override
    public void onPartitionsRevoked(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        inbox.get().revoke(partitions.stream().map(TopicPartition::partition).collect(Collectors.toSet()));
    }
}
