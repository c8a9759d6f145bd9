package org.trophic.gateway.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.StudySource;
import org.trophic.gateway.access.AccessConfig;
import org.trophic.gateway.access.Caller;
import org.trophic.gateway.dispatch.Dispatcher;
import org.trophic.gateway.http.Problem;
import org.trophic.gateway.http.RequestParameters;
import org.trophic.gateway.http.Uploads;
import org.trophic.gateway.lookup.StudyReader;
import org.trophic.gateway.lookup.SweepFinder;
import org.trophic.gateway.store.Quota;
import org.trophic.gateway.store.Sweep;
import org.trophic.gateway.store.SweepStore;

/** Submits, lists and shows sweeps. */
@Path(SweepResource.PATH)
@Tag(name = "Sweeps")
public final class SweepResource {
    static final String PATH = "/api/sweeps";

    private static final String IDEMPOTENCY_KEY = "Idempotency-Key";
    private static final Pattern VALID_KEY = Pattern.compile("\\p{Print}{1,255}");
    private static final int LARGEST_PAGE = 1000;

    private final SweepStore store;
    private final SweepFinder sweeps;
    private final StudyReader studies;
    private final Dispatcher dispatcher;
    private final Caller caller;
    private final Quota quota;

    SweepResource(
            SweepStore store,
            SweepFinder sweeps,
            StudyReader studies,
            Dispatcher dispatcher,
            Caller caller,
            AccessConfig access) {
        this.caller = caller;
        this.quota = access.quota();
        this.store = store;
        this.sweeps = sweeps;
        this.studies = studies;
        this.dispatcher = dispatcher;
    }

    @POST
    @Consumes(MediaType.APPLICATION_OCTET_STREAM)
    @Operation(
            summary = "Submit a study",
            description =
                    "The body is the study, in YAML or JSON and with any content type. A study with data files is a multipart form, with one part 'study' and a part 'file' for each.")
    @APIResponse(
            responseCode = "201",
            description = "The sweep is stored and running",
            content = @Content(schema = @Schema(implementation = SweepView.class)))
    @Produces(MediaType.APPLICATION_JSON)
    public RestResponse<SweepView> submit(
            @HeaderParam(IDEMPOTENCY_KEY) @Nullable String key,
            @QueryParam("file") @Nullable String fileName,
            InputStream body)
            throws IOException {
        StudySource source = Uploads.fromBody(fileName, body);
        return studies.read(() -> source, study -> accept(key, study));
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(hidden = true) // OpenAPI allows one operation for a route; submit describes both.
    @Produces(MediaType.APPLICATION_JSON)
    public RestResponse<SweepView> submitWithFiles(
            @HeaderParam(IDEMPOTENCY_KEY) @Nullable String key,
            @QueryParam("file") @Nullable String fileName,
            MultipartFormDataInput form)
            throws IOException {
        return studies.read(() -> Uploads.fromForm(fileName, form.getValues()), study -> accept(key, study));
    }

    @GET
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "List the sweeps, newest first")
    public SweepView.Page list(
            @Parameter(description = "Text in the name or the owner") @QueryParam("q") @Nullable String query,
            @QueryParam("limit") @DefaultValue("50") String limit,
            @QueryParam("offset") @DefaultValue("0") String offset) {
        String text = query == null ? "" : query;
        List<Sweep> page = store.list(
                text,
                RequestParameters.wholeNumber("limit", limit, LARGEST_PAGE),
                RequestParameters.wholeNumber("offset", offset, Integer.MAX_VALUE));
        return new SweepView.Page(page.stream().map(SweepView::of).toList(), store.count(text));
    }

    @GET
    @Path("{id}")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "Get a sweep's state and progress")
    public SweepView show(@PathParam("id") String id) {
        return SweepView.of(sweeps.find(id));
    }

    @GET
    @Path("{id}/study")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "Get a sweep's study with its data files")
    public SourceView study(@PathParam("id") String id) {
        return studies.withSource(sweeps.find(id), SourceView::of);
    }

    private RestResponse<SweepView> accept(@Nullable String key, Study study) {
        if (key != null && !VALID_KEY.matcher(key).matches()) {
            throw Problem.badRequest(IDEMPOTENCY_KEY + " must be 1 to 255 printable ASCII characters.");
        }
        Sweep sweep = store.create(caller.user().name(), key, study, quota);
        if (!sweep.fingerprint().equals(study.source().fingerprint())) {
            String detail = "This " + IDEMPOTENCY_KEY + " was used for a different study, sweep " + sweep.id() + ".";
            throw new Problem("Unprocessable Content", 422, detail, null).toException();
        }
        dispatcher.wake();
        return RestResponse.ResponseBuilder.<SweepView>created(URI.create(PATH + "/" + sweep.id()))
                .entity(SweepView.of(sweep))
                .build();
    }
}
