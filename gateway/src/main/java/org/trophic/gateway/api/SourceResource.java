package org.trophic.gateway.api;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jetbrains.annotations.ApiStatus;
import org.trophic.engine.study.StudySource;
import org.trophic.gateway.difference.KeyChange;
import org.trophic.gateway.difference.KeyChanges;
import org.trophic.gateway.http.ConcurrencyLimit;
import org.trophic.gateway.http.Problem;
import org.trophic.gateway.lookup.SweepFinder;
import org.trophic.gateway.store.SourceStore;
import org.trophic.gateway.store.SourceStore.ChangedFile;
import org.trophic.gateway.store.SourceStore.StoredFile;
import org.trophic.gateway.store.Sweep;
import org.trophic.gateway.stream.StreamingResponses;

/** Shows a sweep's study a file at a time, and compares it with another. */
@Path(SweepResource.PATH)
@Tag(name = "Sweeps")
@ApiStatus.Internal
public final class SourceResource {
    private static final int DOWNLOADS_AT_ONCE = 4;
    private static final int PART_BYTES = 4 << 20;

    record StudyText(String fileName, String text, List<StoredFile> files) {}

    record StudyDifference(
            @Schema(description = "The first 100 keys whose values differ")
            List<KeyChange> keys,

            int keyCount,

            @Schema(description = "Data files with one name and different contents")
            List<ChangedFile> files) {}

    private final SweepFinder sweeps;
    private final SourceStore store;
    private final StreamingResponses downloads;
    private final ConcurrencyLimit comparisons = ConcurrencyLimit.forProcessors();

    SourceResource(
            SweepFinder sweeps,
            SourceStore store,
            @ConfigProperty(name = "trophic.stall-timeout") Duration stallTimeout) {
        this.sweeps = sweeps;
        this.store = store;
        this.downloads = new StreamingResponses("downloads of data files", DOWNLOADS_AT_ONCE, stallTimeout);
    }

    @GET
    @Path("{id}/study/text")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "Get a sweep's study, with only the names and sizes of its data files")
    public StudyText studyText(@PathParam("id") String id) {
        Sweep sweep = sweeps.find(id);
        StudySource source = withoutFiles(sweep);
        return new StudyText(source.fileName(), source.text(), store.files(sweep.id()));
    }

    @GET
    @Path("{id}/study/file")
    @Operation(summary = "Download one of a sweep's data files")
    public Response dataFile(
            @PathParam("id") String id,
            @Parameter(description = "The path that the study gives", required = true)
                    @QueryParam("name")
                    @DefaultValue("")
                    String name,
            @Context RoutingContext exchange) {
        Sweep sweep = sweeps.find(id);
        StoredFile file = store.files(sweep.id()).stream()
                .filter(stored -> stored.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Problem.notFound("The study has no data file named '" + name + "'."));
        return Response.ok(downloads.open(exchange, out -> write(sweep, file, out)), MediaType.APPLICATION_OCTET_STREAM)
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment")
                .build();
    }

    @GET
    @Path("{id}/study/difference/{other}")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(
            summary = "Compare the studies of two sweeps",
            description =
                    "Comments, layout, the spelling of numbers, and the order of keys outside 'sweep' do not count.")
    public StudyDifference studyDifference(@PathParam("id") String id, @PathParam("other") String otherId) {
        Sweep sweep = sweeps.find(id);
        Sweep other = sweeps.find(otherId);
        return comparisons.run(() -> {
            // Files first: a sweep that is deleted meanwhile then gives 404, and not files that seem the same.
            List<ChangedFile> files = store.changedFiles(sweep.id(), other.id());
            KeyChanges keys = new KeyChanges(withoutFiles(sweep), withoutFiles(other));
            return new StudyDifference(keys.listed(), keys.count(), files);
        });
    }

    private StudySource withoutFiles(Sweep sweep) {
        return store.withoutFiles(sweep.id())
                .orElseThrow(() -> Problem.notFound("There is no sweep " + sweep.id() + "."));
    }

    private void write(Sweep sweep, StoredFile file, OutputStream out) throws IOException {
        for (int offset = 0; offset < file.size(); offset += PART_BYTES) {
            out.write(store.part(sweep.id(), file.name(), offset, PART_BYTES)
                    .orElseThrow(() -> new IOException("the sweep has been deleted")));
        }
    }
}
