package org.trophic.gateway.store;

import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.trophic.events.Ticket;

/**
 * The batches in flight. A batch is recorded here before it is sent and removed when its result is stored, so a gateway
 * can die at any point without another having to know.
 */
@Singleton
public final class FlightStore {
    /** The advisory lock under which gateways take turns to fill the window: "TROPHIC" in ASCII. */
    private static final long WINDOW_LOCK = 0x54524F50484943L;

    /** A batch that goes missing again and again is given longer each time. */
    private static final String PAST_GRACE = "sent_at + make_interval(secs => ? * attempt)";

    private final Database database;

    FlightStore(Database database) {
        this.database = database;
    }

    /**
     * Puts new batches in flight.
     *
     * @param planner given the sweeps at work, longest unserved first, names a sweep once for each batch to send
     */
    public List<Ticket> claimNew(Function<List<Backlog>, List<UUID>> planner) {
        return database.transact(tx -> {
            // A claim that a crash undoes is simply made again, so the locks need not be held while the disk syncs.
            tx.update("SET LOCAL synchronous_commit = off");
            tx.list("SELECT pg_advisory_xact_lock(?)", row -> true, WINDOW_LOCK);
            List<Ticket> tickets = new ArrayList<>();
            for (UUID sweep : planner.apply(backlogs(tx))) {
                claimNext(tx, sweep).ifPresent(tickets::add);
            }
            return tickets;
        });
    }

    /** A sweep that has stopped holds the places of the batches that are still in the pipeline, and no others. */
    private static List<Backlog> backlogs(Transaction tx) throws SQLException {
        return tx.list(
                """
                SELECT id, owner, next_batch > 0 AS started, batch_bytes,
                       CASE WHEN state = 'running' THEN batch_count - next_batch ELSE 0 END AS unsent,
                       (SELECT count(*) FROM batch_in_flight f
                        WHERE f.sweep = s.id AND (sent_at IS NOT NULL OR state = 'running')) AS in_flight
                FROM sweep s
                WHERE id IN (SELECT id FROM sweep WHERE state = 'running' UNION SELECT sweep FROM batch_in_flight)
                ORDER BY coalesce(dispatched_at, created_at)""",
                row -> new Backlog(
                        row.getObject("id", UUID.class),
                        row.getString("owner"),
                        row.getBoolean("started"),
                        row.getInt("in_flight"),
                        row.getInt("unsent"),
                        row.getLong("batch_bytes")));
    }

    private static Optional<Ticket> claimNext(Transaction tx, UUID sweep) throws SQLException {
        return tx.first(
                """
                WITH claimed AS (
                    UPDATE sweep SET next_batch = next_batch + 1, dispatched_at = clock_timestamp()
                    WHERE id = ? AND state = 'running' AND next_batch < batch_count
                    RETURNING id, next_batch - 1 AS batch, total, batch_size
                ), recorded AS (
                    INSERT INTO batch_in_flight (sweep, batch) SELECT id, batch FROM claimed
                )
                SELECT * FROM claimed""",
                row -> new Ticket(
                        sweep, row.getInt("batch"), 1, Batching.read(row).range(row.getInt("batch"))),
                sweep);
    }

    /** Starts the next attempt of each batch that failed or went missing. They have kept their places in the window. */
    public List<Ticket> claimRetries() {
        return database.transact(tx -> tx.list("""
                WITH due AS (
                    SELECT f.sweep, f.batch, s.total, s.batch_size
                    FROM batch_in_flight f JOIN sweep s ON s.id = f.sweep
                    WHERE f.sent_at IS NULL AND s.state = 'running'
                    FOR UPDATE OF f SKIP LOCKED
                )
                UPDATE batch_in_flight f SET attempt = attempt + 1, sent_at = now()
                FROM due WHERE f.sweep = due.sweep AND f.batch = due.batch
                RETURNING due.*, f.attempt""", FlightStore::readTicket));
    }

    /** The batches in the pipeline whose sweeps have been cancelled or deleted. */
    public List<Ticket> unwanted() {
        return database.transact(tx -> tx.list("""
                SELECT f.*, s.total, s.batch_size FROM batch_in_flight f JOIN sweep s ON s.id = f.sweep
                WHERE s.state IN ('cancelled', 'deleted')""", FlightStore::readTicket));
    }

    /** The time by the database's clock, if a batch has now been out for longer than the grace. */
    public Optional<OffsetDateTime> nowIfAnyOverdue(Duration grace) {
        return database.transact(tx -> tx.first(
                "SELECT now() FROM batch_in_flight WHERE " + PAST_GRACE + " < now() LIMIT 1",
                row -> row.getObject(1, OffsetDateTime.class),
                grace.toSeconds()));
    }

    /** The batches that were already overdue at the given time, and are still out. */
    public List<Ticket> overdueAt(OffsetDateTime time, Duration grace) {
        return database.transact(tx -> tx.list(
                "SELECT f.*, s.total, s.batch_size FROM batch_in_flight f JOIN sweep s ON s.id = f.sweep WHERE "
                        + PAST_GRACE + " < ?",
                FlightStore::readTicket,
                grace.toSeconds(),
                time));
    }

    private static Ticket readTicket(ResultSet row) throws SQLException {
        int batch = row.getInt("batch");
        return new Ticket(
                row.getObject("sweep", UUID.class),
                batch,
                row.getInt("attempt"),
                Batching.read(row).range(batch));
    }
}
