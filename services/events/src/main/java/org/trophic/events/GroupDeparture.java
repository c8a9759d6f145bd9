package org.trophic.events;

import io.quarkus.runtime.Startup;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.MemberToRemove;
import org.apache.kafka.clients.admin.RemoveMembersFromConsumerGroupOptions;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/**
 * Hands a named replica's partitions to the others when it shuts down. Kafka would keep them for it until its session
 * expired, which is right only after a crash.
 */
@Startup
@Singleton
final class GroupDeparture {
    private static final Logger LOG = Logger.getLogger(GroupDeparture.class);
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    private final AdminClients admins;
    private final String group;
    private final Optional<String> instance;

    GroupDeparture(
            AdminClients admins,
            @ConfigProperty(name = "mp.messaging.incoming.inbox.group.id") String group,
            @ConfigProperty(name = "trophic.instance") Optional<String> instance) {
        this.admins = admins;
        this.group = group;
        this.instance = instance;
    }

    /** Beans are destroyed after the channels have committed and closed, so the consumer cannot join again. */
    @PreDestroy
    void leave() {
        instance.ifPresent(this::remove);
    }

    private void remove(String member) {
        Admin admin = admins.open();
        try {
            admin.removeMembersFromConsumerGroup(
                            group, new RemoveMembersFromConsumerGroupOptions(List.of(new MemberToRemove(member))))
                    .all()
                    .get(PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException | TimeoutException e) {
            LOG.warnf("Could not leave %s, so the partitions move when the session expires: %s", group, e.toString());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            admin.close(Duration.ZERO);
        }
    }
}
