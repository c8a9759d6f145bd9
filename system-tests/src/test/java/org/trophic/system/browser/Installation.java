package org.trophic.system.browser;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** The programs that browser tests need. Nothing is downloaded: both must be installed. */
record Installation(Path chromium, Path node) {
    static final String NEEDS = "Chromium or Chrome (on the PATH, or named by TROPHIC_BROWSER) and Node.js 20 or later";

    private static final String EXIT_UNLESS_RECENT = "process.exit(parseInt(process.versions.node) >= 20 ? 0 : 1)";

    static Optional<Installation> find() {
        String chosen = System.getenv("TROPHIC_BROWSER");
        Optional<Path> chromium =
                chosen == null ? onPath("chromium", "chromium-browser", "google-chrome") : onPath(chosen);
        Optional<Path> node = onPath("node").filter(Installation::isRecent);
        return chromium.flatMap(browser -> node.map(driver -> new Installation(browser, driver)));
    }

    private static Optional<Path> onPath(String... names) {
        return Arrays.stream(names)
                .flatMap(name -> Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder).resolve(name)))
                .filter(Files::isExecutable)
                .findFirst();
    }

    private static boolean isRecent(Path node) {
        try {
            return new ProcessBuilder(node.toString(), "-e", EXIT_UNLESS_RECENT)
                            .start()
                            .onExit()
                            .join()
                            .exitValue()
                    == 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
