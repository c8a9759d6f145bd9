package org.trophic.gateway.api;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.trophic.gateway.access.Caller;
import org.trophic.gateway.access.Doorkeeper;
import org.trophic.gateway.access.SessionCookie;
import org.trophic.gateway.access.User;
import org.trophic.gateway.store.Token;
import org.trophic.gateway.store.TokenStore;

/** Who the caller is, and the cookie that stands in for a token in a browser. */
@Path("/api/session")
@Tag(name = "Access")
@Produces(MediaType.APPLICATION_JSON)
public final class SessionResource {
    private final Caller caller;
    private final Doorkeeper doorkeeper;
    private final TokenStore tokens;

    /** {@code login} is false on a gateway that needs none. */
    record SessionView(String user, boolean admin, boolean login) {}

    SessionResource(Caller caller, Doorkeeper doorkeeper, TokenStore tokens) {
        this.caller = caller;
        this.doorkeeper = doorkeeper;
        this.tokens = tokens;
    }

    @GET
    @Operation(summary = "Tell who the caller is")
    public SessionView show() {
        User user = caller.user();
        return new SessionView(user.name(), user.admin(), user.token() != null);
    }

    @POST
    @Operation(
            summary = "Sign a browser in with a token",
            description = "The session ends with the token, or after 12 hours.")
    public Response open(@Context RoutingContext exchange) {
        Token shown = caller.user().token();
        if (shown == null || shown.kind() == Token.Kind.SESSION) {
            return Response.ok(show()).build();
        }
        return Response.ok(show())
                .cookie(SessionCookie.holding(doorkeeper.openSession(shown), exchange))
                .build();
    }

    @DELETE
    @Operation(summary = "Sign out")
    public Response close(@Context RoutingContext exchange) {
        Token shown = caller.user().token();
        if (shown != null && shown.kind() == Token.Kind.SESSION) {
            tokens.revoke(shown.id());
        }
        return Response.noContent().cookie(SessionCookie.cleared(exchange)).build();
    }
}
