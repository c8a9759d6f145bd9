package org.trophic.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** The studies that come with Trophic. As an {@link Iterable}, it gives picocli the words to complete. */
final class ExampleNames implements Iterable<String> {
    static final String EXTENSION = ".yaml";

    static Path file(String name) {
        return folder().resolve(name + EXTENSION);
    }

    static List<String> all() {
        try (Stream<Path> files = Files.list(folder())) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(EXTENSION) && !name.startsWith("."))
                    .map(name -> name.substring(0, name.length() - EXTENSION.length()))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw CommandException.failed("cannot read the examples in " + folder() + ": " + Text.reason(e));
        }
    }

    @Override
    public Iterator<String> iterator() {
        return all().iterator();
    }

    private static Path folder() {
        return Home.resolve("examples");
    }
}
