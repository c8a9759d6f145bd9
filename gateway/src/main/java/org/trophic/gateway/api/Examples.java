package org.trophic.gateway.api;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.trophic.gateway.lookup.ExampleCatalog;

/** The example studies as the API shows them. */
final class Examples {
    private Examples() {}

    @Schema(name = "Example")
    record Summary(String id, String name, String description, long scenarios) {
        static Summary of(ExampleCatalog.Example example) {
            return new Summary(example.id(), example.name(), example.description(), example.scenarios());
        }
    }
}
