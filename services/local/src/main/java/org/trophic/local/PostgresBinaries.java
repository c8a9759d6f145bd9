package org.trophic.local;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.io.FileUtils;

/** Unpacks the PostgreSQL build that Maven put on the class path. */
final class PostgresBinaries {
    private static final int OWNER_EXECUTE = 0b001_000_000;

    private PostgresBinaries() {}

    /** Makes {@code target} hold the current build. */
    static void install(Path target) throws IOException {
        URL archive = archive();
        Path stamp = target.resolve("unpacked-from");
        if (Files.exists(stamp) && Files.readString(stamp).equals(archive.toString())) {
            return;
        }
        FileUtils.deleteDirectory(target.toFile());
        try (var tar =
                new TarArchiveInputStream(new XZCompressorInputStream(new BufferedInputStream(archive.openStream())))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Path file = entry.resolveIn(target);
                Files.createDirectories(entry.isDirectory() ? file : file.resolveSibling(""));
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(file, Path.of(entry.getLinkName()));
                } else if (entry.isFile()) {
                    Files.copy(tar, file);
                    file.toFile().setExecutable((entry.getMode() & OWNER_EXECUTE) != 0);
                }
            }
        }
        Files.writeString(stamp, archive.toString());
    }

    private static URL archive() {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT).replace("mac os x", "darwin");
        String processor =
                System.getProperty("os.arch").replace("amd64", "x86_64").replace("aarch64", "arm_64");
        URL archive = PostgresBinaries.class.getResource("/postgres-" + system + "-" + processor + ".txz");
        if (archive == null) {
            throw new PlatformException("there is no embedded PostgreSQL for " + system + " on " + processor
                    + ". Install PostgreSQL and name it with --database.");
        }
        return archive;
    }
}
