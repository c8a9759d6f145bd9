package org.trophic.system.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trophic.engine.export.ResultFormat;
import org.trophic.local.Service;
import org.trophic.system.harness.Api;
import org.trophic.system.harness.Launch;
import org.trophic.system.harness.Project;
import org.trophic.system.harness.SlowTest;
import org.trophic.system.harness.Studies;

/** The unpacked package, on a bare runtime from this JDK and from each one in TROPHIC_TEST_JDKS. */
class PackageIT {
    private static final Path THIS_JDK = Path.of(System.getProperty("java.home"));

    /** Large and uneven enough for OpenBLAS. */
    private static final String LARGE = """
            model: {kind: food-chain, levels: 2, ea: 2, ma: 1}
            landscape: {patches: 100, topology: ring, area: {1: 2}}
            dispersal: {rate: 1}
            noise: [{species: 1, patch: 1}]
            outputs: [cv]
            """;

    private static Installed installed;
    private static Map<Path, FileTime> unpacked;

    @TempDir
    Path home;

    @BeforeAll
    static void install(@TempDir Path folder) throws Exception {
        installed = new Installed(folder);
        unpacked = installed.state();
    }

    @AfterEach
    void nothingWasWrittenInThePackage() throws IOException {
        assertThat(installed.state()).isEqualTo(unpacked);
    }

    @AfterAll
    static void remove() throws Exception {
        installed.remove();
    }

    static List<Path> jdks() {
        String others = System.getenv().getOrDefault("TROPHIC_TEST_JDKS", "");
        return Stream.concat(
                        Stream.of(THIS_JDK),
                        Stream.of(others.split(File.pathSeparator))
                                .filter(jdk -> !jdk.isEmpty())
                                .map(Path::of))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("jdks")
    void checksAndRunsWithoutAWarning(Path jdk) throws Exception {
        Path study = Files.writeString(home.resolve("large.yaml"), LARGE);

        // The first command makes the class-data archive, which must take nothing from the input.
        ProcessBuilder piped = installed.command(jdk, home).redirectInput(study.toFile());
        assertThat(outputOf(piped, "check", "/dev/stdin"))
                .startsWith("/dev/stdin is valid")
                .contains("200 populations");
        assertThat(home.resolve(".cache/trophic"))
                .isDirectoryContaining(file ->
                        file.toString().endsWith(".jsa") && file.toFile().length() > 0);

        ProcessBuilder archived = installed.command(jdk, home);
        archived.environment().put("TROPHIC_JAVA_OPTS", "-Xshare:on"); // fails if the archive does not fit
        assertThat(outputOf(archived, "run", study)).startsWith("large\n").contains("1 ok");

        assertThat(outputOf(installed.command(jdk, home), "examples", "pond-web", home))
                .contains("nodes.csv");
        assertThat(outputOf(installed.command(jdk, home), "run", home.resolve("pond-web.yaml")))
                .contains("61 ok");
    }

    @Test
    void worksWhereNoCacheCanBeWritten() throws Exception {
        ProcessBuilder command = installed.command(THIS_JDK, home);
        command.environment()
                .put("XDG_CACHE_HOME", Files.createFile(home.resolve("a file")).toString());

        assertThat(outputOf(command, "new")).startsWith("Wrote study.yaml");
        assertThat(home.resolve(".cache")).doesNotExist();
    }

    @Test
    void holdsEveryLibraryOnceAndAsItWasBuilt() throws IOException {
        Path shared = installed.root().resolve("libexec/lib");
        Stream<String> ofServices =
                Stream.of(Service.values()).map(service -> service.module() + "/target/quarkus-app/lib");
        for (String folder : Stream.concat(Stream.of("cli/target/lib", "services/local/target/lib"), ofServices)
                .toList()) {
            try (Stream<Path> files = Files.walk(Project.HOME.resolve(folder))) {
                for (Path jar : files.filter(Files::isRegularFile).toList()) {
                    assertThat(Files.mismatch(jar, shared.resolve(jar.getFileName())))
                            .as("%s", jar)
                            .isEqualTo(-1);
                }
            }
        }
        assertThat(unpacked.keySet().stream()
                        .filter(file -> file.toString().endsWith(".jar")
                                && file.getParent().endsWith("lib"))
                        .map(jar -> jar.getFileName().toString().replaceFirst("-[\\d.]+\\.jar$", ".jar")))
                .contains("org.trophic.trophic-engine.jar")
                .doesNotHaveDuplicates();
    }

    @Test
    void holdsTheManualAndTheClients() {
        assertThat(Stream.of("README.md", "docs/install.md", "clients/python/pyproject.toml", "clients/r/DESCRIPTION"))
                .allSatisfy(file ->
                        assertThat(installed.root().resolve(file)).hasSameBinaryContentAs(Project.HOME.resolve(file)));
    }

    @SlowTest
    @Timeout(900)
    void startsThePlatformAndKeepsItsDataInTheUsersFolder() throws Exception {
        for (Path jdk : jdks()) {
            Path user = Project.newFolder("my home");
            try (var up = Launch.of(installed.command(jdk, user), "up", "--port", 0)) {
                String address = up.awaitFirstLine().replace("Trophic is ready at ", "");
                var api = new Api(URI.create(address));
                String study = Studies.chains(2);
                assertThat(api.awaitResults(api.submit(study).sweepId(), "csv"))
                        .isEqualTo(Studies.resultsOfEngine(study, ResultFormat.CSV));
                assertThat(api.awaitResults(api.submit(LARGE).sweepId(), "csv")).contains("\n1,ok,");
                assertThat(api.get("/api/examples").body()).contains("pond-web");
                assertThat(outputOf(installed.command(jdk, home), "list", "--server", address))
                        .contains("done");

                up.interrupt();
                assertThat(up.awaitExit()).isEqualTo(Launch.INTERRUPTED);
                assertThat(up.err()).doesNotContain("WARNING", "Exception", "started again");
            }
            assertThat(Stream.of("kafka", "gateway", "solver-service"))
                    .allSatisfy(part -> assertThat(user.resolve(".local/share/trophic/logs/" + part + ".log"))
                            .content()
                            .doesNotContain("WARNING:"));
        }
    }

    /** Asserts that standard error holds only progress and notes. */
    private static String outputOf(ProcessBuilder command, Object... arguments) throws Exception {
        try (var launch = Launch.of(command, arguments)) {
            assertThat(launch.awaitExit()).as(launch.err()).isZero();
            assertThat(launch.err().lines()).allMatch(line -> line.matches("note: .*|\\d+% of .*"));
            return launch.out();
        }
    }
}
