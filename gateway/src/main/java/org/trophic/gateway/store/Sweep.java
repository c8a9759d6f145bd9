package org.trophic.gateway.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A submitted study and how far it has come. */
public record Sweep(
        UUID id,
        String name,
        String owner,
        SweepState state,
        Batching batching,
        Statuses statuses,
        long storedBytes,
        Instant createdAt,
        @Nullable Instant finishedAt,
        String origin,
        String fingerprint,
        @Nullable String message) {

    /** How many of the stored scenarios have each status. */
    public record Statuses(long ok, long infeasible, long unstable, long failed) {
        public long sum() {
            return ok + infeasible + unstable + failed;
        }
    }

    static Sweep read(ResultSet row) throws SQLException {
        OffsetDateTime finishedAt = row.getObject("finished_at", OffsetDateTime.class);
        return new Sweep(
                row.getObject("id", UUID.class),
                row.getString("name"),
                row.getString("owner"),
                SweepState.ofLabel(row.getString("state")),
                Batching.read(row),
                new Statuses(
                        row.getLong("ok"), row.getLong("infeasible"), row.getLong("unstable"), row.getLong("failed")),
                row.getLong("stored_bytes"),
                row.getObject("created_at", OffsetDateTime.class).toInstant(),
                finishedAt == null ? null : finishedAt.toInstant(),
                row.getString("origin"),
                row.getString("fingerprint"),
                row.getString("message"));
    }
}
