package org.trophic.cli;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;

/** A file that appears whole or not at all: it is written under another name, and moved when it is complete. */
final class DraftFile implements AutoCloseable {
    interface Content {
        void write(OutputStream out) throws IOException;
    }

    private static final int LONGEST_HEADER = 1 << 16;

    private final Path target;
    private final Path draft;

    private DraftFile(Path target, Path draft) {
        this.target = target;
        this.draft = draft;
    }

    /** Creates the draft at once, so that a folder which cannot be written is found before the work is done. */
    static DraftFile of(Path file) {
        try {
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            if (Files.exists(target) && !Files.isWritable(target)) {
                throw new AccessDeniedException(file.toString()); // a move would replace it all the same
            }
            String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
            Path draft = target.resolveSibling(".trophic-" + unique + ".part");
            draft.toFile().deleteOnExit(); // for Ctrl-C
            Files.createFile(draft);
            keepPermissions(target, draft);
            return new DraftFile(target, draft);
        } catch (IOException e) {
            throw CommandException.badInput("cannot write " + file + ": " + Text.reason(e));
        }
    }

    /** Writes a whole file, once the results are saved. */
    static void writeBesideResults(Path file, Content content) {
        try (var draft = of(file)) {
            try (OutputStream out = draft.open()) {
                content.write(out);
            }
            draft.publish();
        } catch (IOException e) {
            throw CommandException.failed(
                    "the results are saved, but " + file + " cannot be written: " + Text.reason(e));
        }
    }

    /** A private file stays private when it is replaced. */
    private static void keepPermissions(Path target, Path draft) {
        try {
            Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        } catch (IOException | UnsupportedOperationException e) {
            // There is no earlier file, or its file system has no permissions to keep.
        }
    }

    /** Whether it is text with no more than a header. */
    boolean hasOneLineAtMost() throws IOException {
        return Files.size(draft) <= LONGEST_HEADER
                && Files.readString(draft, StandardCharsets.ISO_8859_1).lines().count() <= 1;
    }

    /** Empties the draft and opens it. */
    OutputStream open() throws IOException {
        return new BufferedOutputStream(Files.newOutputStream(draft, WRITE, TRUNCATE_EXISTING), 1 << 16);
    }

    void publish() throws IOException {
        Files.move(draft, target, ATOMIC_MOVE);
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(draft);
    }
}
