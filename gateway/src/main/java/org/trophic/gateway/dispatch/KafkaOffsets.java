package org.trophic.gateway.dispatch;

import static java.util.stream.Collectors.toMap;

import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListOffsetsResult;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.trophic.events.AdminClients;
import org.trophic.events.Topic;
import org.trophic.events.Topics;

/** Asks the broker for offsets. Messages that retention has removed count as consumed, since they never will be. */
@Singleton
final class KafkaOffsets implements Offsets {
    private final Admin admin;
    private final Topics topics;

    KafkaOffsets(AdminClients admins, Topics topics) {
        this.admin = admins.open();
        this.topics = topics;
    }

    @Override
    public Map<Integer, Span> of(Topic topic) throws InterruptedException, ExecutionException {
        List<TopicPartition> partitions = partitions(topics.name(topic));
        Map<TopicPartition, OffsetAndMetadata> commits = admin.listConsumerGroupOffsets(topics.consumerGroup(topic))
                .partitionsToOffsetAndMetadata()
                .get();
        ListOffsetsResult starts = list(partitions, OffsetSpec.earliest());
        ListOffsetsResult ends = list(partitions, OffsetSpec.latest());
        Map<Integer, Span> spans = new HashMap<>();
        for (TopicPartition partition : partitions) {
            OffsetAndMetadata commit = commits.get(partition);
            long start = starts.partitionResult(partition).get().offset();
            long end = ends.partitionResult(partition).get().offset();
            spans.put(partition.partition(), new Span(commit == null ? start : Math.max(start, commit.offset()), end));
        }
        return spans;
    }

    private List<TopicPartition> partitions(String topic) throws InterruptedException, ExecutionException {
        return admin.describeTopics(List.of(topic)).allTopicNames().get().values().stream()
                .flatMap(description -> description.partitions().stream())
                .map(partition -> new TopicPartition(topic, partition.partition()))
                .toList();
    }

    private ListOffsetsResult list(List<TopicPartition> partitions, OffsetSpec which) {
        return admin.listOffsets(partitions.stream().collect(toMap(partition -> partition, partition -> which)));
    }

    @PreDestroy
    void close() {
        admin.close(Duration.ZERO);
    }
}
