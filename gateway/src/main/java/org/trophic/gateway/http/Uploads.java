package org.trophic.gateway.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.study.Limits;
import org.trophic.engine.study.StudySource;
import org.trophic.engine.study.value.DataFiles;

/** Reads a study from a request, never more of it than the limits allow. File names are labels, never paths. */
public final class Uploads {
    private static final String STUDY_PART = "study";
    private static final String FILE_PART = "file";
    private static final String PARAMS_PART = "params";
    private static final String DEFAULT_NAME = "study.yaml";
    private static final int LONGEST_NAME = 512;

    private Uploads() {}

    public static StudySource fromBody(@Nullable String fileName, InputStream body) throws IOException {
        String name = fileName == null || fileName.isEmpty() ? DEFAULT_NAME : checked(fileName);
        byte[] content = body.readNBytes(Math.toIntExact(Limits.STUDY_BYTES + 1L));
        if (content.length > Limits.STUDY_BYTES) {
            throw Problem.badRequest(
                    name + ": the study is larger than the limit of " + mebibytes(Limits.STUDY_BYTES) + ".");
        }
        return new StudySource(name, content, Map.of());
    }

    public static StudySource fromForm(@Nullable String fileName, Map<String, Collection<FormValue>> parts)
            throws IOException {
        Collection<FormValue> studies = parts.getOrDefault(STUDY_PART, List.of());
        Collection<FormValue> params = parts.getOrDefault(PARAMS_PART, List.of());
        if (studies.size() != 1
                || params.size() > 1
                || !Set.of(STUDY_PART, FILE_PART, PARAMS_PART).containsAll(parts.keySet())) {
            throw Problem.badRequest(
                    "The form must have one part 'study', any number of parts 'file', perhaps one part 'params', and no others.");
        }
        FormValue part = studies.iterator().next();
        String name = fileName == null && part.getFileName() != null ? decoded(part.getFileName()) : fileName;
        try (InputStream content = open(part)) {
            StudySource study = fromBody(name, content);
            return new StudySource(
                    study.fileName(), study.content(), dataFiles(parts.getOrDefault(FILE_PART, List.of()), params));
        }
    }

    /** Data files that come without a study, by their names and in the order of those. */
    @ApiStatus.Internal
    public static Map<String, byte[]> dataFiles(Collection<FormValue> parts) throws IOException {
        return readAll(new TreeMap<>(byName(parts)), Limits.DATA_BYTES, "");
    }

    @ApiStatus.Internal
    public static String nameOf(FormValue part) {
        if (part.getFileName() == null || part.getFileName().isEmpty()) {
            throw Problem.badRequest("Each part 'file' needs a filename: the name that the study uses for it.");
        }
        return checked(decoded(part.getFileName()));
    }

    private static Map<String, FormValue> byName(Collection<FormValue> parts) {
        Map<String, FormValue> named = new LinkedHashMap<>();
        for (FormValue part : parts) {
            if (named.put(nameOf(part), part) != null) {
                throw Problem.badRequest(nameOf(part) + ": the form has two files of this name.");
            }
        }
        return named;
    }

    private static Map<String, byte[]> dataFiles(Collection<FormValue> parts, Collection<FormValue> params)
            throws IOException {
        Map<String, FormValue> named = byName(parts);
        params.forEach(part -> named.put(DataFiles.PARAMS + PARAMS_PART, part));
        // Which of them is a design's table, with a limit of its own, is known only once the study is read.
        return readAll(
                named,
                Limits.DATA_BYTES + Limits.TABLE_BYTES,
                ", and " + mebibytes(Limits.TABLE_BYTES) + " for a design's table");
    }

    private static Map<String, byte[]> readAll(Map<String, FormValue> named, long limit, String furtherLimit)
            throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        long room = limit;
        for (Map.Entry<String, FormValue> part : named.entrySet()) {
            byte[] content = read(part.getValue(), room)
                    .orElseThrow(() -> Problem.badRequest(part.getKey()
                            + ": the data files together are larger than the limit of " + mebibytes(Limits.DATA_BYTES)
                            + furtherLimit + "."));
            room -= content.length;
            files.put(part.getKey(), content);
        }
        return files;
    }

    /** Empty if it is larger than {@code room}. A large part lies on disk, and is read without a second copy. */
    private static Optional<byte[]> read(FormValue part, long room) throws IOException {
        if (part.isFileItem() && !part.getFileItem().isInMemory()) {
            Path file = part.getFileItem().getFile();
            return Files.size(file) > room ? Optional.empty() : Optional.of(Files.readAllBytes(file));
        }
        try (InputStream in = open(part)) {
            return Optional.of(in.readNBytes(Math.toIntExact(room + 1))).filter(content -> content.length <= room);
        }
    }

    private static InputStream open(FormValue part) throws IOException {
        return part.isFileItem()
                ? part.getFileItem().getInputStream()
                : new ByteArrayInputStream(part.getValue().getBytes(UTF_8));
    }

    private static String decoded(String fileName) {
        try {
            // URLDecoder is made for forms, where a plus stands for a space.
            return URLDecoder.decode(fileName.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException e) {
            throw Problem.badRequest(fileName + ": file names must be percent-encoded; write % as %25.");
        }
    }

    private static String checked(String fileName) {
        if (fileName.length() > LONGEST_NAME || fileName.chars().anyMatch(Character::isISOControl)) {
            throw Problem.badRequest(
                    "A file name may have up to " + LONGEST_NAME + " characters, and no control characters.");
        }
        return fileName;
    }

    private static String mebibytes(long bytes) {
        return (bytes >> 20) + " MiB";
    }
}
