package org.trophic.gateway.api;

import io.vertx.core.MultiMap;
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
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.export.Layout;
import org.trophic.engine.export.ResultFormat;
import org.trophic.engine.study.Study;
import org.trophic.gateway.http.Problem;
import org.trophic.gateway.http.RequestParameters;
import org.trophic.gateway.lookup.StudyReader;
import org.trophic.gateway.lookup.SweepFinder;
import org.trophic.gateway.store.Sweep;
import org.trophic.gateway.stream.StreamingResponses;
import org.trophic.gateway.stream.SweepEvents;

/** A sweep's progress and results as server-sent events. */
@Path(SweepResource.PATH)
@Tag(name = "Results")
public final class EventResource {
    private static final String LAST_EVENT_ID = "Last-Event-ID";

    private final SweepFinder sweeps;
    private final StudyReader studies;
    private final SweepEvents events;
    private final StreamingResponses progressStreams;
    /** Fewer, since each may hold a batch. */
    private final StreamingResponses resultStreams;

    EventResource(
            SweepFinder sweeps,
            StudyReader studies,
            SweepEvents events,
            @ConfigProperty(name = "trophic.viewers") int viewers,
            @ConfigProperty(name = "trophic.downloads") int downloads,
            @ConfigProperty(name = "trophic.stall-timeout") Duration stallTimeout) {
        this.sweeps = sweeps;
        this.studies = studies;
        this.events = events;
        this.progressStreams = new StreamingResponses("event streams", viewers, stallTimeout);
        this.resultStreams = new StreamingResponses("streams of results", downloads, stallTimeout);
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
    @Parameter(
            name = "format",
            in = ParameterIn.QUERY,
            description = "jsonl or frames",
            schema = @Schema(implementation = String.class))
    @Parameter(
            name = "long",
            in = ParameterIn.QUERY,
            description = "true gives a row for each number",
            schema = @Schema(implementation = String.class))
    @Parameter(
            name = "columns",
            in = ParameterIn.QUERY,
            description = "Outputs or columns to keep, between commas",
            schema = @Schema(implementation = String.class))
    public Response events(
            @PathParam("id") String id,
            @Parameter(description = "false leaves out the results") @QueryParam("results") @DefaultValue("true")
                    String withResults,
            @Parameter(description = "The id of the last results received") @HeaderParam(LAST_EVENT_ID) @Nullable
                    String lastEventId,
            @Context RoutingContext exchange) {
        Sweep sweep = sweeps.find(id);
        SweepEvents.ResultsWanted wanted = RequestParameters.flag("results", withResults)
                ? resultsWanted(sweep, lastEventId, exchange.queryParams())
                : null;
        StreamingOutput body = (wanted == null ? progressStreams : resultStreams)
                .open(exchange, out -> events.follow(sweep, SweepView::of, wanted, out, exchange.response()::closed));
        return Response.ok(body, MediaType.SERVER_SENT_EVENTS + ";charset=utf-8")
                .header("X-Accel-Buffering", "no") // or nginx would hold events back
                .build();
    }

    private SweepEvents.ResultsWanted resultsWanted(Sweep sweep, @Nullable String lastEventId, MultiMap query) {
        int lastArrival = lastEventId == null || lastEventId.isEmpty()
                ? 0
                : RequestParameters.wholeNumber(LAST_EVENT_ID, lastEventId, sweep.storedBatches());
        ResultFormat format = ResultParameters.format(
                Objects.requireNonNullElse(query.get("format"), "jsonl"),
                List.of(ResultFormat.JSONL, ResultFormat.FRAMES));
        Layout layout = ResultParameters.layout(query);
        if (layout.pooled()) {
            throw Problem.badRequest("Events cannot be pooled, since replicates may lie in different batches.");
        }
        Study study = studies.of(sweep);
        layout.check(study, format);
        return new SweepEvents.ResultsWanted(study, lastArrival, format, layout);
    }
}
