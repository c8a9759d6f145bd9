package org.trophic.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(10)
class FairQueueTest {
    private static final UUID LARGE = new UUID(0, 1);
    private static final UUID SMALL = new UUID(0, 2);

    private final FairQueue<String> queue = new FairQueue<>();
    private long offset;

    @Test
    void sweepsTakeTurnsOnOneThread() throws Exception {
        add(LARGE, 0, "a1", "a2", "a3");
        add(SMALL, 0, "b1", "b2");

        assertThat(serve(5)).containsExactly("a1", "b1", "a2", "b2", "a3");
    }

    @Test
    void aSlowBatchLeavesTheOtherThreadToTheOtherSweep() throws Exception {
        add(LARGE, 0, "a1", "a2");
        add(SMALL, 0, "b1", "b2");
        queue.take();

        assertThat(serve(3)).containsExactly("b1", "b2", "a2");
    }

    @Test
    void onceClosedGivesOnlyWhatWasOvertaken() throws Exception {
        add(LARGE, 0, "a1", "a2");
        add(LARGE, 1, "a3");
        add(SMALL, 0, "b1", "b2");
        serve(2);
        queue.close();
        add(SMALL, 0, "b3");

        assertThat(serve(1)).containsExactly("a2");
        assertThat(queue.take()).isEmpty();
    }

    @Test
    void forgetsARevokedPartition() throws Exception {
        add(LARGE, 0, "a1");
        add(SMALL, 1, "b1");
        queue.revoke(Set.of(0));

        assertThat(serve(1)).containsExactly("b1");
    }

    private void add(UUID sweep, int partition, String... messages) {
        for (String message : messages) {
            queue.add(new FairQueue.Entry<>(sweep, partition, offset++, message));
        }
    }

    private List<String> serve(int count) throws InterruptedException {
        List<String> served = new ArrayList<>();
        while (served.size() < count) {
            var entry = queue.take().orElseThrow();
            served.add(entry.message());
            queue.finish(entry);
        }
        return served;
    }
}
