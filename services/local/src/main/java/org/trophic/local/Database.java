package org.trophic.local;

/** Where the gateway finds PostgreSQL. */
public record Database(String jdbcUrl, String user, String password) {
    @Override
    public String toString() {
        return user + " at " + jdbcUrl;
    }
}
