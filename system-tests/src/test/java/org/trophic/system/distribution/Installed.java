package org.trophic.system.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.trophic.engine.study.Version;
import org.trophic.system.harness.Project;

/** The package as an administrator would install it: read-only, and linked into a PATH that has no JDK and no Maven. */
final class Installed {
    /** Those that docs/install.md names. */
    private static final String MODULES =
            "java.se,jdk.crypto.ec,jdk.management,jdk.net,jdk.security.auth,jdk.unsupported,jdk.zipfs";

    private static final List<String> BUILD_TOOLS = List.of("java", "javac", "jar", "mvn");

    private final Path folder;
    private final Path root;
    private final Path path;
    private final Map<Path, Path> runtimes = new HashMap<>();

    Installed(Path folder) throws IOException, InterruptedException {
        this.folder = folder;
        String name = "trophic-" + Version.current();
        Path opt = Files.createDirectory(folder.resolve("my programs"));
        run("tar", "-xzf", Project.HOME.resolve("distribution/target/" + name + ".tar.gz"), "-C", opt);
        root = opt.resolve(name);
        run("chmod", "-R", "a-w", root);
        path = Files.createDirectory(folder.resolve("path"));
        Files.createSymbolicLink(path.resolve("trophic"), root.resolve("bin/trophic"));
        linkTheSystemsTools();
        run("chmod", "a+rx", folder); // under root, PostgreSQL starts as another user, who needs this PATH too
    }

    Path root() {
        return root;
    }

    /** The command as a user with this home has it, on a runtime that is made from the JDK. */
    ProcessBuilder command(Path jdk, Path home) throws IOException, InterruptedException {
        var builder = new ProcessBuilder("trophic");
        builder.environment().clear();
        builder.environment()
                .put("PATH", path + File.pathSeparator + runtime(jdk).resolve("bin"));
        builder.environment().put("HOME", home.toString());
        return builder;
    }

    /** When each file last changed. Root may write in a read-only folder, so the tests compare these. */
    Map<Path, FileTime> state() throws IOException {
        Map<Path, FileTime> times = new HashMap<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.toList()) {
                times.put(file, Files.getLastModifiedTime(file, NOFOLLOW_LINKS));
            }
        }
        return times;
    }

    /** Links too, since JUnit would warn of each one that leads out of its folder. */
    void remove() throws IOException, InterruptedException {
        run("chmod", "-R", "u+w", root);
        run("rm", "-r", root, path);
    }

    private Path runtime(Path jdk) throws IOException, InterruptedException {
        if (!runtimes.containsKey(jdk)) {
            Path runtime = folder.resolve("runtime " + runtimes.size());
            run(jdk.resolve("bin/jlink"), "-J-XX:TieredStopAtLevel=1", "--add-modules", MODULES, "--output", runtime);
            assertThat(runtime.resolve("bin/javac")).doesNotExist();
            runtimes.put(jdk, runtime);
        }
        return runtimes.get(jdk);
    }

    private void linkTheSystemsTools() throws IOException {
        for (String tools : List.of("/usr/bin", "/bin")) {
            try (Stream<Path> files = Files.list(Path.of(tools))) {
                for (Path tool : files.toList()) {
                    Path link = path.resolve(tool.getFileName());
                    if (!BUILD_TOOLS.contains(tool.getFileName().toString()) && !Files.isSymbolicLink(link)) {
                        Files.createSymbolicLink(link, tool);
                    }
                }
            }
        }
    }

    private static void run(Object... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Stream.of(command).map(String::valueOf).toList())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as("%s: %s", command[0], output).isZero();
    }
}
