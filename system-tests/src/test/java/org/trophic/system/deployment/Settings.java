package org.trophic.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trophic.system.harness.Project;

/** What the services' source says of their settings, and what they need of a container. */
final class Settings {
    private static final String SOURCE = readSource();
    private static final Set<String> VARIABLES = Pattern.compile("[\"{\n](trophic\\.[a-z.-]+)")
            .matcher(SOURCE)
            .results()
            .map(name -> name.group(1).toUpperCase(Locale.ROOT).replaceAll("[.-]", "_"))
            .collect(Collectors.toSet());

    private Settings() {}

    /** A service ignores a variable that it does not know, so a misspelt one would go unnoticed. */
    static void assertKnown(Collection<String> variables) {
        assertThat(variables)
                .filteredOn(name -> name.startsWith("TROPHIC_"))
                .isNotEmpty()
                .isSubsetOf(VARIABLES);
    }

    /** Its writable folders are mounted, and its heap leaves room for the JVM and two of the largest messages. */
    static void assertRoomToRun(ServiceContainer container) {
        Matcher heap = Pattern.compile("MaxRAMPercentage=(\\d+)")
                .matcher(container.variables().get("JDK_JAVA_OPTIONS"));
        assertThat(heap.find()).isTrue();
        assertThat(container.memoryBytes() * (100 - Integer.parseInt(heap.group(1))) / 100)
                .isGreaterThan(2L * messageBytes());
        assertThat(container.folders()).containsKeys("/tmp", "/var/lib/trophic");
    }

    static int messageBytes() {
        return Integer.parseInt(value("trophic.topic.message-bytes"));
    }

    static String value(String property) {
        return Pattern.compile("(?m)^" + Pattern.quote(property) + "=(.*)$")
                .matcher(SOURCE)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    private static String readSource() {
        var source = new StringBuilder();
        for (String module : List.of("gateway", "services/events", "services/worker")) {
            try (Stream<Path> files = Files.walk(Project.HOME.resolve(module).resolve("src/main"))) {
                for (Path file : files.filter(path -> path.toString().matches(".*\\.(java|properties)"))
                        .toList()) {
                    source.append('\n').append(Files.readString(file));
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return source.toString();
    }
}
