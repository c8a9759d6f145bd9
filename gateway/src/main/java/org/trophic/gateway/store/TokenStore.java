package org.trophic.gateway.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Issues, finds and revokes tokens. Secrets are random and long, so a plain hash protects them. */
@Singleton
public final class TokenStore {
    private static final String PREFIX = "trophic_";
    private static final int SECRET_BYTES = 32;
    private static final String LIVE = "(expires_at IS NULL OR expires_at > now())";
    private static final SecureRandom RANDOM = new SecureRandom();

    private final Database database;

    TokenStore(Database database) {
        this.database = database;
    }

    /** The secret is shown this once. */
    public record Issued(Token token, String secret) {}

    /** The new token ends with its {@code parent}, and no later than it. Without a {@code lifetime} it does not expire. */
    public Issued issue(
            Token.Kind kind,
            String owner,
            boolean admin,
            String label,
            @Nullable Duration lifetime,
            @Nullable UUID parent) {
        byte[] random = new byte[SECRET_BYTES];
        RANDOM.nextBytes(random);
        String secret = PREFIX + Base64.getUrlEncoder().withoutPadding().encodeToString(random);
        return database.transact(tx -> {
            tx.update("DELETE FROM token WHERE owner = ? AND NOT " + LIVE, owner);
            Token token = tx.first(
                            """
INSERT INTO token (id, hash, kind, owner, admin, label, parent, expires_at)
VALUES (?, ?, ?, ?, ?, ?, ?::uuid,
        least(now() + make_interval(secs => ?::bigint), (SELECT expires_at FROM token WHERE id = ?::uuid)))
RETURNING *""",
                            Token::read,
                            UUID.randomUUID(),
                            hash(secret),
                            kind.label(),
                            owner,
                            admin,
                            label,
                            parent,
                            lifetime == null ? null : lifetime.toSeconds(),
                            parent)
                    .orElseThrow();
            return new Issued(token, secret);
        });
    }

    /** Makes this the installation's only token, or leaves it without one. Sessions opened with an earlier one end. */
    public void install(String owner, @Nullable String secret) {
        byte[] hash = hash(secret == null ? "" : secret);
        database.transact(tx -> {
            tx.update("DELETE FROM token WHERE kind = 'installation' AND hash <> ?", (Object) hash);
            return secret == null ? 0 : tx.update("""
INSERT INTO token (id, hash, kind, owner, admin, label) VALUES (?, ?, 'installation', ?, true, '')
ON CONFLICT (hash) DO NOTHING""", UUID.randomUUID(), hash, owner);
        });
    }

    public Optional<Token> withSecret(String secret) {
        return database.transact(
                tx -> tx.first("SELECT * FROM token WHERE hash = ? AND " + LIVE, Token::read, (Object) hash(secret)));
    }

    /** The API tokens of one owner, or of all, newest first. */
    public List<Token> list(@Nullable String owner) {
        return database.transact(tx -> tx.list(
                "SELECT * FROM token WHERE kind = 'api' AND owner = coalesce(?, owner) AND " + LIVE
                        + " ORDER BY created_at DESC",
                Token::read,
                owner));
    }

    public void revoke(UUID id) {
        database.transact(tx -> tx.update("DELETE FROM token WHERE id = ?", id));
    }

    private static byte[] hash(String secret) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(secret.getBytes(UTF_8));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
