package org.trophic.gateway.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What is known of a token or a session, which is never its secret. */
public record Token(
        UUID id,
        Kind kind,
        String owner,
        boolean admin,
        String label,
        Instant createdAt,
        @Nullable Instant expiresAt,
        @Nullable UUID parent) {
    public enum Kind {
        API,
        SESSION,
        /** The one that the gateway is configured with. */
        INSTALLATION;

        String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static Token read(ResultSet row) throws SQLException {
        OffsetDateTime expiresAt = row.getObject("expires_at", OffsetDateTime.class);
        return new Token(
                row.getObject("id", UUID.class),
                Kind.valueOf(row.getString("kind").toUpperCase(Locale.ROOT)),
                row.getString("owner"),
                row.getBoolean("admin"),
                row.getString("label"),
                row.getObject("created_at", OffsetDateTime.class).toInstant(),
                expiresAt == null ? null : expiresAt.toInstant(),
                row.getObject("parent", UUID.class));
    }
}
