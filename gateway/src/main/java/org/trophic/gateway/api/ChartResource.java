package org.trophic.gateway.api;

import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.trophic.engine.batch.ResultBatch;
import org.trophic.engine.chart.Outline;
import org.trophic.engine.chart.PatchCorrelations;
import org.trophic.engine.chart.ScenarioDetail;
import org.trophic.engine.chart.Window;
import org.trophic.engine.study.Plot;
import org.trophic.engine.study.Study;
import org.trophic.gateway.http.ConcurrencyLimit;
import org.trophic.gateway.http.Problem;
import org.trophic.gateway.http.RequestParameters;
import org.trophic.gateway.lookup.ChartCache;
import org.trophic.gateway.lookup.StudyReader;
import org.trophic.gateway.lookup.SweepFinder;
import org.trophic.gateway.store.ResultStore;
import org.trophic.gateway.store.Sweep;

/** A sweep's results, cut down on the server to what one picture needs. */
@Path(SweepResource.PATH)
@Tag(name = "Results")
@Produces(MediaType.APPLICATION_JSON)
public final class ChartResource {
    private final SweepFinder sweeps;
    private final StudyReader studies;
    private final ChartCache charts;
    private final ResultStore results;
    private final HttpServerRequest request;
    private final ConcurrencyLimit limit = ConcurrencyLimit.forProcessors();

    /** Solving a landscape again takes much of the heap. */
    private final ConcurrencyLimit oneSolve = ConcurrencyLimit.oneAtATime();

    ChartResource(
            SweepFinder sweeps,
            StudyReader studies,
            ChartCache charts,
            ResultStore results,
            HttpServerRequest request) {
        this.request = request;
        this.sweeps = sweeps;
        this.studies = studies;
        this.charts = charts;
        this.results = results;
    }

    @GET
    @Path("{id}/outline")
    @Operation(summary = "List a sweep's variables, fields and plots")
    @APIResponse(
            responseCode = "200",
            description = "The outline",
            content = @Content(schema = @Schema(implementation = Object.class)))
    public String outline(@PathParam("id") String id) {
        Study study = studies.of(sweeps.find(id));
        return limit.run(() -> Outline.json(study));
    }

    @GET
    @Path("{id}/chart")
    @Operation(
            summary = "Get the numbers of a chart",
            description =
                    "Uses the results stored so far. If the header Trophic-Behind is true, some remain unread: ask again.")
    @APIResponse(
            responseCode = "200",
            description = "The chart",
            content = @Content(schema = @Schema(implementation = Object.class)))
    @Parameter(
            name = "within",
            in = ParameterIn.QUERY,
            description = "The ranges to which the axes are zoomed, as name:from:to between commas",
            schema = @Schema(implementation = String.class))
    public RestResponse<String> chart(@PathParam("id") String id, @BeanParam PlotQuery query) {
        Sweep sweep = sweeps.find(id);
        Plot plot = query.toPlot();
        Study study = studies.of(sweep);
        List<Window> windows = PlotQuery.windows(request.params().getAll("within"));
        ChartCache.Drawing drawing = limit.run(() -> charts.draw(sweep, study, plot, windows));
        return RestResponse.ResponseBuilder.ok(drawing.json())
                .header("Trophic-Behind", drawing.behind())
                .build();
    }

    @GET
    @Path("{id}/scenarios/{number}")
    @Operation(summary = "Get one scenario in detail", description = "Scenarios count from 1. 404 until it is stored.")
    @APIResponse(
            responseCode = "200",
            description = "The scenario",
            content = @Content(schema = @Schema(implementation = Object.class)))
    @Parameter(
            name = "whole",
            in = ParameterIn.QUERY,
            description = "true leaves no output out for its size",
            schema = @Schema(implementation = String.class))
    public String scenario(@PathParam("id") String id, @PathParam("number") String number) {
        boolean whole = ResultParameters.flag(request.params(), "whole");
        return ofScenario(id, number, limit, whole ? ScenarioDetail::wholeJson : ScenarioDetail::json);
    }

    @GET
    @Path("{id}/scenarios/{number}/correlations")
    @Operation(
            summary = "Get a scenario's correlations between patches",
            description =
                    "For each species, those of the pairs (2, 1), (3, 1), (3, 2) and so on, to about seven digits; or else the problem.")
    @APIResponse(
            responseCode = "200",
            description = "The correlations",
            content = @Content(schema = @Schema(implementation = Object.class)))
    public String correlations(@PathParam("id") String id, @PathParam("number") String number) {
        return ofScenario(id, number, oneSolve, PatchCorrelations::json);
    }

    private String ofScenario(String id, String number, ConcurrencyLimit turn, ScenarioJson json) {
        Sweep sweep = sweeps.find(id);
        long scenario = RequestParameters.wholeNumber("The scenario", number, Integer.MAX_VALUE) - 1L;
        if (scenario < 0 || scenario >= sweep.batching().total()) {
            throw Problem.notFound(
                    "The sweep's scenarios run from 1 to " + sweep.batching().total() + ".");
        }
        Study study = studies.of(sweep);
        return turn.run(() -> {
            byte[] batch = results.batch(sweep.id(), sweep.batching().batchOf(scenario))
                    .orElseThrow(() -> Problem.notFound("Scenario " + number + " has not been computed; the sweep is "
                            + sweep.state().label() + "."));
            return json.of(study, ResultBatch.decode(batch), scenario);
        });
    }

    private interface ScenarioJson {
        String of(Study study, ResultBatch results, long scenario);
    }
}
