package org.trophic.gateway.api;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.trophic.gateway.store.Sweep;

/** A sweep as the API shows it. */
record SweepView(
        UUID id,
        String name,
        String owner,
        String state,
        long total,
        long done,
        Sweep.Statuses statuses,
        Sweep.Caveats caveats,

        @Schema(description = "Scenarios a second, while it runs") @Nullable
        Double rate,

        @Nullable Double secondsLeft,
        long storedBytes,
        Instant createdAt,
        @Nullable Instant finishedAt,
        String origin,
        @Nullable String message) {

    /** Some of the {@code total} sweeps. */
    record Page(List<SweepView> items, long total) {}

    static SweepView of(Sweep sweep) {
        Double rate = sweep.rate();
        return new SweepView(
                sweep.id(),
                sweep.name(),
                sweep.owner(),
                sweep.state().label(),
                sweep.batching().total(),
                sweep.statuses().sum(),
                sweep.statuses(),
                sweep.caveats(),
                rate,
                rate == null
                        ? null
                        : (sweep.batching().total() - sweep.statuses().sum()) / rate,
                sweep.storedBytes(),
                sweep.createdAt(),
                sweep.finishedAt(),
                sweep.origin(),
                sweep.message());
    }
}
