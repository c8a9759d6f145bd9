package org.trophic.events;

import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Names topics and consumer groups. The prefix lets several installations share a broker. */
@Singleton
public final class Topics {
    /** The channel on which a service receives the topic that it consumes. */
    public static final String INBOX = "inbox";

    private final String prefix;

    Topics(@ConfigProperty(name = "trophic.topic.prefix") String prefix) {
        this.prefix = prefix;
    }

    public String name(Topic topic) {
        return prefix + "." + topic.suffix();
    }

    public String consumerGroup(Topic topic) {
        return prefix + "." + topic.consumer();
    }
}
