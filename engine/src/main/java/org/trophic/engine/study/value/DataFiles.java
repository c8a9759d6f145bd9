package org.trophic.engine.study.value;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.study.Limits;
import org.trophic.engine.study.text.Names;

/** The data files of a study: those sent with it or, only for a study read from disk, those beside it. */
public final class DataFiles {
    /** Starts the name of a table of parameters that was given beside the study, and that the study does not name. */
    public static final String PARAMS = "params:";

    private final Map<String, byte[]> files;
    private final @Nullable Path folder;

    /** The design's table, which has a limit of its own. */
    private @Nullable String table;

    private DataFiles(Map<String, byte[]> files, @Nullable Path folder) {
        this.files = files;
        this.folder = folder;
    }

    public static DataFiles sent(Map<String, byte[]> files) {
        return new DataFiles(files, null);
    }

    /** The folder serves whatever is not among those {@code given}. */
    public static DataFiles in(Path folder, Map<String, byte[]> given) {
        return new DataFiles(new HashMap<>(given), folder);
    }

    public Map<String, byte[]> all() {
        return files;
    }

    /** The content of the file whose path is {@code place}'s text. */
    public byte[] content(Value place) {
        byte[] content = find(place, place.text(), Limits.DATA_BYTES);
        if (bytesBesideTable() > Limits.DATA_BYTES) {
            throw place.error("the data files are larger than the limit of " + (Limits.DATA_BYTES >> 20) + " MiB", "");
        }
        return content;
    }

    /** The content of the design's table. */
    public byte[] table(Value place, String path) {
        table = path;
        byte[] content = find(place, path, Limits.TABLE_BYTES);
        if (content.length > Limits.TABLE_BYTES) {
            throw place.error(
                    "the table is larger than the limit of " + (Limits.TABLE_BYTES >> 20) + " MiB",
                    "Split it, or let the study draw the values with a design such as sobol.");
        }
        return content;
    }

    /** The name under which a table of parameters was given, if one was. */
    public Optional<String> params() {
        return files.keySet().stream().filter(name -> name.startsWith(PARAMS)).findFirst();
    }

    public long bytesBesideTable() {
        return files.entrySet().stream()
                .filter(file -> !file.getKey().equals(table))
                .mapToLong(file -> file.getValue().length)
                .sum();
    }

    private byte[] find(Value place, String path, int limit) {
        if (folder != null && !files.containsKey(path)) {
            try {
                files.put(path, readAtMost(folder.resolve(path.replace('\\', '/')), limit));
            } catch (IOException | InvalidPathException e) {
                throw place.error(
                        "cannot read " + Names.quote(path) + ": " + reason(e),
                        "A path starts from the folder of the study.");
            }
        }
        byte[] content = files.get(path);
        if (content == null) {
            throw place.error(
                            "the file " + Names.quote(path) + " was not sent with the study",
                            "A server opens no paths: upload the file, or use 'trophic run --server', which sends it along.")
                    .forLackOf(path);
        }
        return content;
    }

    /** Reads one byte past the limit, so that the caller can tell an oversized file. */
    public static byte[] readAtMost(Path path, int limit) throws IOException {
        if (Files.isDirectory(path)) {
            throw new IOException("it is a folder");
        }
        try (InputStream in = Files.newInputStream(path)) {
            return in.readNBytes(limit + 1);
        }
    }

    public static String reason(Exception e) {
        if (e instanceof NoSuchFileException) {
            return "there is no such file";
        }
        return e instanceof AccessDeniedException ? "permission denied" : String.valueOf(e.getMessage());
    }
}
