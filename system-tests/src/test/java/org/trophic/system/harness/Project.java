package org.trophic.system.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;

/** The built source tree. */
public final class Project {
    public static final Path HOME =
            Path.of(System.getProperty("trophic.home", "..")).toAbsolutePath().normalize();

    /** Tests are short, so quick starts are worth more than the optimising compiler. */
    static final String JAVA_OPTIONS = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

    private Project() {}

    /** A new folder under {@code target}, which stays so that the logs of a failed test can be read. */
    public static Path newFolder(String name) {
        try {
            Path folder = Files.createDirectories(HOME.resolve("system-tests/target/runs"));
            return Files.createDirectory(folder.resolve(name + "-" + UUID.randomUUID()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
