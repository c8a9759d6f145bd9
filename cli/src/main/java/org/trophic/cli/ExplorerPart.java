package org.trophic.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.trophic.engine.batch.ResultBatch;
import org.trophic.engine.chart.Json;
import org.trophic.engine.explore.Excerpt;
import org.trophic.engine.explore.Slice;
import org.trophic.engine.study.Study;

/** The rows behind the report's table, parallel coordinates and bins. */
final class ExplorerPart implements ReportPart {
    private final Study study;
    private final Excerpt excerpt;

    ExplorerPart(Study study) {
        this.study = study;
        excerpt = new Excerpt(study);
    }

    @Override
    public String key() {
        return "explorer";
    }

    @Override
    public void add(ResultBatch results) {
        excerpt.add(new Slice(study, results));
    }

    @Override
    public String json() {
        return excerpt.json();
    }

    @Override
    public String fetch(GatewayClient gateway, String id) throws IOException {
        try {
            JsonNode sample;
            do {
                sample = gateway.read(id, "sample");
            } while (!sample.path("complete").asBoolean(true));
            return sample.toString();
        } catch (CommandException e) {
            // An older gateway has no such route, and the rest of the report is still worth having.
            return new Json().with("failure", e.getMessage()).text();
        }
    }
}
