package org.trophic.gateway.api;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.export.Layout;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.StudySource;
import org.trophic.gateway.dispatch.Dispatcher;
import org.trophic.gateway.store.Sweep;
import org.trophic.gateway.store.SweepStore;

/** Submits, lists, shows and downloads sweeps. */
@Path(SweepResource.PATH)
public final class SweepResource {
    static final String PATH = "/api/sweeps";

    private static final String OWNER = "local";
    private static final String IDEMPOTENCY_KEY = "Idempotency-Key";
    private static final Pattern VALID_KEY = Pattern.compile("\\p{Print}{1,255}");
    private static final int LARGEST_PAGE = 1000;

    private final SweepStore sweeps;
    private final Dispatcher dispatcher;
    private final Downloads downloads;

    SweepResource(SweepStore sweeps, Dispatcher dispatcher, Downloads downloads) {
        this.sweeps = sweeps;
        this.dispatcher = dispatcher;
        this.downloads = downloads;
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
        return accept(key, Uploads.fromBody(fileName, body));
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
        return accept(key, Uploads.fromForm(fileName, form.getValues()));
    }

    @GET
    @Produces(MediaType.APPLICATION_JSON)
    public SweepView.Page list(
            @QueryParam("limit") @DefaultValue("50") String limit,
            @QueryParam("offset") @DefaultValue("0") String offset) {
        var page = sweeps.list(
                wholeNumber("limit", limit, LARGEST_PAGE), wholeNumber("offset", offset, Integer.MAX_VALUE));
        return new SweepView.Page(page.stream().map(SweepView::of).toList(), sweeps.count());
    }

    @GET
    @Path("{id}")
    @Produces(MediaType.APPLICATION_JSON)
    public SweepView show(@PathParam("id") String id) {
        return SweepView.of(find(id));
    }

    @GET
    @Path("{id}/results")
    public Response results(
            @PathParam("id") String id,
            @QueryParam("format") @DefaultValue("csv") String format,
            @QueryParam("partial") boolean partial,
            @QueryParam("pooled") boolean pooled,
            @QueryParam("long") boolean tidy,
            @QueryParam("columns") List<String> columns,
            @Context RoutingContext exchange) {
        List<String> chosen = columns.stream()
                .flatMap(names -> Arrays.stream(names.split(",", -1)))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
        return downloads.start(find(id), format, new Layout(pooled, tidy, chosen), partial, exchange);
    }

    private RestResponse<SweepView> accept(@Nullable String key, StudySource source) {
        if (key != null && !VALID_KEY.matcher(key).matches()) {
            throw Problem.badRequest(IDEMPOTENCY_KEY + " must be 1 to 255 printable ASCII characters.");
        }
        Sweep sweep = sweeps.create(OWNER, key, Study.read(source));
        if (!sweep.fingerprint().equals(source.fingerprint())) {
            String detail = "This " + IDEMPOTENCY_KEY + " was used for a different study, sweep " + sweep.id() + ".";
            throw new Problem("Unprocessable Content", 422, detail, null).toException();
        }
        dispatcher.wake();
        return RestResponse.ResponseBuilder.<SweepView>created(URI.create(PATH + "/" + sweep.id()))
                .entity(SweepView.of(sweep))
                .build();
    }

    private Sweep find(String id) {
        return uuid(id).flatMap(sweeps::find)
                .orElseThrow(() -> Problem.of(Response.Status.NOT_FOUND, "There is no sweep " + id + ".")
                        .toException());
    }

    private static Optional<UUID> uuid(String text) {
        try {
            return Optional.of(UUID.fromString(text));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** Parsed here because Jakarta REST answers a malformed number with 404. */
    private static int wholeNumber(String name, String text, int largest) {
        if (!text.matches("\\d{1,10}") || Long.parseLong(text) > largest) {
            throw Problem.badRequest(name + " must be a whole number from 0 to " + largest + ", not '" + text + "'.");
        }
        return Integer.parseInt(text);
    }
}
