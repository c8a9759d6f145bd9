package org.trophic.system.harness;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trophic.local.Database;
import org.trophic.local.Part;
import org.trophic.local.Platform;
import org.trophic.local.PlatformSettings;
import org.trophic.local.Replica;
import org.trophic.local.Service;

/**
 * The four packaged services on a real broker and database: containers where a Docker engine answers, and otherwise,
 * or with {@code -Dtrophic.embedded}, the embedded ones. Nothing restarts a killed part but the test.
 */
public final class TestPlatform implements AutoCloseable {
    /** Less than the default, so that short sweeps have several batches. */
    public static final int BATCH_SCENARIOS = 2_000;

    private final Optional<ContainerStores> containers;
    private final Platform platform;

    private TestPlatform(Optional<ContainerStores> containers, Map<String, String> environment) {
        this.containers = containers;
        var variables = new HashMap<>(environment);
        variables.putIfAbsent("TROPHIC_JAVA_OPTS", Project.JAVA_OPTIONS);
        variables.putIfAbsent("TROPHIC_BATCH_SCENARIOS", Integer.toString(BATCH_SCENARIOS));
        Path data = Project.newFolder("platform");
        System.out.println(
                "Platform on " + (containers.isPresent() ? "containers" : "embedded stores") + ", logs in " + data);
        this.platform = new Platform(new PlatformSettings(
                Project.HOME,
                data,
                "127.0.0.1",
                0,
                containers.map(ContainerStores::bootstrapServers).orElse(null),
                containers.map(ContainerStores::database).orElse(null),
                variables));
    }

    /** Starts a platform whose services get these variables. A test that needs none takes the {@link SharedPlatform}. */
    public static TestPlatform start(Map<String, String> environment) throws InterruptedException {
        boolean docker = !Boolean.getBoolean("trophic.embedded") && ContainerStores.dockerAnswers();
        Optional<ContainerStores> containers = docker ? Optional.of(new ContainerStores()) : Optional.empty();
        containers.ifPresent(ContainerStores::start);
        var started = new TestPlatform(containers, environment);
        try {
            started.platform.start();
            return started;
        } catch (RuntimeException e) {
            started.close();
            throw e;
        }
    }

    public Api api() {
        return new Api(platform.address());
    }

    public String bootstrapServers() {
        return platform.bootstrapServers();
    }

    public Database database() {
        return platform.database();
    }

    public List<Replica> replicas(Service service) {
        return platform.replicas(service);
    }

    /** Starts one more process of a service, and returns when it serves. */
    public Replica addReplica(Service service) {
        return addReplica(service, Map.of());
    }

    /** As {@link #addReplica(Service)}, with variables for this process alone. */
    public Replica addReplica(Service service, Map<String, String> variables) {
        Replica replica = platform.addReplica(service, variables);
        replica.part().awaitReady();
        return replica;
    }

    /** The first replica of a service. */
    public Restartable service(Service service) {
        return child(service.module());
    }

    public Restartable kafka() {
        return containers.map(ContainerStores::kafka).orElseGet(() -> child("kafka"));
    }

    public Restartable postgres() {
        return containers.map(ContainerStores::postgres).orElseGet(() -> child("postgres"));
    }

    /** Brings back whatever a test has left dead, but for the replicas that it added. */
    void revive() {
        containers.ifPresent(ContainerStores::revive);
        platform.parts().stream()
                .filter(part -> !part.isAlive() && !isExtraReplica(part))
                .forEach(part -> new EmbeddedPart(part).start());
    }

    @Override
    public void close() {
        platform.close();
        containers.ifPresent(ContainerStores::close);
    }

    private static boolean isExtraReplica(Part part) {
        return part.name().matches(".*-\\d+");
    }

    private Restartable child(String name) {
        return platform.parts().stream()
                .filter(part -> part.name().equals(name))
                .map(EmbeddedPart::new)
                .findFirst()
                .orElseThrow();
    }
}
