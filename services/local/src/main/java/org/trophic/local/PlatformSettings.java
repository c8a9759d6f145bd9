package org.trophic.local;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What to start, and where.
 *
 * @param home the built source tree, or the unpacked package
 * @param host where the gateway listens; everything else stays on loopback
 * @param port the gateway's port, or 0 for a free one
 * @param kafka the bootstrap servers of an existing cluster, or null for the embedded one
 * @param database an existing database, or null for the embedded one
 * @param environment variables for the services, on top of this process's own
 */
public record PlatformSettings(
        Path home,
        Path data,
        String host,
        int port,
        @Nullable String kafka,
        @Nullable Database database,
        Map<String, String> environment) {}
