package org.trophic.gateway.dispatch;

import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.trophic.events.Topic;

/** How far each partition of a topic has been written and consumed. */
interface Offsets {
    Map<Integer, Span> of(Topic topic) throws InterruptedException, ExecutionException;

    /** The messages from {@code consumed} up to {@code end} are waiting or being worked on. */
    record Span(long consumed, long end) {}
}
