package org.trophic.local;

import java.nio.file.Files;
import java.nio.file.Path;

/** Where the programs are, in a built source tree or in the unpacked package. */
record Installation(Path home) {
    /** The one that holds the broker. */
    Path localJar() {
        return find("services/local/target", "trophic-local.jar");
    }

    Path compilerOptions() {
        return find("engine/src/main", "compiler.options");
    }

    Path jar(Service service) {
        Path folder = isPackage()
                ? libexec().resolve(service.module())
                : home.resolve(service.module()).resolve("target/quarkus-app");
        return folder.resolve("quarkus-run.jar");
    }

    void checkUsable() {
        if (home.toString().contains("+")) {
            throw new PlatformException("the services cannot start from a path with a + in it: " + home
                    + ". Move Trophic to another folder.");
        }
        for (Service service : Service.values()) {
            if (!Files.exists(jar(service))) {
                throw new PlatformException(
                        isPackage()
                                ? jar(service) + " is missing. Unpack the package again."
                                : service.module() + " is not built. Run `mvn package -DskipTests`.");
            }
        }
    }

    private Path find(String folderInSource, String file) {
        return (isPackage() ? libexec() : home.resolve(folderInSource)).resolve(file);
    }

    private boolean isPackage() {
        return Files.isDirectory(libexec());
    }

    private Path libexec() {
        return home.resolve("libexec");
    }
}
