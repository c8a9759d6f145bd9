package org.trophic.gateway.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.vertx.core.json.Json;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.study.StudyException;

/** An error as RFC 9457 has it. For a bad study it also says where the fault is. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Problem(
        String title,
        int status,
        String detail,
        @JsonUnwrapped @Nullable StudyFault fault) {
    public static final String MEDIA_TYPE = "application/problem+json";
    private static final int RETRY_AFTER_SECONDS = 5;

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record StudyFault(
            String file,
            int line,
            String key,
            String problem,
            String suggestion,
            @Nullable String missingFile,
            StudyException.@Nullable Fix fix) {}

    public static Problem of(Response.StatusType status, String detail) {
        return new Problem(status.getReasonPhrase(), status.getStatusCode(), detail, null);
    }

    static Problem of(StudyException e) {
        return new Problem(
                "Invalid study",
                Response.Status.BAD_REQUEST.getStatusCode(),
                String.valueOf(e.getMessage()),
                new StudyFault(e.file(), e.line(), e.key(), e.problem(), e.suggestion(), e.missingFile(), e.fix()));
    }

    public static WebApplicationException badRequest(String detail) {
        return of(Response.Status.BAD_REQUEST, detail).toException();
    }

    public static WebApplicationException forbidden(String detail) {
        return of(Response.Status.FORBIDDEN, detail).toException();
    }

    public static WebApplicationException notFound(String detail) {
        return of(Response.Status.NOT_FOUND, detail).toException();
    }

    public static WebApplicationException unavailable(String cause) {
        return of(Response.Status.SERVICE_UNAVAILABLE, cause + " Try again shortly.")
                .toException();
    }

    public Response toResponse() {
        return toResponse(RETRY_AFTER_SECONDS);
    }

    /** The time to wait is sent only where waiting helps. */
    public Response toResponse(long retryAfterSeconds) {
        Response.ResponseBuilder response =
                Response.status(status).type(MEDIA_TYPE).entity(this);
        if (status == Response.Status.SERVICE_UNAVAILABLE.getStatusCode()
                || status == Response.Status.TOO_MANY_REQUESTS.getStatusCode()) {
            response.header(HttpHeaders.RETRY_AFTER, retryAfterSeconds);
        }
        return response.build();
    }

    /** For filters that come before the routes. */
    @ApiStatus.Internal
    public void answer(RoutingContext exchange) {
        var unused = exchange.response()
                .setStatusCode(status)
                .putHeader(HttpHeaders.CONTENT_TYPE, MEDIA_TYPE)
                .end(Json.encode(this));
    }

    public WebApplicationException toException() {
        return new WebApplicationException(detail, toResponse());
    }
}
