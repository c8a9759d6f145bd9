package org.trophic.local;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trophic.up.UpOptions;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code trophic up}. */
@Command(name = "trophic up", sortOptions = false, sortSynopsis = false)
final class UpCommand implements Callable<Integer> {
    private static final long WATCH_MILLIS = 1_000;

    private final Path home = Path.of(System.getProperty("trophic.home", "")).toAbsolutePath();

    @Mixin
    private UpOptions options = new UpOptions();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new UpCommand()).setExpandAtFiles(false).execute(arguments));
    }

    @Override
    public Integer call() throws InterruptedException {
        String mistake = mistake();
        if (mistake != null) {
            report(mistake);
            return ExitCode.USAGE;
        }
        Map<String, String> variables = Map.of(MemoryBudget.VARIABLE, budget());
        var settings = new PlatformSettings(
                home, data(), options.host(), options.port(), options.kafka(), database(), variables);
        try (var platform = new Platform(settings)) {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(platform), "stop-platform"));
            serve(platform);
            return ExitCode.OK;
        } catch (PlatformException e) {
            report(String.valueOf(e.getMessage()));
            return ExitCode.SOFTWARE;
        }
    }

    private void serve(Platform platform) throws InterruptedException {
        try {
            System.err.println("Starting Trophic, with its data and logs in " + data().toAbsolutePath());
            platform.start();
            new Rehearsal(
                            platform.address(),
                            Objects.requireNonNullElse(System.getenv("TROPHIC_ADMIN_TOKEN"), "")
                                    .strip())
                    .run();
            System.out.println("Trophic is ready at " + platform.address());
            System.err.println("Press Ctrl-C to stop it.");
            var supervisor = new Supervisor(platform.parts(), UpCommand::report);
            while (!platform.isClosed()) {
                supervisor.restartDeadParts(System.nanoTime());
                Thread.sleep(WATCH_MILLIS);
            }
        } catch (PlatformException e) {
            if (!platform.isClosed()) { // Otherwise Ctrl-C is what ended the part.
                throw e;
            }
        }
    }

    private static void stop(Platform platform) {
        if (!platform.isClosed()) {
            System.err.println("Stopping Trophic...");
        }
        platform.close();
    }

    private @Nullable String mistake() {
        int port = options.port();
        String host = options.host();
        String kafka = options.kafka();
        String databaseUrl = options.databaseUrl();
        if (port < 0 || port > 65_535) {
            return "--port must be between 0 and 65535, not " + port;
        }
        if (kafka != null && !kafka.matches("[^,\\s]+:\\d+(,[^,\\s]+:\\d+)*")) {
            return "--kafka must look like broker1:9092,broker2:9092, not " + kafka;
        }
        if (databaseUrl != null && !databaseUrl.startsWith("jdbc:postgresql:")) {
            return "--database must look like jdbc:postgresql://HOST:5432/NAME";
        }
        if (databaseUrl != null && databaseUrl.toLowerCase(Locale.ROOT).contains("password=")) {
            return "other users can read a command line. Put the password in " + Part.PASSWORD_VARIABLE + " instead.";
        }
        try {
            MemoryBudget.parse(budget());
        } catch (IllegalArgumentException e) {
            return (options.memory() == null ? MemoryBudget.VARIABLE : "--memory") + " " + e.getMessage();
        }
        Optional<String> heapVariable = MemoryBudget.heapVariable(System.getenv());
        if (options.memory() != null && heapVariable.isPresent()) {
            return "--memory sets the heaps, and so does " + heapVariable.get() + ". Leave one of them out.";
        }
        try {
            boolean login = Stream.of("TROPHIC_ADMIN_TOKEN", "TROPHIC_OIDC_ISSUER")
                    .map(System::getenv)
                    .anyMatch(value -> value != null && !value.isBlank());
            if (!InetAddress.getByName(host).isLoopbackAddress() && !login) {
                return "anyone who can reach " + host
                        + " could use this platform. Set TROPHIC_ADMIN_TOKEN or TROPHIC_OIDC_ISSUER; see docs/access.md.";
            }
            return null;
        } catch (UnknownHostException e) {
            return "--host " + host + " is not a known name or address";
        }
    }

    /** The launcher knows the default, which depends on how Trophic is installed. */
    private Path data() {
        String usual = System.getProperty(
                "trophic.defaultData", home.resolve(".trophic").toString());
        return Objects.requireNonNullElse(options.data(), Path.of(usual));
    }

    private String budget() {
        String inherited = Objects.requireNonNullElse(System.getenv(MemoryBudget.VARIABLE), "");
        return Objects.requireNonNullElse(options.memory(), inherited.isBlank() ? MemoryBudget.DEFAULT : inherited);
    }

    private @Nullable Database database() {
        String password = Objects.requireNonNullElse(System.getenv(Part.PASSWORD_VARIABLE), "");
        String url = options.databaseUrl();
        return url == null ? null : new Database(url, options.databaseUser(), password);
    }

    private static void report(String message) {
        System.err.println("trophic: " + message);
    }
}
