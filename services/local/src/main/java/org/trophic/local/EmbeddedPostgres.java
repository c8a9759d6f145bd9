package org.trophic.local;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FileUtils;

/** Sets up a durable, password-protected PostgreSQL server on loopback, in the data folder. */
final class EmbeddedPostgres {
    private static final String NAME = "postgres";
    private static final String USER = "trophic";
    private static final int STATUS_LINE = 7;
    private static final List<String> SETTINGS = List.of(
            "listen_addresses=" + Ports.LOOPBACK,
            "unix_socket_directories=",
            "fsync=on",
            "synchronous_commit=on",
            "dynamic_shared_memory_type=mmap", // so that kill -9 leaves nothing outside the data folder
            "wal_init_zero=off", // results are written in bulk, and zeroing would write the log twice
            "log_checkpoints=off");

    private final int port = Ports.free();
    private final DataFolder data;
    private final Path folder;
    private final Path programs;
    private final Path cluster;
    private final Path passwordFile;

    EmbeddedPostgres(DataFolder data) {
        this.data = data;
        this.folder = data.privateFolder(NAME);
        this.programs = folder.resolve("programs");
        this.cluster = folder.resolve("data");
        this.passwordFile = folder.resolve("password");
    }

    /** Unpacks the server, and creates the database on first use. */
    Program prepare() {
        try {
            PostgresBinaries.install(programs);
            boolean isNew = !Files.exists(cluster);
            if (isNew) {
                writePassword();
            }
            List<String> asUser = PostgresUser.commandPrefix(folder);
            if (isNew) {
                createCluster(asUser);
            }
            // The folder's lock says that no server of ours runs, but by now this file may name some other process.
            Files.deleteIfExists(cluster.resolve("postmaster.pid"));
            return new Program(NAME, serverCommand(asUser), Map.of(), "INT", this::isReady);
        } catch (IOException e) {
            throw new PlatformException("cannot set up PostgreSQL in " + folder, e);
        }
    }

    Database database() {
        try {
            String url = "jdbc:postgresql://" + Ports.LOOPBACK + ":" + port + "/postgres";
            return new Database(url, USER, Files.readString(passwordFile).strip());
        } catch (IOException e) {
            throw new PlatformException("cannot read the database's password", e);
        }
    }

    private void writePassword() throws IOException {
        byte[] secret = new byte[24];
        new SecureRandom().nextBytes(secret);
        Path draft = Files.createTempFile(folder, "password", null); // readable by its owner alone
        Files.move(Files.writeString(draft, HexFormat.of().formatHex(secret)), passwordFile, ATOMIC_MOVE);
    }

    /** Builds the cluster under another name, so that an interrupted first start leaves no half of one. */
    private void createCluster(List<String> asUser) throws IOException {
        Path draft = folder.resolve("data.new");
        FileUtils.deleteDirectory(draft.toFile());
        var command = new ArrayList<>(asUser);
        command.addAll(Processes.tether("KILL"));
        command.addAll(List.of(
                programs.resolve("bin/initdb").toString(),
                "--pgdata=" + draft,
                "--username=" + USER,
                "--pwfile=" + passwordFile,
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                "--locale=C"));
        Path log = data.log(NAME);
        if (!Processes.succeeds(new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(Redirect.appendTo(log.toFile())))) {
            throw new PlatformException("PostgreSQL could not create its database. Its log is " + log);
        }
        Files.move(draft, cluster, ATOMIC_MOVE);
    }

    private List<String> serverCommand(List<String> asUser) {
        var command = new ArrayList<>(asUser);
        command.addAll(Processes.tether("QUIT"));
        command.addAll(List.of(programs.resolve("bin/postgres").toString(), "-c", data.marker()));
        command.addAll(List.of("-D", cluster.toString(), "-p", Integer.toString(port)));
        SETTINGS.forEach(setting -> command.addAll(List.of("-c", setting)));
        return command;
    }

    /** Reads the server's status where {@code pg_ctl} reads it. */
    private boolean isReady(long pid) {
        try {
            List<String> lines = Files.readAllLines(cluster.resolve("postmaster.pid"));
            return lines.size() > STATUS_LINE
                    && lines.get(0).equals(Long.toString(pid))
                    && lines.get(STATUS_LINE).startsWith("ready");
        } catch (IOException e) {
            return false;
        }
    }
}
