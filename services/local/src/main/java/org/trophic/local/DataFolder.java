package org.trophic.local;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.UUID;
import org.apache.commons.io.FileUtils;

/** The folder that holds a platform's data, logs and process ids. One platform at a time has it open. */
final class DataFolder implements AutoCloseable {
    private final Path root;
    private final FileChannel lock;

    private DataFolder(Path root, FileChannel lock) {
        this.root = root;
        this.lock = lock;
    }

    static DataFolder open(Path folder) {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new PlatformException(folder + " is a file. Name a folder with --data.");
        }
        try {
            Path root = Files.createDirectories(folder.toAbsolutePath()).toRealPath();
            // The system releases this lock however its holder ends, so it is never stale.
            FileChannel lock = FileChannel.open(root.resolve("lock"), CREATE, WRITE);
            if (!acquire(lock)) {
                lock.close();
                throw new PlatformException("the data folder " + root
                        + " is in use by another `trophic up`. Stop that one, or choose another folder with --data.");
            }
            return new DataFolder(root, lock);
        } catch (IOException e) {
            throw new PlatformException("cannot use " + folder + " as the data folder", e);
        }
    }

    private static boolean acquire(FileChannel lock) throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false; // held by this very process
        }
    }

    /** Tells this platform's services from another's on a shared broker, and stays the same across restarts. */
    String id() {
        Path file = root.resolve("id");
        try {
            if (!Files.exists(file) || Files.size(file) == 0) {
                Files.writeString(file, UUID.randomUUID().toString());
            }
            return Files.readString(file).strip();
        } catch (IOException e) {
            throw new PlatformException("cannot use " + file, e);
        }
    }

    /** A subfolder that only its owner can open, created if need be. */
    Path privateFolder(String name) {
        Path folder = root.resolve(name);
        try {
            return Files.createDirectories(
                    folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        } catch (IOException e) {
            throw new PlatformException("cannot create " + folder, e);
        }
    }

    /** A {@link #privateFolder} with nothing left in it from an earlier start. */
    Path emptyFolder(String name) {
        Path folder = privateFolder(name);
        try {
            FileUtils.cleanDirectory(folder.toFile());
        } catch (IOException e) {
            throw new PlatformException("cannot empty " + folder, e);
        }
        return folder;
    }

    Path log(String part) {
        return privateFolder("logs").resolve(part + ".log");
    }

    /** A setting that every child carries on its command line, to tell it from a process that reuses its id. */
    String marker() {
        return "trophic.data=" + root;
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            throw new PlatformException("cannot release " + root, e);
        }
    }
}
