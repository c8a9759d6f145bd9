package org.trophic.gateway.lookup;

import io.quarkus.runtime.util.ClassPathUtils;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.StudySource;

/** The studies of {@code examples/}, which the build packs into the gateway. They are read at the first request. */
@ApplicationScoped
public class ExampleCatalog {
    private static final String FOLDER = "trophic-examples";
    private static final String EXTENSION = ".yaml";

    private final Map<String, Example> examples = new TreeMap<>();

    public record Example(String id, String name, String description, long scenarios, StudySource source) {}

    @PostConstruct
    void load() {
        try {
            ClassPathUtils.consumeAsPaths(ExampleCatalog.class.getClassLoader(), FOLDER, this::readFolder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public List<Example> list() {
        return List.copyOf(examples.values());
    }

    public Optional<StudySource> source(String id) {
        return Optional.ofNullable(examples.get(id)).map(Example::source);
    }

    private void readFolder(Path folder) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + EXTENSION)) {
            for (Path file : files) {
                String name = String.valueOf(file.getFileName());
                Study study = Study.read(file);
                String id = name.substring(0, name.length() - EXTENSION.length());
                var source = new StudySource(
                        name, study.source().content(), study.source().files());
                examples.put(id, new Example(id, study.name(), study.description(), study.scenarioCount(), source));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
