package org.trophic.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.trophic.engine.Engine;
import org.trophic.engine.batch.ScenarioRange;
import org.trophic.engine.chart.ScenarioDetail;
import org.trophic.engine.export.ResultFormat;
import org.trophic.engine.export.ResultQuery;
import org.trophic.engine.study.Study;

/** Runs a study for a client, which reads {@link EventOutput}. */
record EventRun(Study study, EventOutput events) {
    void sweep(ResultQuery query, int threads) {
        query.check(study, ResultFormat.FRAMES);
        sendNotes();
        sendProgress(0);
        try {
            Outcome outcome = LocalRunner.sweep(
                    study,
                    threads,
                    query.openLive(study, events.lines("results")),
                    batch -> sendProgress(batch.range().first() + batch.range().count()));
            events.sendObject("end", json -> {
                writeProgress("done", study.scenarioCount(), json);
                outcome.writeCounts(json);
                json.writeStringField("origin", outcome.origin());
            });
        } catch (IOException e) {
            throw CommandException.failed(Text.reason(e));
        }
    }

    /** {@code number} counts from 1. */
    void scenario(long number) {
        if (number < 1 || number > study.scenarioCount()) {
            throw CommandException.badInput(
                    "the study's scenarios run from 1 to " + study.scenarioCount() + ", not " + number);
        }
        sendNotes();
        events.send(
                "scenario",
                ScenarioDetail.wholeJson(study, Engine.run(study, new ScenarioRange(number - 1, 1)), number - 1));
    }

    private void sendNotes() {
        study.notes().forEach(note -> events.sendObject("note", json -> json.writeStringField("text", note)));
    }

    private void sendProgress(long done) {
        events.sendObject("progress", json -> writeProgress("running", done, json));
    }

    private void writeProgress(String state, long done, JsonGenerator json) throws IOException {
        json.writeStringField("state", state);
        json.writeNumberField("total", study.scenarioCount());
        json.writeNumberField("done", done);
    }
}
