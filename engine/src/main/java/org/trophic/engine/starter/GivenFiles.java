package org.trophic.engine.starter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.trophic.engine.setup.Setup;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.StudyException;
import org.trophic.engine.study.StudySource;
import org.trophic.engine.study.text.CellText;
import org.trophic.engine.study.text.JsonText;

/**
 * The data files from which a study is to start.
 *
 * @param paths as the study is to name them
 * @param contents by those paths
 * @param furtherKeys how some of the files are to be read
 */
public record GivenFiles(Map<Role, String> paths, Map<String, byte[]> contents, Map<Role, String> furtherKeys) {
    public GivenFiles(Map<Role, String> paths, Map<String, byte[]> contents) {
        this(paths, contents, Map.of());
    }

    boolean has(Role role) {
        return paths.containsKey(role);
    }

    /** A line of a section for each of these files that is given. */
    String keys(Role... roles) {
        return Stream.of(roles)
                .filter(this::has)
                .map(role -> "  " + role.key + ": " + file(role) + " # " + role.meaning + "\n")
                .collect(joining());
    }

    private String file(Role role) {
        String path = paths.getOrDefault(role, "");
        String further = furtherKeys.containsKey(role) ? ", " + furtherKeys.get(role) : "";
        // Alone, a number would count the patches.
        return further.isEmpty() && CellText.isText(path) ? scalar(path) : "{file: " + scalar(path) + further + "}";
    }

    /** What the beginning of a study makes of the files; empty if it is refused. */
    Optional<Setup> readBy(String sections) {
        byte[] study = (sections + "outputs: [biomass]\n").getBytes(UTF_8);
        try {
            return Optional.of(
                    Study.read(new StudySource("starter.yaml", study, contents)).setup(0));
        } catch (StudyException refused) {
            return Optional.empty();
        }
    }

    /** Bare only if it ends like a file's name, which no number or keyword does. A string of JSON is one of YAML too. */
    static String scalar(String path) {
        return path.matches("[\\p{L}\\p{N}._/][\\p{L}\\p{N} ._/-]*\\.\\p{L}{2,}")
                ? path
                : JsonText.of(out -> out.writeString(path));
    }
}
