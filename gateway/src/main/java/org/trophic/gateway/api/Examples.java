package org.trophic.gateway.api;

import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.StudySource;
import java.util.TreeMap;
import java.io.UncheckedIOException;

import io.quarkus.runtime.util.ClassPathUtils;
import jakarta.enterprise.context.ApplicationScoped;
import java.nio.file.Path;
import jakarta.annotation.PostConstruct;
/** The studies of {@code examples/}, which the build packs into the gateway. They are read at the first request. */
@ApplicationScoped
class Examples {
    private static final String FOLDER = "trophic-examples";
    private static final String EXTENSION = ".yaml";

    private final Map<String, Study> studies = new TreeMap<>();

    @Schema(name = "Example")
    record Summary(String id, String name, String description, long scenarios) {}

    @PostConstruct
    void load() {
        try {
            ClassPathUtils.consumeAsPaths(Examples.class.getClassLoader(), FOLDER, this::readFolder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<Summary> list() {
        return studies.entrySet().stream().map(example -> summary(example.getKey(), example.getValue())).toList();
    }

    Optional<StudySource> source(String id) {
        return Optional.ofNullable(studies.get(id)).map(Study::source);
    }

    private static Summary summary(String id, Study study) {
        return new Summary(id, study.name(), study.description(), study.scenarioCount());
    }

    private void readFolder(Path folder) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + EXTENSION)) {
            for (Path file : files) {
                String name = String.valueOf(file.getFileName());
                studies.put(name.substring(0, name.length() - EXTENSION.length()), Study.read(file));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
