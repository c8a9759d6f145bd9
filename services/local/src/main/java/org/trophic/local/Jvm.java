package org.trophic.local;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Builds the command line of a child JVM. */
final class Jvm {
    private static final Pattern COLLECTOR = Pattern.compile("-XX:\\+Use\\w+GC");

    private final String marker;
    private final List<String> userOptions;

    Jvm(DataFolder data, Map<String, String> environment) {
        this.marker = data.marker();
        this.userOptions = Pattern.compile("\\s+")
                .splitAsStream(environment.getOrDefault("TROPHIC_JAVA_OPTS", ""))
                .filter(option -> !option.isEmpty())
                .toList();
    }

    /** The user's options come after the defaults, and so override them. */
    List<String> command(List<String> defaults, String... arguments) {
        var command = new ArrayList<>(Processes.tether("KILL"));
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("-D" + marker);
        if (userOptions.stream().noneMatch(COLLECTOR.asMatchPredicate())) {
            command.add("-XX:+UseParallelGC");
        }
        command.addAll(defaults);
        command.addAll(userOptions);
        command.addAll(List.of(arguments));
        return command;
    }
}
