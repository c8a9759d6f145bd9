package org.trophic.gateway.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A submitted study and how far it has come.
 *
 * @param storedBatches also the number of the latest arrival
 * @param rate scenarios a second, once that is known of a running sweep
 */
public record Sweep(
        UUID id,
        String name,
        String owner,
        SweepState state,
        Batching batching,
        Statuses statuses,
        int storedBatches,
        long storedBytes,
        @Nullable Double rate,
        Instant createdAt,
        @Nullable Instant finishedAt,
        String origin,
        String fingerprint,
        @Nullable String message,
        Caveats caveats) {

    /** A sweep without caveats. */
    public Sweep(
            UUID id,
            String name,
            String owner,
            SweepState state,
            Batching batching,
            Statuses statuses,
            int storedBatches,
            long storedBytes,
            @Nullable Double rate,
            Instant createdAt,
            @Nullable Instant finishedAt,
            String origin,
            String fingerprint,
            @Nullable String message) {
        this(
                id,
                name,
                owner,
                state,
                batching,
                statuses,
                storedBatches,
                storedBytes,
                rate,
                createdAt,
                finishedAt,
                origin,
                fingerprint,
                message,
                new Caveats(0, 0));
    }

    /** What {@link #read} needs of the table {@code sweep}. */
    static final String COLUMNS = """
        sweep.*, extract(epoch FROM clock_timestamp() - running_since)::float8 AS running_for,
        ARRAY(SELECT extract(epoch FROM clock_timestamp() - stored_at)::float8 FROM result_batch r
              WHERE state = 'running' AND r.sweep = id AND arrival > stored_batches - %s AND stored_at > running_since
              ORDER BY arrival DESC) AS ages
        """.formatted(Pace.SAMPLE);

    /** How many of the stored scenarios have each status. */
    public record Statuses(long ok, long infeasible, long unstable, long failed) {
        public long sum() {
            return ok + infeasible + unstable + failed;
        }
    }

    /** How many of the stored scenarios have too much noise for the linear theory, and how many lack some numbers. */
    public record Caveats(long largeNoise, long incomplete) {}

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
                row.getInt("stored_batches"),
                row.getLong("stored_bytes"),
                readRate(row),
                row.getObject("created_at", OffsetDateTime.class).toInstant(),
                finishedAt == null ? null : finishedAt.toInstant(),
                row.getString("origin"),
                row.getString("fingerprint"),
                row.getString("message"),
                new Caveats(row.getLong("large_noise"), row.getLong("incomplete")));
    }

    private static @Nullable Double readRate(ResultSet row) throws SQLException {
        double[] ages = Arrays.stream((Double[]) row.getArray("ages").getArray())
                .mapToDouble(Double::doubleValue)
                .toArray();
        OptionalDouble batches = Pace.batchesPerSecond(ages, row.getDouble("running_for"));
        return batches.isPresent() ? batches.getAsDouble() * row.getInt("batch_size") : null;
    }
}
