package org.trophic.system.deployment;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trophic.local.Service;
import org.trophic.system.harness.Project;

/** {@code docker-compose.yml}, with its anchors resolved. */
record Compose(JsonNode services) {
    static Compose read() throws IOException {
        Object file = new org.yaml.snakeyaml.Yaml().load(Files.readString(Project.HOME.resolve("docker-compose.yml")));
        return new Compose(Yaml.STRICT.valueToTree(file).required("services"));
    }

    JsonNode service(Service service) {
        return services.required(service.module());
    }

    List<String> list(String service, String key) {
        return services.required(service)
                .path(key)
                .valueStream()
                .map(JsonNode::asText)
                .toList();
    }

    URI healthCheck(Service service) {
        JsonNode command = service(service).at("/healthcheck/test");
        return URI.create(command.get(command.size() - 1).asText());
    }

    /** What the engine would give a service, with {@code dotEnv} in the file {@code .env}. */
    ServiceContainer serviceContainer(Service service, Map<String, String> dotEnv) throws IOException {
        Map<String, String> variables = Image.environment();
        service(service).required("environment").forEachEntry((name, value) -> {
            if (!value.isNull()) {
                variables.put(
                        name,
                        Pattern.compile("\\$\\{(\\w+):\\?.*}")
                                .matcher(value.asText())
                                .replaceAll(reference -> Matcher.quoteReplacement(dotEnv.get(reference.group(1)))));
            }
        });
        var folders = new HashMap<String, Map<String, String>>();
        list(service.module(), "volumes").forEach(folder -> folders.put(folder, Map.of()));
        long gibibytes =
                Long.parseLong(service(service).required("mem_limit").asText().replace("g", ""));
        return new ServiceContainer(
                service,
                variables,
                folders,
                gibibytes << 30,
                List.of(healthCheck(service).getPath()));
    }

    /** The broker's settings, named as its image names them. */
    Map<String, String> brokerSettings() {
        var settings = new HashMap<String, String>();
        services.at("/kafka/environment")
                .forEachEntry((name, value) -> settings.put(
                        name.substring("KAFKA_".length())
                                .toLowerCase(Locale.ROOT)
                                .replace('_', '.'),
                        value.asText()));
        settings.remove("heap.opts");
        return settings;
    }
}
