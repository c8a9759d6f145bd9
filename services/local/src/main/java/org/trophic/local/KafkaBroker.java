package org.trophic.local;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.common.utils.Utils;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** The main class of the broker's own JVM: one Kafka node that is both broker and controller. */
final class KafkaBroker {
    private KafkaBroker() {}

    /** Takes the settings file, and a file in which to write this process's id once the broker serves. */
    public static void main(String[] arguments) {
        try {
            KafkaConfig config = KafkaConfig.fromProps(Utils.loadProps(arguments[0]), false);
            formatOnce(config);
            var server = new KafkaRaftServer(config, Time.SYSTEM);
            server.startup();
            Runtime.getRuntime().addShutdownHook(new Thread(server::shutdown, "stop-broker"));
            Files.writeString(
                    Path.of(arguments[1]), Long.toString(ProcessHandle.current().pid()));
            server.awaitShutdown();
        } catch (Exception e) {
            System.getLogger("kafka").log(System.Logger.Level.ERROR, "The broker failed", e);
            System.exit(1); // Kafka's threads would keep a broken broker alive.
        }
    }

    private static void formatOnce(KafkaConfig config) throws Exception {
        String folder = config.metadataLogDir();
        if (Files.exists(Path.of(folder, "meta.properties"))) {
            return;
        }
        new Formatter()
                .setNodeId(config.nodeId())
                .setClusterId(Uuid.randomUuid().toString())
                .setDirectories(List.of(folder))
                .setMetadataLogDirectory(folder)
                .setControllerListenerName("CONTROLLER")
                .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
                .run();
    }
}
