package org.trophic.gateway.dispatch;

import static java.util.Collections.frequency;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.trophic.gateway.store.Backlog;

class WindowTest {
    private static final UUID A = new UUID(0, 1);
    private static final UUID B = new UUID(0, 2);
    private static final UUID C = new UUID(0, 3);
    private static final int MANY = 50_000;

    private final Window window = new Window(8, 100);

    @Test
    void isBoundedInBatchesInBytesAndByTheSweep() {
        assertThat(window.plan(List.of(started(A, "ann", 3, 1)))).hasSize(5);
        assertThat(window.plan(List.of(started(A, "ann", 8, 1)))).isEmpty();
        assertThat(window.plan(List.of(started(A, "ann", 1, 25)))).hasSize(3);
        assertThat(window.plan(List.of(new Backlog(A, "ann", false, 0, 2, 1)))).hasSize(2);
    }

    @Test
    void aBatchLargerThanTheWindowTravelsAlone() {
        assertThat(window.plan(List.of(started(A, "ann", 0, 500)))).containsExactly(A);
        assertThat(window.plan(List.of(started(A, "ann", 1, 500)))).isEmpty();
    }

    @Test
    void ownersShareEquallyHoweverManySweepsTheyHave() {
        List<UUID> plan =
                window.plan(List.of(started(A, "ann", 0, 1), started(B, "ann", 0, 1), started(C, "bob", 0, 1)));

        assertThat(List.of(frequency(plan, A), frequency(plan, B), frequency(plan, C)))
                .containsExactly(2, 2, 4);
    }

    @Test
    void aNewSweepStartsAtOnceInAFullWindow() {
        assertThat(window.plan(List.of(started(A, "ann", 8, 1), new Backlog(B, "ann", false, 0, 5, 1))))
                .containsExactly(B);
    }

    @Test
    void theReserveIsBoundedToo() {
        assertThat(window.plan(List.of(started(A, "ann", 16, 1), new Backlog(B, "bob", false, 0, 5, 1))))
                .isEmpty();
    }

    @Test
    void smallBatchesMakeWayForALargeOneWhoseTurnItIs() {
        assertThat(window.plan(List.of(started(A, "ann", 4, 10), started(B, "bob", 0, 80))))
                .isEmpty();
        assertThat(window.plan(List.of(started(A, "ann", 2, 10), started(B, "bob", 0, 80))))
                .containsExactly(B);
    }

    private static Backlog started(UUID sweep, String owner, int inFlight, long batchBytes) {
        return new Backlog(sweep, owner, true, inFlight, MANY, batchBytes);
    }
}
