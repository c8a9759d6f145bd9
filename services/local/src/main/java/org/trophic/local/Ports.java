package org.trophic.local;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/** Finds and checks TCP ports. */
final class Ports {
    static final String LOOPBACK = "127.0.0.1";

    // Below the ephemeral range, or an outgoing connection could take a port while its owner starts or restarts.
    private static final int FIRST = 15_000;
    private static final int LAST = 32_000;
    private static final int ATTEMPTS = 100;
    private static final Set<Integer> HANDED_OUT = ConcurrentHashMap.newKeySet();

    private Ports() {}

    static int free() {
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            int port = ThreadLocalRandom.current().nextInt(FIRST, LAST);
            if (HANDED_OUT.add(port) && isFree(port)) {
                return port;
            }
        }
        throw new PlatformException("found no free port between " + FIRST + " and " + LAST);
    }

    /** Checks that a port which the user chose is free, and keeps {@link #free} from choosing it. */
    static void reserve(String host, int port) {
        try {
            bind(host, port);
            HANDED_OUT.add(port);
        } catch (IOException e) {
            throw new PlatformException("cannot listen on port %d of %s: %s. Choose another with --port or --host."
                    .formatted(port, host, e.getMessage()));
        }
    }

    private static boolean isFree(int port) {
        try {
            bind(LOOPBACK, port);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static void bind(String host, int port) throws IOException {
        try (var socket = new ServerSocket()) {
            socket.setReuseAddress(true);
            socket.bind(new InetSocketAddress(host, port));
        }
    }
}
