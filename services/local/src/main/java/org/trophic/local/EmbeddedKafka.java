package org.trophic.local;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;

/** Sets up a one-node Kafka cluster on loopback, in the data folder. */
final class EmbeddedKafka {
    private final String address = Ports.LOOPBACK + ":" + Ports.free();
    private final String controller = Ports.LOOPBACK + ":" + Ports.free();
    private final Path folder;

    EmbeddedKafka(DataFolder data) {
        this.folder = data.privateFolder("kafka");
    }

    String bootstrapServers() {
        return address;
    }

    Program prepare(Installation installation, Jvm jvm) {
        if (folder.toString().contains(",")) {
            throw new PlatformException(
                    "Kafka cannot use a path with a comma in it: " + folder + ". Choose another folder with --data.");
        }
        Path settings = folder.resolve("server.properties");
        Path ready = folder.resolve("ready");
        try {
            Files.deleteIfExists(ready);
            writeSettings(settings);
        } catch (IOException e) {
            throw new PlatformException("cannot write " + settings, e);
        }
        // The broker only copies bytes, so the optimising compiler would take more from the workers than it gives.
        // Its heap grows only with the messages, which the memory budget limits. The ceiling stays high, since
        // after a crash it must read every message that an earlier and larger budget let in.
        List<String> command = jvm.command(
                List.of(
                        "-Xmx1g",
                        "-XX:InitialRAMPercentage=0",
                        "-XX:MaxNewSize=48m",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+ExitOnOutOfMemoryError"),
                "-cp",
                installation.localJar().toString(),
                KafkaBroker.class.getName(),
                settings.toString(),
                ready.toString());
        return new Program(
                "kafka",
                command,
                jvm.budget().map(MemoryBudget::variables).orElse(Map.of()),
                "TERM",
                pid -> holds(ready, pid));
    }

    private void writeSettings(Path file) throws IOException {
        var settings = new Properties();
        try (InputStream defaults = EmbeddedKafka.class.getResourceAsStream("/kafka.properties")) {
            settings.load(Objects.requireNonNull(defaults));
        }
        settings.setProperty("listeners", "PLAINTEXT://" + address + ",CONTROLLER://" + controller);
        settings.setProperty("advertised.listeners", "PLAINTEXT://" + address);
        settings.setProperty("controller.quorum.voters", "1@" + controller);
        settings.setProperty("log.dirs", folder.resolve("data").toString());
        try (OutputStream out = Files.newOutputStream(file)) {
            settings.store(out, "Rewritten at every start");
        }
    }

    private static boolean holds(Path file, long pid) {
        try {
            return Files.readString(file).equals(Long.toString(pid));
        } catch (IOException e) {
            return false;
        }
    }
}
