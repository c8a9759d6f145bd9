package org.trophic.gateway.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.trophic.gateway.access.Caller;
import org.trophic.gateway.access.User;
import org.trophic.gateway.http.Problem;
import org.trophic.gateway.http.RequestParameters;
import org.trophic.gateway.store.Token;
import org.trophic.gateway.store.TokenStore;

/** API tokens. Members manage their own, and admins anyone's. */
@Path("/api/tokens")
@Tag(name = "Access")
@Produces(MediaType.APPLICATION_JSON)
public final class TokenResource {
    private static final int LONGEST_LABEL = 100;
    private static final int MAX_DAYS = 3_650;
    private static final int MAX_TOKENS = 100;

    private final Caller caller;
    private final TokenStore tokens;

    /** {@code secret} is there only when the token is new. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record TokenView(
            UUID id,
            String user,
            boolean admin,
            String label,
            Instant createdAt,
            @Nullable Instant expiresAt,
            @Nullable String secret) {
        static TokenView of(Token token, @Nullable String secret) {
            return new TokenView(
                    token.id(),
                    token.owner(),
                    token.admin(),
                    token.label(),
                    token.createdAt(),
                    token.expiresAt(),
                    secret);
        }
    }

    TokenResource(Caller caller, TokenStore tokens) {
        this.caller = caller;
        this.tokens = tokens;
    }

    @GET
    @Operation(summary = "List your tokens or, for an admin, all")
    public List<TokenView> list() {
        return visible().stream().map(token -> TokenView.of(token, null)).toList();
    }

    @POST
    @Operation(summary = "Make a token", description = "Its secret is in this answer alone.")
    public RestResponse<TokenView> create(
            @Parameter(description = "What it is for") @QueryParam("label") @DefaultValue("") String label,
            @Parameter(description = "Whose it is; only an admin may name another") @QueryParam("user") @Nullable
                    String name,
            @QueryParam("admin") @DefaultValue("false") String asAdmin,
            @Parameter(description = "Its lifetime; 0 for no end") @QueryParam("days") @DefaultValue("0") String days) {
        User user = caller.user();
        Token shown = user.token();
        String owner = name == null ? user.name() : name;
        boolean admin = RequestParameters.flag("admin", asAdmin);
        int lifetime = RequestParameters.wholeNumber("days", days, MAX_DAYS);
        if (shown == null) {
            throw Problem.of(Response.Status.CONFLICT, "This gateway has no login, so it needs no tokens.")
                    .toException();
        }
        if (!user.mayChange(owner) || (admin && !user.admin())) {
            throw Problem.forbidden("Only an admin can make a token for another user, or for an admin.");
        }
        if (!User.isValidName(owner)) {
            throw Problem.badRequest(
                    "Name the user: 1 to 128 printable characters, other than local and installation-admin.");
        }
        if (label.length() > LONGEST_LABEL) {
            throw Problem.badRequest("A label has at most " + LONGEST_LABEL + " characters.");
        }
        if (tokens.list(owner).size() >= MAX_TOKENS) {
            throw Problem.forbidden("A user can have " + MAX_TOKENS + " tokens. Revoke one.");
        }
        // Else whoever held a token could make one that outlasts its revocation.
        UUID parent = user.admin() ? null : shown.kind() == Token.Kind.SESSION ? shown.parent() : shown.id();
        TokenStore.Issued issued = tokens.issue(
                Token.Kind.API, owner, admin, label, lifetime == 0 ? null : Duration.ofDays(lifetime), parent);
        return RestResponse.status(Response.Status.CREATED, TokenView.of(issued.token(), issued.secret()));
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Revoke a token, with the sessions and a member's tokens that came from it")
    public void revoke(@PathParam("id") String id) {
        tokens.revoke(visible().stream()
                .map(Token::id)
                .filter(known -> known.toString().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> Problem.notFound("You have no token " + id + ".")));
    }

    private List<Token> visible() {
        return tokens.list(caller.user().admin() ? null : caller.user().name());
    }
}
