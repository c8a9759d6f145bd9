package org.trophic.system.deployment;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trophic.system.harness.Project;

/** The Prometheus and Grafana files, which Compose and Kubernetes share. */
final class Monitoring {
    private static final Pattern SELECTOR =
            Pattern.compile("(?<![\\w\"])([a-z]+(?:_[a-z]+)+)(?![\\w(])(?:\\{([^}]*)})?");
    private static final Pattern LABEL = Pattern.compile("\\b(?!job=)\\w+=\"[^\"]*\"");

    /** A metric, and the labels that a query wants it to have, such as {@code stage="solver"}. */
    record Selector(String metric, List<String> labels) {
        boolean matches(String sample) {
            return (sample.startsWith(metric + "{") || sample.startsWith(metric + " "))
                    && labels.stream().allMatch(sample::contains);
        }
    }

    private Monitoring() {}

    static JsonNode read(String file) throws IOException {
        return Yaml.STRICT.readTree(
                Project.HOME.resolve("k8s/components/monitoring").resolve(file).toFile());
    }

    /** Every series of the services that an alert or a panel reads. */
    static List<Selector> selectors() throws IOException {
        return Stream.of(read("alerts.yml"), read("board.json"))
                .flatMap(file -> file.findValuesAsText("expr").stream())
                .flatMap(query -> SELECTOR.matcher(query).results())
                .map(found -> new Selector(
                        found.group(1),
                        LABEL.matcher(Objects.toString(found.group(2), ""))
                                .results()
                                .map(MatchResult::group)
                                .toList()))
                .distinct()
                .toList();
    }
}
