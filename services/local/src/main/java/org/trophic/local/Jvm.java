package org.trophic.local;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Builds the command line of a child JVM. */
final class Jvm {
    private static final Pattern COLLECTOR = Pattern.compile("-XX:\\+Use\\w+GC");

    private final String marker;
    private final List<String> userOptions;
    private final Optional<MemoryBudget> budget;

    Jvm(DataFolder data, Map<String, String> environment) {
        this.marker = data.marker();
        this.userOptions = Pattern.compile("\\s+")
                .splitAsStream(environment.getOrDefault("TROPHIC_JAVA_OPTS", ""))
                .filter(option -> !option.isEmpty())
                .toList();
        this.budget = MemoryBudget.in(environment);
    }

    Optional<MemoryBudget> budget() {
        return budget;
    }

    /** The user's options come after the defaults, and so override them. A JVM takes only one collector. */
    List<String> command(List<String> defaults, String... arguments) {
        var command = new ArrayList<>(Processes.tether("KILL"));
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("-D" + marker);
        // Since Java 24, OpenBLAS, Netty and Kafka otherwise put warnings in the logs.
        command.addAll(List.of("--enable-native-access=ALL-UNNAMED", "-Dsun.misc.unsafe.memory.access=allow"));
        if (userOptions.stream().noneMatch(COLLECTOR.asMatchPredicate())) {
            // Five JVMs share the cores, so the threads of a parallel collector would mostly wait for each other.
            command.add("-XX:+UseSerialGC");
        }
        command.addAll(defaults);
        command.addAll(userOptions);
        command.addAll(List.of(arguments));
        return command;
    }
}
