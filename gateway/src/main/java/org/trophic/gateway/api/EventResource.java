package org.trophic.gateway.api;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.time.Duration;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.trophic.gateway.store.Sweep;

/** A sweep's progress and results as server-sent events. */
@Path(Sweeps.PATH)
@Tag(name = "Results")
public final class EventResource {
    private static final String LAST_EVENT_ID = "Last-Event-ID";

    private final Sweeps sweeps;
    private final Studies studies;
    private final Feeds feeds;
    private final Transfers progressStreams;
    /** Fewer, since each may hold a batch. */
    private final Transfers resultStreams;

    EventResource(
            Sweeps sweeps,
            Studies studies,
            Feeds feeds,
            @ConfigProperty(name = "trophic.viewers") int viewers,
            @ConfigProperty(name = "trophic.downloads") int downloads,
            @ConfigProperty(name = "trophic.stall-timeout") Duration patience) {
        this.sweeps = sweeps;
        this.studies = studies;
        this.feeds = feeds;
        this.progressStreams = new Transfers("event streams", viewers, patience);
        this.resultStreams = new Transfers("streams of results", downloads, patience);
    }

    @GET
    @Path("{id}/events")
    @Operation(
            summary = "Follow a sweep",
            description =
                    "Sends the events progress, results and, last, end. The data of results is the JSON lines of one batch.")
    @APIResponse(
            responseCode = "200",
            description = "The events",
            content = @Content(mediaType = MediaType.SERVER_SENT_EVENTS))
    public Response events(
            @PathParam("id") String id,
            @Parameter(description = "false leaves out the results") @QueryParam("results") @DefaultValue("true")
                    String withResults,
            @Parameter(description = "The id of the last results received") @HeaderParam(LAST_EVENT_ID) @Nullable
                    String lastEventId,
            @Context RoutingContext exchange) {
        Sweep sweep = sweeps.find(id);
        Feeds.Resumption resumption = Parameters.flag("results", withResults) ? resumption(sweep, lastEventId) : null;
        StreamingOutput body = (resumption == null ? progressStreams : resultStreams)
                .admit(exchange, out -> feeds.follow(sweep, resumption, out, exchange.response()::closed));
        return Response.ok(body, MediaType.SERVER_SENT_EVENTS + ";charset=utf-8")
                .header("X-Accel-Buffering", "no") // or nginx would hold events back
                .build();
    }

    private Feeds.Resumption resumption(Sweep sweep, @Nullable String lastEventId) {
        int lastArrival = lastEventId == null || lastEventId.isEmpty()
                ? 0
                : Parameters.wholeNumber(LAST_EVENT_ID, lastEventId, sweep.storedBatches());
        return new Feeds.Resumption(studies.of(sweep), lastArrival);
    }
}
