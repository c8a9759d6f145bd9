package org.trophic.gateway.api;

import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.chart.Outline;
import org.trophic.engine.export.ResultFormat;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.StudySource;
import org.trophic.gateway.http.Problem;
import org.trophic.gateway.http.Uploads;
import org.trophic.gateway.lookup.StudyReader;

/** Checks a study without running it. */
@Path(CheckResource.PATH)
@Tag(name = "Studies")
@Produces(MediaType.APPLICATION_JSON)
public final class CheckResource {
    static final String PATH = "/api/studies/check";

    private final StudyReader studies;
    private final HttpServerRequest request;

    CheckResource(StudyReader studies, HttpServerRequest request) {
        this.studies = studies;
        this.request = request;
    }

    @POST
    @Consumes(MediaType.APPLICATION_OCTET_STREAM)
    @Operation(
            summary = "Check a study",
            description =
                    "Takes the same body as a submission, and stores nothing. With the parameters of a download, it also checks that they suit the study.")
    @APIResponse(
            responseCode = "200",
            description = "The study's outline",
            content = @Content(schema = @Schema(implementation = Object.class)))
    @APIResponse(
            responseCode = "400",
            description = "The study's first fault",
            content = @Content(mediaType = Problem.MEDIA_TYPE, schema = @Schema(implementation = Problem.class)))
    public String check(@QueryParam("file") @Nullable String fileName, InputStream body) throws IOException {
        StudySource source = Uploads.fromBody(fileName, body);
        return studies.read(() -> source, this::outline);
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(hidden = true) // OpenAPI allows one operation for a route.
    public String checkWithFiles(@QueryParam("file") @Nullable String fileName, MultipartFormDataInput form)
            throws IOException {
        return studies.read(() -> Uploads.fromForm(fileName, form.getValues()), this::outline);
    }

    private String outline(Study study) {
        ResultParameters.query(ResultParameters.layout(request.params()), request.params())
                .check(study, ResultFormat.CSV);
        return Outline.json(study);
    }
}
