package org.trophic.cli;

import java.nio.file.Path;

/** The source tree or the unpacked package, which the launcher names. */
final class Home {
    private Home() {}

    static Path resolve(String name) {
        return Path.of(System.getProperty("trophic.home", ""))
                .toAbsolutePath()
                .normalize()
                .resolve(name);
    }

    /** The first line of a study that is kept anywhere, which lets an editor complete its keys. */
    static String schemaLine() {
        return "# yaml-language-server: $schema="
                + resolve("docs/study.schema.json").toUri();
    }
}
