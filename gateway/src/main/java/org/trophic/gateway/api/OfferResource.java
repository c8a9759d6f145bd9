package org.trophic.gateway.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.starter.Offer;
import org.trophic.engine.starter.Role;
import org.trophic.gateway.http.Problem;
import org.trophic.gateway.http.Uploads;
import org.trophic.gateway.lookup.StudyReader;

/** Writes a study for data files. */
@ApiStatus.Internal
@Path("/api/studies/offer")
@Tag(name = "Studies")
@Produces(MediaType.APPLICATION_JSON)
public final class OfferResource {
    private static final String GUESSED = "file";
    private static final String UNUSED = "unused";
    private static final int MAX_FILES = 40;

    /** {@code text} is null if no file is of use. */
    public record OfferView(@Nullable String text, List<FileView> files) {}

    public record FileView(String name, String role, String remark, boolean doubtful) {}

    private final StudyReader studies;

    OfferResource(StudyReader studies) {
        this.studies = studies;
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(
            summary = "Offer a study for data files",
            description =
                    "The role of each part 'file' is worked out from its content. A part named links, nodes, interactions,"
                            + " jacobian, patches, patch_links, distances or unused has that role. Nothing is stored.")
    @APIResponse(
            responseCode = "200",
            description = "The study's text, which may still fail its check, and the role of each file",
            content = @Content(schema = @Schema(implementation = OfferView.class)))
    @APIResponse(
            responseCode = "400",
            description = "The form is wrong, or too large",
            content = @Content(mediaType = Problem.MEDIA_TYPE, schema = @Schema(implementation = Problem.class)))
    public OfferView offer(MultipartFormDataInput form) throws IOException {
        Map<String, Collection<FormValue>> parts = form.getValues();
        List<FormValue> all =
                parts.values().stream().flatMap(Collection::stream).toList();
        if (all.isEmpty() || all.size() > MAX_FILES) {
            throw Problem.badRequest("Give from 1 to " + MAX_FILES + " files.");
        }
        Map<String, Optional<Role>> chosen = new HashMap<>();
        parts.forEach((label, files) -> {
            if (!label.equals(GUESSED)) {
                files.forEach(file -> chosen.put(Uploads.nameOf(file), roleOf(label)));
            }
        });
        Offer offer = studies.inTurn(() -> Offer.of(Uploads.dataFiles(all), chosen));
        return new OfferView(
                offer.text(),
                offer.files().stream()
                        .map(use -> new FileView(use.name(), labelOf(use.role()), use.remark(), use.doubtful()))
                        .toList());
    }

    @POST
    @Consumes(MediaType.APPLICATION_OCTET_STREAM)
    @Operation(hidden = true) // OpenAPI allows one operation for a route.
    @SuppressWarnings("DoNotCallSuggester") // only requests call it
    public OfferView offerWithoutAForm() {
        throw Problem.badRequest("Send the files as a multipart form, as curl does with -F file=@links.csv.");
    }

    private static String labelOf(@Nullable Role role) {
        return role == null ? UNUSED : role.name().toLowerCase(Locale.ROOT);
    }

    private static Optional<Role> roleOf(String label) {
        Optional<Role> role = Stream.of(Role.values())
                .filter(known -> labelOf(known).equals(label))
                .findFirst();
        if (role.isEmpty() && !label.equals(UNUSED)) {
            throw Problem.badRequest("A part must be named " + GUESSED + ", " + UNUSED + ", or after a role: "
                    + String.join(
                            ", ",
                            Stream.of(Role.values()).map(OfferResource::labelOf).toList()) + ".");
        }
        return role;
    }
}
