package org.trophic.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.trophic.cli.SummaryQuestions.Question;
import org.trophic.engine.batch.ResultBatch;
import org.trophic.engine.chart.ScenarioDetail;
import org.trophic.engine.export.Reasons;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.text.JsonText;

/** The report's sensitivity or crossings, the reasons why scenarios are not {@code ok}, and the examples of those in full. */
final class SummaryPart implements ReportPart {
    private static final long MAX_NUMBERS_OF_EXAMPLES = 100_000;

    private final Study study;
    private final Reasons reasons;
    private final List<Question> sensitivity;
    private final List<Question> crossings;
    private final long mostExamples;
    private final SortedMap<Long, String> details = new TreeMap<>();

    /** The scenarios that the report holds anyway. */
    private final Set<Long> held;

    SummaryPart(Study study, Set<Long> held) {
        this.study = study;
        this.held = held;
        reasons = new Reasons(study);
        sensitivity = SummaryQuestions.sensitivity(study);
        crossings = SummaryQuestions.crossings(study);
        mostExamples = Math.max(1, MAX_NUMBERS_OF_EXAMPLES / Math.max(1, ScenarioDetail.numbers(study)));
    }

    @Override
    public String key() {
        return "summary";
    }

    @Override
    public void add(ResultBatch results) {
        sensitivity.forEach(question -> question.summary().add(results));
        crossings.forEach(question -> question.summary().add(results));
        reasons.add(results);
        for (long scenario : toHold(reasons.examples())) {
            details.computeIfAbsent(scenario, number -> ScenarioDetail.json(study, results, number));
        }
    }

    /** The first ones, since a batch is gone before it is known which reasons are the commonest. */
    private List<Long> toHold(List<Long> examples) {
        return examples.stream()
                .limit(mostExamples)
                .filter(scenario -> !held.contains(scenario))
                .toList();
    }

    @Override
    public String json() {
        return json(reasons.json(), answers(sensitivity), answers(crossings));
    }

    private static List<String> answers(List<Question> questions) {
        return questions.stream().map(question -> question.summary().json()).toList();
    }

    @Override
    public String fetch(GatewayClient gateway, String id) throws IOException {
        JsonNode fetched;
        try {
            fetched = ask(gateway, id, "reasons");
        } catch (CommandException e) {
            // An older gateway has no such route, and the rest of the report is still worth having.
            return JsonText.of(json -> {
                json.writeStartObject();
                json.writeStringField("failure", e.getMessage());
                json.writeEndObject();
            });
        }
        List<Long> examples = new ArrayList<>();
        fetched.path("examples").forEach(number -> examples.add(number.asLong() - 1));
        for (long scenario : toHold(examples)) {
            details.put(scenario, gateway.scenario(id, scenario + 1));
        }
        return json(fetched.toString(), ask(gateway, id, sensitivity), ask(gateway, id, crossings));
    }

    private static List<String> ask(GatewayClient gateway, String id, List<Question> questions) throws IOException {
        List<String> answers = new ArrayList<>();
        for (Question question : questions) {
            answers.add(ask(gateway, id, question.route()).toString());
        }
        return answers;
    }

    private static JsonNode ask(GatewayClient gateway, String id, String route) throws IOException {
        JsonNode answer;
        do {
            answer = gateway.read(id, route);
        } while (answer.path("behind").asBoolean());
        return answer.required("summary");
    }

    private String json(String ofReasons, List<String> ofSensitivity, List<String> ofCrossings) {
        return JsonText.of(json -> {
            json.writeStartObject();
            json.writeFieldName("reasons");
            json.writeRawValue(ofReasons);
            write("sensitivity", ofSensitivity, json);
            write("crossings", ofCrossings, json);
            json.writeFieldName("details");
            Report.writeByScenario(details, json);
            json.writeEndObject();
        });
    }

    private static void write(String name, List<String> answers, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart(name);
        for (String answer : answers) {
            json.writeRawValue(answer);
        }
        json.writeEndArray();
    }
}
