package org.trophic.up;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The options of {@code trophic up}. */
@Command(description = "Start the whole platform on this machine, until Ctrl-C.")
public final class UpOptions {
    public static final String MEMORY_VARIABLE = "TROPHIC_MEMORY";
    public static final String DEFAULT_MEMORY = "3G";
    public static final String PASSWORD_VARIABLE = "TROPHIC_DATABASE_PASSWORD";

    @Option(
            names = "--port",
            paramLabel = "PORT",
            description = "The gateway's port; 0 takes a free one. Default: 8080.")
    private int port = 8080;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where data and logs are kept. Default: your own data folder, or .trophic in a source tree.")
    private @Nullable Path data;

    @Option(names = "--host", paramLabel = "ADDRESS", description = "Where the gateway listens. Default: 127.0.0.1.")
    private String host = "127.0.0.1";

    @Option(
            names = "--memory",
            paramLabel = "SIZE",
            description = "The memory of all parts together, such as 8G. Default: " + MEMORY_VARIABLE + ", or "
                    + DEFAULT_MEMORY + ".")
    private @Nullable String memory;

    @Option(
            names = "--kafka",
            paramLabel = "HOST:PORT",
            description = "Use these existing brokers, separated by commas.")
    private @Nullable String kafka;

    @Option(
            names = "--database",
            paramLabel = "JDBC_URL",
            description = "Use this existing PostgreSQL database, with the password in " + PASSWORD_VARIABLE + ".")
    private @Nullable String databaseUrl;

    @Option(
            names = "--database-user",
            paramLabel = "NAME",
            description = "The user of that database. Default: trophic.")
    private String databaseUser = "trophic";

    public int port() {
        return port;
    }

    public @Nullable Path data() {
        return data;
    }

    public String host() {
        return host;
    }

    public @Nullable String memory() {
        return memory;
    }

    public @Nullable String kafka() {
        return kafka;
    }

    public @Nullable String databaseUrl() {
        return databaseUrl;
    }

    public String databaseUser() {
        return databaseUser;
    }
}
