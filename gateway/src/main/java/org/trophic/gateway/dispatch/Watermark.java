package org.trophic.gateway.dispatch;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.trophic.events.Topic;

/**
 * Follows, from topic to topic, the tail of all that was in the pipeline when it was set.
 *
 * <p>A service commits a message only after its answer is in the next topic or in the database. So once a topic has been
 * consumed up to the mark, whatever was ahead of the mark is ahead of the present end of the next topic, and the mark
 * moves there. When it leaves the last topic, no batch sent before it was set is still on its way.
 */
final class Watermark {
    private final Offsets offsets;
    private final List<Topic> topics = Topic.pipeline();
    private int position;
    private Map<Integer, Offsets.Span> mark;

    Watermark(Offsets offsets) throws InterruptedException, ExecutionException {
        this.offsets = offsets;
        this.mark = offsets.of(topics.get(0));
    }

    /** Moves the mark as far as the services have come, and tells whether it has left the pipeline. */
    boolean advance() throws InterruptedException, ExecutionException {
        while (isConsumed(topics.get(position))) {
            if (position == topics.size() - 1) {
                return true;
            }
            mark = offsets.of(topics.get(position + 1));
            position++;
        }
        return false;
    }

    private boolean isConsumed(Topic topic) throws InterruptedException, ExecutionException {
        return offsets.of(topic).entrySet().stream().allMatch(partition -> {
            Offsets.Span marked = mark.get(partition.getKey());
            Offsets.Span now = partition.getValue();
            // The end falls below the mark if the broker has lost its data.
            return marked == null || now.consumed() >= Math.min(marked.end(), now.end());
        });
    }
}
