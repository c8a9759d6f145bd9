package org.trophic.events;

import io.smallrye.common.annotation.Identifier;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;

/** Opens Kafka admin clients with the address and credentials that the channels use. */
@Singleton
public final class AdminClients {
    private final Map<String, Object> settings;

    AdminClients(@Identifier("default-kafka-broker") Map<String, Object> settings) {
        this.settings = new HashMap<>(settings);
    }

    /** The caller closes the client. */
    public Admin open() {
        return Admin.create(settings);
    }
}
