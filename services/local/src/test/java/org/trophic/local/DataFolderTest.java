package org.trophic.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataFolderTest {
    @TempDir
    Path folder;

    @Test
    void servesOnePlatformAtATime() {
        try (var first = DataFolder.open(folder)) {
            assertThatThrownBy(() -> DataFolder.open(folder))
                    .isInstanceOf(PlatformException.class)
                    .hasMessageContainingAll("is in use", "--data");
        }
        assertThatCode(() -> DataFolder.open(folder).close()).doesNotThrowAnyException();
    }

    @Test
    void refusesAFileAndLeavesItAlone() throws IOException {
        Path file = Files.writeString(folder.resolve("notes"), "mine");

        assertThatThrownBy(() -> DataFolder.open(file)).hasMessage(file + " is a file. Name a folder with --data.");
        assertThat(file).hasContent("mine");
    }

    @Test
    void keepsAnIdOfItsOwn() {
        assertThat(idOf("a")).isEqualTo(idOf("a")).isNotEqualTo(idOf("b"));
    }

    @Test
    void hidesItsSubfoldersFromOtherUsers() throws IOException {
        try (var data = DataFolder.open(folder)) {
            assertThat(Files.getPosixFilePermissions(data.privateFolder("postgres")))
                    .isEqualTo(PosixFilePermissions.fromString("rwx------"));
        }
    }

    private String idOf(String name) {
        try (var data = DataFolder.open(folder.resolve(name))) {
            return data.id();
        }
    }
}
