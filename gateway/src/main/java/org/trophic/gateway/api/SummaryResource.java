package org.trophic.gateway.api;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jetbrains.annotations.ApiStatus;
import org.trophic.engine.batch.Caveat;
import org.trophic.engine.export.CrossingsSummary;
import org.trophic.engine.export.Reasons;
import org.trophic.engine.export.SensitivitySummary;
import org.trophic.engine.export.Summary;
import org.trophic.engine.study.Study;
import org.trophic.gateway.http.ConcurrencyLimit;
import org.trophic.gateway.http.RequestParameters;
import org.trophic.gateway.lookup.StudyReader;
import org.trophic.gateway.lookup.SummaryCache;
import org.trophic.gateway.lookup.SweepFinder;
import org.trophic.gateway.store.Sweep;
import org.trophic.gateway.store.SweepState;

/** What a page says of a whole sweep. The full tables of sensitivity and crossings are downloads. */
@Path(SweepResource.PATH)
@Tag(name = "Results")
@Produces(MediaType.APPLICATION_JSON)
@ApiStatus.Internal
public final class SummaryResource {
    private static final String FIELD = "A field of the outline";
    private static final String ASK_AGAIN = "If 'behind' is true, some results remain unread: ask again.";
    private static final String ONCE_DONE = "409 until the sweep is done. " + ASK_AGAIN;

    private record CrossingsQuestion(String field, String along) {}

    private final SweepFinder sweeps;
    private final StudyReader studies;
    private final SummaryCache summaries;
    private final ConcurrencyLimit limit = ConcurrencyLimit.forProcessors();

    SummaryResource(SweepFinder sweeps, StudyReader studies, SummaryCache summaries) {
        this.sweeps = sweeps;
        this.studies = studies;
        this.summaries = summaries;
    }

    @GET
    @Path("{id}/sensitivity")
    @Operation(summary = "Get the sensitivity indices of a column and its neighbours", description = ONCE_DONE)
    @APIResponse(
            responseCode = "200",
            description = "The indices",
            content = @Content(schema = @Schema(implementation = Object.class)))
    public String sensitivity(
            @PathParam("id") String id,
            @Parameter(description = FIELD) @QueryParam("field") @DefaultValue("") String field,
            @Parameter(description = "Which of the field's columns, from 0") @QueryParam("column") @DefaultValue("0")
                    String column) {
        Sweep sweep = sweeps.find(id);
        Study study = studies.of(sweep);
        int number = RequestParameters.wholeNumber("column", column, Integer.MAX_VALUE);
        return limit.run(() -> {
            SensitivitySummary.Page page = SensitivitySummary.Page.of(study, field, number);
            return summaries
                    .ofWhole(done(sweep), study, page, () -> new SensitivitySummary(study, page))
                    .json();
        });
    }

    @GET
    @Path("{id}/crossings")
    @Operation(summary = "List the first places where a field crosses a level", description = ONCE_DONE)
    @APIResponse(
            responseCode = "200",
            description = "The crossings, with replicates pooled",
            content = @Content(schema = @Schema(implementation = Object.class)))
    public String crossings(
            @PathParam("id") String id,
            @Parameter(description = FIELD) @QueryParam("field") @DefaultValue("") String field,
            @Parameter(description = "VARIABLE or VARIABLE=LEVEL") @QueryParam("along") @DefaultValue("")
                    String along) {
        Sweep sweep = done(sweeps.find(id));
        Study study = studies.of(sweep);
        return limit.run(() -> summaries
                .ofWhole(
                        sweep,
                        study,
                        new CrossingsQuestion(field, along),
                        () -> new CrossingsSummary(study, field, along))
                .json());
    }

    @GET
    @Path("{id}/reasons")
    @Operation(
            summary = "Get the commonest reasons why scenarios are not ok, and examples of the caveats",
            description = "Uses the results stored so far. " + ASK_AGAIN)
    @APIResponse(
            responseCode = "200",
            description = "The reasons",
            content = @Content(schema = @Schema(implementation = Object.class)))
    public String reasons(@PathParam("id") String id) {
        Sweep sweep = sweeps.find(id);
        Study study = studies.of(sweep);
        return limit.run(() -> summaries
                .soFar(sweep, study, Reasons.class, () -> new Reasons(study), summary -> explains(summary, sweep))
                .json());
    }

    /** The sweep's own counts tell when the rest of it has nothing to add. */
    private static boolean explains(Summary summary, Sweep sweep) {
        return summary instanceof Reasons reasons
                && reasons.notOk() >= sweep.statuses().sum() - sweep.statuses().ok()
                && (sweep.caveats().largeNoise() == 0 || reasons.hasExampleOf(Caveat.LARGE_NOISE))
                && (sweep.caveats().incomplete() == 0 || reasons.hasExampleOf(Caveat.INCOMPLETE));
    }

    private static Sweep done(Sweep sweep) {
        if (sweep.state() != SweepState.DONE) {
            throw DownloadResource.unfinished(sweep, DownloadResource.NEEDS_ALL);
        }
        return sweep;
    }
}
