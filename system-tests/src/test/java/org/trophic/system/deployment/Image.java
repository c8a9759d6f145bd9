package org.trophic.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trophic.local.Service;
import org.trophic.system.harness.Project;

/** What the Dockerfile gives every service. */
final class Image {
    private Image() {}

    static String dockerfile() throws IOException {
        return Files.readString(Project.HOME.resolve("Dockerfile"));
    }

    static Map<String, String> environment() throws IOException {
        var variables = new HashMap<String, String>();
        Pattern.compile("(?m)^ENV (\\w+)=\"(.*)\"$")
                .matcher(dockerfile())
                .results()
                .forEach(line -> variables.put(line.group(1), line.group(2)));
        return variables;
    }

    static String name(Service service) throws IOException {
        Matcher version =
                Pattern.compile("<version>(.+)</version>").matcher(Files.readString(Project.HOME.resolve("pom.xml")));
        assertThat(version.find()).isTrue();
        return "trophic/" + service.module() + ":" + version.group(1);
    }

    /** The port that the service's own settings give it. */
    static int port(Service service) throws IOException {
        var settings = new Properties();
        try (Reader file = Files.newBufferedReader(
                Project.HOME.resolve(service.module()).resolve("src/main/resources/application.properties"))) {
            settings.load(file);
        }
        return Integer.parseInt(settings.getProperty("quarkus.http.port", "8080"));
    }
}
