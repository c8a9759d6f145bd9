package org.trophic.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trophic.engine.study.Study;

class ExamplesTest {
    static List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../examples"))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".yaml"))
                    .map(name -> name.replace(".yaml", ""))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("names")
    void runsAndSaysWhatToLookFor(String name) throws IOException {
        Study study = Study.read(Path.of("../examples", name + ".yaml"));

        assertThat(study.description()).isNotBlank();
        assertThat(study.plots()).isNotEmpty();
        assertThat(Files.readString(Path.of("../docs/papers.md"))).contains("`" + name + "`");
        assertThat(Example.named(name).results().stream().map(Results::status))
                .contains("ok")
                .doesNotContain("failed");
    }
}
