package org.trophic.gateway.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.trophic.gateway.http.Problem;
import org.trophic.gateway.lookup.ExampleCatalog;

/** The example studies. */
@Path("/api/examples")
@Tag(name = "Studies")
@Produces(MediaType.APPLICATION_JSON)
public final class ExampleResource {
    private final ExampleCatalog examples;

    ExampleResource(ExampleCatalog examples) {
        this.examples = examples;
    }

    @GET
    @Operation(summary = "List the example studies")
    public List<Examples.Summary> list() {
        return examples.list().stream().map(Examples.Summary::of).toList();
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Get an example with its data files")
    public SourceView source(@PathParam("id") String id) {
        return examples.source(id)
                .map(SourceView::of)
                .orElseThrow(() -> Problem.notFound("There is no example " + id + "."));
    }
}
