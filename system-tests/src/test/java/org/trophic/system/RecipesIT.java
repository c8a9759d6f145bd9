package org.trophic.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trophic.engine.export.ResultFormat;
import org.trophic.system.harness.Project;
import org.trophic.system.harness.SharedPlatform;
import org.trophic.system.harness.Studies;
import org.trophic.system.harness.TestPlatform;

/** Runs the recipes of docs/api.md as they stand on the page. */
@ExtendWith(SharedPlatform.class)
class RecipesIT {
    private static final String STUDY = Studies.chains(700); // two batches
    private static final ObjectMapper JSON = new ObjectMapper();

    private final TestPlatform platform;
    private final Path folder = Project.newFolder("recipe");
    private final Map<String, String> environment = new HashMap<>();

    RecipesIT(TestPlatform platform) throws IOException {
        this.platform = platform;
        environment.put("TROPHIC", platform.api().address().toString());
        environment.put("BROKERS", platform.bootstrapServers());
        Files.writeString(folder.resolve("study.yaml"), STUDY);
    }

    @Test
    void curl() throws Exception {
        require("curl");
        shell(recipe("curl", "sh"));
        assertThat(folder.resolve("results.csv")).hasContent(Studies.resultsOfEngine(STUDY, ResultFormat.CSV));
    }

    @Test
    void kafkaRelay() throws Exception {
        require("curl", "kcat");
        try (Admin admin = Admin.create(Map.<String, Object>of("bootstrap.servers", platform.bootstrapServers()))) {
            admin.createTopics(List.of(new NewTopic("my-results", 1, (short) 1)))
                    .all()
                    .get();
        }
        environment.put("id", platform.api().submit(STUDY).sweepId());

        shell(recipe("Your own Kafka topic", "sh"));

        assertThat(shell("kcat -C -b $BROKERS -t my-results -e"))
                .containsExactlyInAnyOrderElementsOf(Studies.resultsOfEngine(STUDY, ResultFormat.JSONL)
                        .lines()
                        .toList());
    }

    @Test
    void kafkaConsumer() throws Exception {
        require("python3", "kcat");
        String id = platform.api().submit(STUDY).sweepId();
        List<String> expected = platform.api().awaitResults(id, "jsonl").lines().toList();
        environment.put("id", id);
        Files.writeString(folder.resolve("decode.py"), recipe("Your own Kafka consumer", "python"));

        Map<Integer, JsonNode> decoded = new HashMap<>();
        for (String line : shell(recipe("Your own Kafka consumer", "sh"))) {
            JsonNode scenario = JSON.readTree(line);
            decoded.put(scenario.required("scenario").asInt(), scenario);
        }

        assertThat(decoded).hasSameSizeAs(expected);
        for (String line : expected) {
            JsonNode scenario = JSON.readTree(line);
            JsonNode actual = decoded.get(scenario.required("scenario").asInt());
            assertThat(actual.path("status")).isEqualTo(scenario.path("status"));
            if (scenario.path("status").asText().equals("ok")) {
                assertThat(actual.path("biomass")).isEqualTo(scenario.required("biomass"));
                assertThat(actual.path("cv.population")).isEqualTo(scenario.requiredAt("/cv/population"));
            }
        }
    }

    /** The first block in the language under the heading. */
    private static String recipe(String heading, String language) throws IOException {
        Matcher block = Pattern.compile("### " + heading + "\n.*?```" + language + "\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Project.HOME.resolve("docs/api.md")));
        assertThat(block.find()).as(heading).isTrue();
        return block.group(1);
    }

    private static void require(String... programs) {
        for (String program : programs) {
            boolean installed = Pattern.compile(File.pathSeparator)
                    .splitAsStream(System.getenv("PATH"))
                    .anyMatch(place -> Files.isExecutable(Path.of(place, program)));
            if (!installed) {
                String message = "A recipe of docs/api.md needs " + program + ", which is not installed";
                assertThat("true".equals(System.getenv("CI")) || System.getenv("TROPHIC_LINT") != null)
                        .as(message)
                        .isFalse();
                System.out.println(message + ", so its test is left out.");
                Assumptions.abort(message);
            }
        }
    }

    /** Returns the lines that the script printed. */
    private List<String> shell(String script) throws Exception {
        var builder = new ProcessBuilder("bash", "-euo", "pipefail", "-c", script)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("stdout").toFile())
                .redirectError(folder.resolve("stderr").toFile());
        builder.environment().putAll(environment);
        Process process = builder.start();
        try {
            assertThat(process.waitFor())
                    .as(Files.readString(folder.resolve("stderr")))
                    .isZero();
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        return Files.readAllLines(folder.resolve("stdout"));
    }
}
