package org.trophic.gateway.access;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.NewCookie;
import org.jetbrains.annotations.ApiStatus;

/** Carries a session, out of reach of scripts and of other sites' forms. */
@ApiStatus.Internal
public final class SessionCookie {
    static final String NAME = "trophic_session";

    private SessionCookie() {}

    public static NewCookie holding(String secret, RoutingContext exchange) {
        return new NewCookie.Builder(NAME)
                .value(secret)
                .path("/")
                .httpOnly(true)
                .sameSite(NewCookie.SameSite.LAX)
                .secure("https".equals(exchange.request().scheme()))
                .maxAge(secret.isEmpty() ? 0 : (int) Doorkeeper.SESSION.toSeconds())
                .build();
    }

    public static NewCookie cleared(RoutingContext exchange) {
        return holding("", exchange);
    }
}
