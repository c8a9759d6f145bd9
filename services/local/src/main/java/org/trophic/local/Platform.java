package org.trophic.local;

import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The broker, the database and the four services on one data folder. Any thread may close it, at any time. */
public final class Platform implements AutoCloseable {
    /** Each partition keeps its own share of old events, so few of them keep the embedded broker's disk small. */
    private static final String EMBEDDED_PARTITIONS = "4";

    private final PlatformSettings settings;
    private final Installation installation;
    private final DataFolder data;
    private final List<Part> stores = new CopyOnWriteArrayList<>();
    private final List<Replica> replicas = new CopyOnWriteArrayList<>();
    private volatile @Nullable ServicePrograms programs;
    private volatile boolean closed;

    /** Claims the data folder, and starts nothing yet. */
    public Platform(PlatformSettings settings) {
        this.settings = settings;
        this.installation = new Installation(settings.home());
        this.data = DataFolder.open(settings.data());
    }

    /** Starts every part, and returns when all are ready. */
    public void start() {
        new PidFiles(data).endOrphans();
        int port = settings.port() == 0 ? Ports.free() : settings.port();
        Ports.reserve(settings.host(), port);
        installation.checkUsable();
        programs = startStores();
        startReplica(Service.GATEWAY, settings.host(), port, Map.of());
        Stream.of(Service.MODEL, Service.SOLVER, Service.METRICS).forEach(this::addReplica);
        replicas.forEach(replica -> replica.part().awaitReady());
    }

    /** Starts one more process of a service on a free port, and does not wait for it. */
    public Replica addReplica(Service service) {
        return addReplica(service, Map.of());
    }

    /** As {@link #addReplica(Service)}, with variables for this process alone. */
    public Replica addReplica(Service service, Map<String, String> variables) {
        return startReplica(service, Ports.LOOPBACK, Ports.free(), variables);
    }

    /** The address of the first gateway. */
    public URI address() {
        return replicas(Service.GATEWAY).get(0).address();
    }

    public List<Replica> replicas(Service service) {
        return replicas.stream().filter(replica -> replica.service() == service).toList();
    }

    /** Every child process: {@code kafka} and {@code postgres} if they are embedded, then the services. */
    public List<Part> parts() {
        return Stream.concat(stores.stream(), replicas.stream().map(Replica::part))
                .toList();
    }

    public String bootstrapServers() {
        return programs().kafka();
    }

    public Database database() {
        return programs().database();
    }

    boolean isClosed() {
        return closed;
    }

    /** Stops the services while they can still commit their work, then the broker and the database. */
    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        retireTogether(replicas.stream().map(Replica::part).toList());
        retireTogether(stores);
        data.close();
    }

    private ServicePrograms startStores() {
        Map<String, String> environment = new HashMap<>(System.getenv());
        environment.putAll(settings.environment());
        environment.put(
                "TROPHIC_WORKER_STATE", data.emptyFolder("journals").toString()); // no batch killed the platform
        var jvm = new Jvm(data, environment);
        jvm.budget().ifPresent(budget -> budget.variables().forEach(environment::putIfAbsent));
        String kafka = settings.kafka();
        if (kafka == null) {
            var broker = new EmbeddedKafka(data);
            startStore(broker.prepare(installation, jvm));
            kafka = broker.bootstrapServers();
            environment.putIfAbsent("TROPHIC_TOPIC_PARTITIONS", EMBEDDED_PARTITIONS);
            environment.put("TROPHIC_TOPIC_REPLICATION", "1");
        }
        Database database = settings.database();
        if (database == null) {
            var server = new EmbeddedPostgres(data);
            startStore(server.prepare());
            database = server.database();
        }
        stores.forEach(Part::awaitReady);
        return new ServicePrograms(installation, data.id(), jvm, environment, kafka, database);
    }

    private synchronized void startStore(Program program) {
        Part part = newPart(program);
        stores.add(part);
        part.start();
    }

    private synchronized Replica startReplica(Service service, String host, int port, Map<String, String> variables) {
        int number = replicas(service).size() + 1;
        String name = number == 1 ? service.module() : service.module() + "-" + number;
        Part part = newPart(programs().program(service, name, host, port).with(variables));
        var replica = new Replica(service, part, ServicePrograms.address(host, port));
        replicas.add(replica);
        part.start();
        return replica;
    }

    private Part newPart(Program program) {
        if (closed) {
            throw new PlatformException("the platform was stopped");
        }
        return new Part(program, data);
    }

    private ServicePrograms programs() {
        return Objects.requireNonNull(programs, "the platform has not started");
    }

    private static void retireTogether(List<Part> parts) {
        CompletableFuture.allOf(parts.stream()
                        .map(part -> CompletableFuture.runAsync(part::retire, task -> new Thread(task).start()))
                        .toArray(CompletableFuture<?>[]::new))
                .join();
    }
}
