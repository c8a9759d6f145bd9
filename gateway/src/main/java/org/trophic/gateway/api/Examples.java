package org.trophic.gateway.api;

import io.quarkus.runtime.util.ClassPathUtils;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.StudySource;

/** The studies of {@code examples/}, which the build packs into the gateway. They are read at the first request. */
@ApplicationScoped
class Examples {
    private static final String FOLDER = "trophic-examples";
    private static final String EXTENSION = ".yaml";

    private final Map<String, Summary> summaries = new TreeMap<>();
    private final Map<String, StudySource> sources = new HashMap<>();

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
        return List.copyOf(summaries.values());
    }

    Optional<StudySource> source(String id) {
        return Optional.ofNullable(sources.get(id));
    }

    private void readFolder(Path folder) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + EXTENSION)) {
            for (Path file : files) {
                String name = String.valueOf(file.getFileName());
                Study study = Study.read(file);
                String id = name.substring(0, name.length() - EXTENSION.length());
                summaries.put(id, new Summary(id, study.name(), study.description(), study.scenarioCount()));
                sources.put(
                        id,
                        new StudySource(
                                name, study.source().content(), study.source().files()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
