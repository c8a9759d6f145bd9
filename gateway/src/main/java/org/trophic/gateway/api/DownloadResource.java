package org.trophic.gateway.api;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.trophic.engine.batch.ResultBatch;
import org.trophic.engine.export.Layout;
import org.trophic.engine.export.ResultFormat;
import org.trophic.engine.export.ResultQuery;
import org.trophic.engine.export.ResultWriter;
import org.trophic.engine.study.Study;
import org.trophic.gateway.http.Problem;
import org.trophic.gateway.http.RequestParameters;
import org.trophic.gateway.lookup.StudyReader;
import org.trophic.gateway.lookup.SweepFinder;
import org.trophic.gateway.store.ResultStore;
import org.trophic.gateway.store.Sweep;
import org.trophic.gateway.store.SweepState;
import org.trophic.gateway.store.SweepStore;
import org.trophic.gateway.stream.StreamingResponses;

/** Streams results in scenario order. A download holds one batch at a time, and no database connection. */
@Path(SweepResource.PATH)
@Tag(name = "Results")
public final class DownloadResource {
    static final String NEEDS_ALL = "A summary needs them all.";

    /** At its limit, a summary holds 120 MB. */
    private static final int SUMMARIES_AT_ONCE = 2;

    private final SweepFinder sweeps;
    private final SweepStore store;
    private final StudyReader studies;
    private final ResultStore results;
    private final StreamingResponses downloads;
    private final StreamingResponses summaries;

    DownloadResource(
            SweepFinder sweeps,
            SweepStore store,
            StudyReader studies,
            ResultStore results,
            @ConfigProperty(name = "trophic.downloads") int maxAtOnce,
            @ConfigProperty(name = "trophic.stall-timeout") Duration stallTimeout) {
        this.sweeps = sweeps;
        this.store = store;
        this.studies = studies;
        this.results = results;
        this.downloads = new StreamingResponses("downloads", maxAtOnce, stallTimeout);
        this.summaries = new StreamingResponses("summaries", SUMMARIES_AT_ONCE, stallTimeout);
    }

    @GET
    @Path("{id}/results")
    @Operation(
            summary = "Download the results",
            description =
                    "409 for an unfinished sweep, unless partial is true. A download that fails midway breaks the connection.")
    @Parameter(
            name = "sensitivity",
            in = ParameterIn.QUERY,
            description = ResultParameters.SENSITIVITY,
            schema = @Schema(implementation = String.class))
    @Parameter(
            name = "crossings",
            in = ParameterIn.QUERY,
            description = ResultParameters.CROSSINGS,
            schema = @Schema(implementation = String.class))
    @Parameter(
            name = "check",
            in = ParameterIn.QUERY,
            description = "true only tells whether the download would start: 204, or its refusal",
            schema = @Schema(implementation = String.class))
    public Response results(
            @PathParam("id") String id,
            @Parameter(description = "csv, jsonl, parquet or frames") @QueryParam("format") @DefaultValue("csv")
                    String extension,
            @Parameter(description = "Accept an unfinished sweep") @QueryParam("partial") boolean partial,
            @Parameter(description = "Pool the replicates") @QueryParam("pooled") boolean pooled,
            @Parameter(description = "A row for each number") @QueryParam("long") boolean tidy,
            @Parameter(description = "Outputs or columns to keep, between commas") @QueryParam("columns")
                    List<String> columns,
            @Context RoutingContext exchange) {
        Sweep sweep = sweeps.find(id);
        ResultFormat format = ResultParameters.format(extension, List.of(ResultFormat.values()));
        ResultQuery query = ResultParameters.query(
                new Layout(pooled, tidy, RequestParameters.items(columns)), exchange.queryParams());
        boolean whole = sweep.state() == SweepState.DONE;
        if (!whole && (!partial || query.isSummary())) {
            throw unfinished(sweep, query.isSummary() ? NEEDS_ALL : "Add partial=true to download those.");
        }
        Study study = studies.of(sweep);
        query.check(study, format);
        if (ResultParameters.flag(exchange.queryParams(), "check")) {
            return Response.noContent().build();
        }
        StreamingOutput body = (query.isSummary() ? summaries : downloads)
                .open(exchange, out -> write(sweep, query.open(format, study, out)));
        String fileName = sweep.id() + query.suffix() + (whole ? "." : ".partial.") + format.extension();
        return Response.ok(body, format.mediaType())
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + fileName + "\"")
                .header("Trophic-Complete", whole)
                .build();
    }

    static WebApplicationException unfinished(Sweep sweep, String advice) {
        String detail = "The sweep is %s, with %s of %s scenarios done. %s"
                .formatted(
                        sweep.state().label(),
                        sweep.statuses().sum(),
                        sweep.batching().total(),
                        advice);
        return Problem.of(Response.Status.CONFLICT, detail).toException();
    }

    private void write(Sweep sweep, ResultWriter writer) throws IOException {
        int written = 0;
        Optional<ResultStore.StoredBatch> next = results.firstFrom(sweep.id(), 0);
        while (next.isPresent()) {
            writer.write(ResultBatch.decode(next.get().content()));
            written++;
            next = results.firstFrom(sweep.id(), next.get().batch() + 1);
        }
        if (store.find(sweep.id()).isEmpty()) {
            throw new IOException("the sweep has been deleted");
        }
        if (written < sweep.storedBatches()) {

            throw new IllegalStateException("only " + written + " of " + sweep.storedBatches() + " batches are stored");
        }
        writer.finish();
    }
}
