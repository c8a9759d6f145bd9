package org.trophic.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.trophic.dashboard.ReportPage;
import org.trophic.engine.chart.Outline;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.text.JsonText;

/**
 * What the HTML report shows.
 *
 * @param charts the JSON of each of the study's plots
 * @param details the JSON of some scenarios, by their number from 0
 * @param parts the JSON of each {@link ReportPart}, by its key
 */
record Report(Study study, List<String> charts, SortedMap<Long, String> details, Map<String, String> parts) {
    /** Beside the results. It replaces an earlier report, but steps aside for any other file. */
    static Path fileFor(Path results) {
        String stem = String.valueOf(results.getFileName()).replaceFirst("\\.[^.]*$", "");
        return FileNames.firstAvailable(results.resolveSibling(""), stem, "-report", ".html", ReportPage::isReport);
    }

    void write(Outcome outcome, OutputStream out) throws IOException {
        String data = JsonText.of(json -> {
            json.writeStartObject();
            json.writeFieldName("outline");
            json.writeRawValue(Outline.json(study));
            json.writeArrayFieldStart("charts");
            for (String chart : charts) {
                json.writeRawValue(chart);
            }
            json.writeEndArray();
            json.writeFieldName("details");
            writeByScenario(details, json);
            for (Map.Entry<String, String> part : parts.entrySet()) {
                json.writeFieldName(part.getKey());
                json.writeRawValue(part.getValue());
            }
            outcome.writeCounts(json);
            json.writeStringField("study", study.source().text());
            json.writeEndObject();
        });
        ReportPage.write(study.name(), data, out);
    }

    /** An object of JSON texts, whose scenarios count from 1 instead of 0. */
    static void writeByScenario(SortedMap<Long, String> texts, JsonGenerator json) throws IOException {
        json.writeStartObject();
        for (Map.Entry<Long, String> text : texts.entrySet()) {
            json.writeFieldId(text.getKey() + 1);
            json.writeRawValue(text.getValue());
        }
        json.writeEndObject();
    }
}
