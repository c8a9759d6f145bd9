package org.trophic.gateway.access;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Cookie;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jspecify.annotations.Nullable;
import org.trophic.gateway.http.Problem;

/** Admits a request only with a valid token or session, and within its user's rate. New routes are guarded by default. */
final class AccessFilter {
    private static final String BEARER = "Bearer ";

    private final Doorkeeper doorkeeper;
    private final RequestRates rates;
    private final Caller caller;

    AccessFilter(Doorkeeper doorkeeper, RequestRates rates, Caller caller) {
        this.doorkeeper = doorkeeper;
        this.rates = rates;
        this.caller = caller;
    }

    @ServerRequestFilter
    Optional<Response> check(ContainerRequestContext request, ResourceInfo target) {
        if (target.getResourceClass().isAnnotationPresent(NoTokenNeeded.class)) {
            return Optional.empty();
        }
        String secret = secret(request);
        User user = doorkeeper.identify(secret).orElse(null);
        if (user == null) {
            String detail = secret == null
                    ? "Sign in, or send a token as 'Authorization: Bearer TOKEN'."
                    : "The token or session is unknown, expired or revoked.";
            return Optional.of(Response.fromResponse(
                            Problem.of(Response.Status.UNAUTHORIZED, detail).toResponse())
                    .header(HttpHeaders.WWW_AUTHENTICATE, BEARER.strip())
                    .build());
        }
        Duration wait = rates.take(user.name(), System.nanoTime());
        if (!wait.isZero()) {
            return Optional.of(Problem.of(
                            Response.Status.TOO_MANY_REQUESTS,
                            "You have made more requests than your quota allows. Try again shortly.")
                    .toResponse(wait.toSeconds() + 1));
        }
        caller.set(user);
        return Optional.empty();
    }

    private static @Nullable String secret(ContainerRequestContext request) {
        String header = request.getHeaderString(HttpHeaders.AUTHORIZATION);
        if (header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            return header.substring(BEARER.length()).strip();
        }
        Cookie session = request.getCookies().get(SessionCookie.NAME);
        return session == null ? null : session.getValue();
    }
}
