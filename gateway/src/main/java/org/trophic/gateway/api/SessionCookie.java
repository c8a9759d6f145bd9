package org.trophic.gateway.api;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.NewCookie;
import org.trophic.gateway.access.Doorkeeper;

/** Carries a session, out of reach of scripts and of other sites' forms. */
final class SessionCookie {
    static final String NAME = "trophic_session";

    private SessionCookie() {}

    static NewCookie holding(String secret, RoutingContext exchange) {
        return new NewCookie.Builder(NAME)
                .value(secret)
                .path("/")
                .httpOnly(true)
                .sameSite(NewCookie.SameSite.LAX)
                .secure("https".equals(exchange.request().scheme()))
                .maxAge(secret.isEmpty() ? 0 : (int) Doorkeeper.SESSION.toSeconds())
                .build();
    }

    static NewCookie cleared(RoutingContext exchange) {
        return holding("", exchange);
    }
}
