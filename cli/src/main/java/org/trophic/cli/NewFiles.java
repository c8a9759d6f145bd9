package org.trophic.cli;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;

/** Writes files without replacing any. */
final class NewFiles {
    private NewFiles() {}

    /** Leaves a file that already has its content. If one has another, nothing is written. */
    static void write(Map<Path, byte[]> files, String otherwise) {
        files.forEach((file, content) -> {
            if (Files.exists(file, NOFOLLOW_LINKS) && !holds(file, content)) {
                throw CommandException.badInput(file + " exists already, so nothing was written. " + otherwise);
            }
        });
        files.keySet().forEach(NewFiles::folderOf);
        files.forEach((file, content) -> {
            if (!Files.exists(file)) {
                create(file, content);
            }
        });
    }

    /** Creates the folder that a file goes into, and returns it without links. */
    static Path folderOf(Path file) {
        Path folder = file.toAbsolutePath().resolveSibling("");
        try {
            return (Files.isDirectory(folder) ? folder : Files.createDirectories(folder)).toRealPath();
        } catch (FileAlreadyExistsException e) {
            throw CommandException.badInput("cannot write " + file + ": " + e.getFile() + " is not a folder");
        } catch (IOException e) {
            throw CommandException.badInput("cannot write " + file + ": " + Text.reason(e));
        }
    }

    private static void create(Path file, byte[] content) {
        try {
            Files.write(file, content, CREATE_NEW);
        } catch (IOException e) {
            throw CommandException.badInput("cannot write " + file + ": " + Text.reason(e));
        }
    }

    private static boolean holds(Path file, byte[] content) {
        try {
            return Files.size(file) == content.length && Arrays.equals(Files.readAllBytes(file), content);
        } catch (IOException e) {
            return false;
        }
    }
}
