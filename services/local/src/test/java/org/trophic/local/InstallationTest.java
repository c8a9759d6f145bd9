package org.trophic.local;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstallationTest {
    @TempDir
    Path home;

    @Test
    void saysHowToGetAMissingService() throws IOException {
        assertThatThrownBy(new Installation(home)::checkUsable).hasMessageContaining("mvn package");

        Files.createDirectory(home.resolve("libexec"));
        assertThatThrownBy(new Installation(home)::checkUsable)
                .hasMessageContainingAll("libexec/gateway/quarkus-run.jar", "Unpack the package again");
    }

    @Test
    void refusesAPathThatQuarkusWouldMisread() {
        assertThatThrownBy(new Installation(home.resolve("c++"))::checkUsable).hasMessageContaining("with a + in it");
    }
}
