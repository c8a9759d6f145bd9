package org.trophic.gateway.store;

import java.sql.SQLException;
import java.util.Locale;

/** What one owner may hold: unfinished sweeps, and bytes, of which an unfinished sweep takes all that it expects. */
public record Quota(int sweeps, long bytes) {
    public static final Quota NONE = new Quota(Integer.MAX_VALUE, Long.MAX_VALUE);

    /** The first key of the advisory locks that let an owner submit one sweep at a time: "QUOT" in ASCII. */
    private static final int LOCKS = 0x51554F54;

    /** The sweep was not stored. The message is meant for the user. */
    public static final class Exceeded extends RuntimeException {
        private static final long serialVersionUID = 1L;
        private final boolean passing;

        private Exceeded(String message, boolean passing) {
            super(message);
            this.passing = passing;
        }

        /** Whether waiting is enough. */
        public boolean isPassing() {
            return passing;
        }
    }

    /** Call it once the new sweep is inserted, so that the exception rolls that back. */
    void enforce(Transaction tx, String owner) throws SQLException {
        tx.list("SELECT pg_advisory_xact_lock(?, hashtext(?))", row -> true, LOCKS, owner);
        Quota held = tx.first("""
SELECT count(*) FILTER (WHERE state IN ('running', 'paused')),
       sum(source_bytes + greatest(stored_bytes, CASE WHEN state IN ('running', 'paused') THEN expected_bytes END))
FROM sweep WHERE owner = ? AND state <> 'deleted'""", row -> new Quota(row.getInt(1), row.getLong(2)), owner)
                .orElseThrow();
        if (held.bytes > bytes) {
            throw new Exceeded(
                    String.format(
                            Locale.ROOT,
                            "With this sweep, yours would take %,.1f MiB, and your quota is %,.1f MiB. Delete a sweep, or ask for fewer results.",
                            held.bytes / 0x1p20,
                            bytes / 0x1p20),
                    false);
        }
        if (held.sweeps > sweeps) {
            throw new Exceeded(
                    "Your quota of " + sweeps
                            + " running or paused sweeps is used up. Wait for one to end, or cancel one.",
                    true);
        }
    }
}
