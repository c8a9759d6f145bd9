package org.trophic.gateway.http;

import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.trophic.engine.chart.ChartException;
import org.trophic.engine.explore.QueryException;
import org.trophic.engine.export.LayoutException;
import org.trophic.engine.study.StudyException;
import org.trophic.events.MemoryShare;
import org.trophic.gateway.store.Quota;
import org.trophic.gateway.store.StoreException;

/** Answers every exception with a {@link Problem}. The gateway's internals go to the log, not to the client. */
final class ProblemMappers {
    private static final Logger LOG = Logger.getLogger(ProblemMappers.class);

    @ServerExceptionMapper
    Response badStudy(StudyException e) {
        return Problem.of(e).toResponse();
    }

    @ServerExceptionMapper({ChartException.class, LayoutException.class, QueryException.class})
    Response badView(RuntimeException e) {
        String detail = String.valueOf(e.getMessage());
        return Problem.of(
                        Response.Status.BAD_REQUEST,
                        detail.endsWith(".") || detail.endsWith("?") ? detail : detail + ".")
                .toResponse();
    }

    @ServerExceptionMapper
    Response overQuota(Quota.Exceeded e) {
        return Problem.of(
                        e.isPassing() ? Response.Status.TOO_MANY_REQUESTS : Response.Status.FORBIDDEN,
                        String.valueOf(e.getMessage()))
                .toResponse();
    }

    @ServerExceptionMapper
    Response refused(WebApplicationException e) {
        Response response = e.getResponse();
        return response.hasEntity()
                ? response
                : Problem.of(response.getStatusInfo(), "The API has no such request; /q/openapi describes it.")
                        .toResponse();
    }

    @ServerExceptionMapper
    Response unreadableBody(IOException e) {
        LOG.debug("A request's body could not be read", e);
        return Problem.of(Response.Status.BAD_REQUEST, "The request's body is cut short or malformed.")
                .toResponse();
    }

    @ServerExceptionMapper
    Response databaseFailed(StoreException e) {
        if (!e.isTemporary()) {
            return unexpected(e);
        }
        LOG.warnf("The database is not available: %s", e.getMessage());
        return Problem.of(Response.Status.SERVICE_UNAVAILABLE, "The database is not available. Try again shortly.")
                .toResponse();
    }

    @ServerExceptionMapper
    Response noRoom(OutOfMemoryError e) {
        LOG.error("A request ran out of memory", e);
        return Problem.of(
                        Response.Status.INTERNAL_SERVER_ERROR,
                        "The gateway ran out of memory; "
                                + MemoryShare.ofThisProcess().remedy(0, 0) + ".")
                .toResponse();
    }

    @ServerExceptionMapper
    Response unexpected(RuntimeException e) {
        LOG.error("A request failed", e);
        return Problem.of(Response.Status.INTERNAL_SERVER_ERROR, "The gateway failed; its log has the cause.")
                .toResponse();
    }
}
