package org.trophic.gateway.api;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.function.BiFunction;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jetbrains.annotations.ApiStatus;
import org.trophic.engine.explore.Overview;
import org.trophic.engine.explore.Ranking;
import org.trophic.engine.study.Study;
import org.trophic.gateway.http.ConcurrencyLimit;
import org.trophic.gateway.http.RequestParameters;
import org.trophic.gateway.lookup.ScanCache;
import org.trophic.gateway.lookup.StudyReader;
import org.trophic.gateway.lookup.SweepFinder;
import org.trophic.gateway.store.Sweep;

/** A sweep as a table with a row for each scenario: filtered, and then sorted, binned or sampled. */
@Path(SweepResource.PATH)
@Tag(name = "Results")
@Produces(MediaType.APPLICATION_JSON)
@ApiStatus.Internal
public final class ExploreResource {
    private static final String SO_FAR =
            "Uses the results stored so far. If the header Trophic-Behind is true, some remain unread: ask again.";
    private static final String OUTPUTS =
            "Single numbers of fields, between commas, as field:index:index with an index from 0 for each dimension";
    private static final String FILTER =
            "column>=number, column<=number, column=text or column~text; may be repeated. A variable is params.name";

    private final SweepFinder sweeps;
    private final StudyReader studies;
    private final ScanCache scans;
    private final ConcurrencyLimit limit = ConcurrencyLimit.forProcessors();

    ExploreResource(SweepFinder sweeps, StudyReader studies, ScanCache scans) {
        this.sweeps = sweeps;
        this.studies = studies;
        this.scans = scans;
    }

    @GET
    @Path("{id}/table")
    @Operation(summary = "Get a page of the scenarios, filtered and sorted", description = SO_FAR)
    @APIResponse(
            responseCode = "200",
            description = "The page",
            content = @Content(schema = @Schema(implementation = Object.class)))
    public RestResponse<String> table(
            @PathParam("id") String id,
            @Parameter(description = OUTPUTS) @QueryParam("outputs") List<String> outputs,
            @Parameter(description = FILTER) @QueryParam("filter") List<String> filters,
            @Parameter(description = "A column, after a minus for the largest first")
                    @QueryParam("sort")
                    @DefaultValue("scenario")
                    String sort,
            @QueryParam("offset") @DefaultValue("0") String offset,
            @QueryParam("limit") @DefaultValue("50") String rows) {
        return answer(id, (sweep, study) -> {
            int first = RequestParameters.wholeNumber("offset", offset, Ranking.MAX_DEPTH);
            int count = RequestParameters.wholeNumber("limit", rows, Ranking.MAX_PAGE);
            var query = Ranking.Query.reaching(first + count, RequestParameters.items(outputs), filters, sort);
            return scans.table(sweep, study, query, first, count);
        });
    }

    @GET
    @Path("{id}/overview")
    @Operation(
            summary = "Count and bin the scenarios that pass some filters, with a sample of them",
            description = SO_FAR)
    @APIResponse(
            responseCode = "200",
            description = "The overview",
            content = @Content(schema = @Schema(implementation = Object.class)))
    public RestResponse<String> overview(
            @PathParam("id") String id,
            @Parameter(description = OUTPUTS) @QueryParam("outputs") List<String> outputs,
            @Parameter(description = FILTER) @QueryParam("filter") List<String> filters,
            @Parameter(description = "Which of the outputs is binned; the first unless given")
                    @QueryParam("binned")
                    @DefaultValue("")
                    String binned) {
        var query = new Overview.Query(RequestParameters.items(outputs), filters, binned);
        return answer(id, (sweep, study) -> scans.overview(sweep, study, query));
    }

    @GET
    @Path("{id}/sample")
    @Operation(summary = "Get the rows that a report holds: all, or a random sample", description = SO_FAR)
    @APIResponse(
            responseCode = "200",
            description = "The rows",
            content = @Content(schema = @Schema(implementation = Object.class)))
    public RestResponse<String> sample(@PathParam("id") String id) {
        return answer(id, scans::excerpt);
    }

    private RestResponse<String> answer(String id, BiFunction<Sweep, Study, ScanCache.Answer> work) {
        Sweep sweep = sweeps.find(id);
        Study study = studies.of(sweep);
        ScanCache.Answer answer = limit.run(() -> work.apply(sweep, study));
        return RestResponse.ResponseBuilder.ok(answer.json())
                .header("Trophic-Behind", answer.behind())
                .build();
    }
}
