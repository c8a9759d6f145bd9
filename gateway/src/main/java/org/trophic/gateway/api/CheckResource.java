package org.trophic.gateway.api;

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

    CheckResource(StudyReader studies) {
        this.studies = studies;
    }

    @POST
    @Consumes(MediaType.APPLICATION_OCTET_STREAM)
    @Operation(summary = "Check a study", description = "Takes the same body as a submission, and stores nothing.")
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
        return studies.read(() -> source, Outline::json);
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(hidden = true) // OpenAPI allows one operation for a route.
    public String checkWithFiles(@QueryParam("file") @Nullable String fileName, MultipartFormDataInput form)
            throws IOException {
        return studies.read(() -> Uploads.fromForm(fileName, form.getValues()), Outline::json);
    }
}
