package org.trophic.gateway.store;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;

/** Passes connections on to a port of loopback, until the test cuts it off as a network partition would. */
final class Relay implements AutoCloseable {
    private final ServerSocket listener = new ServerSocket(0, 100, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private final AtomicInteger era = new AtomicInteger();
    private volatile boolean cut;

    Relay(int target) throws IOException {
        inBackground(() -> {
            while (true) {
                Socket client = listener.accept();
                Socket server = new Socket(InetAddress.getLoopbackAddress(), target);
                sockets.addAll(List.of(client, server));
                int born = era.get();
                inBackground(() -> copy(client, server, born));
                inBackground(() -> copy(server, client, born));
            }
        });
    }

    int port() {
        return listener.getLocalPort();
    }

    /** No byte passes, and no connection is closed. */
    void cut() {
        cut = true;
    }

    /** Only new connections work, as after a failover. */
    void heal() {
        era.incrementAndGet();
        cut = false;
    }

    private Void copy(Socket from, Socket to, int born) throws IOException {
        byte[] buffer = new byte[1 << 16];
        while (true) {
            int length = read(from, buffer);
            if (cut || era.get() != born) {
                return null;
            }
            if (length < 0) {
                to.close();
                return null;
            }
            to.getOutputStream().write(buffer, 0, length);
        }
    }

    /** A server that closes with bytes unread resets the connection. That must be passed on like any other end. */
    private static int read(Socket socket, byte[] buffer) throws IOException {
        try {
            return socket.getInputStream().read(buffer);
        } catch (SocketException reset) {
            return -1;
        }
    }

    private void inBackground(Callable<Void> task) {
        var unused = threads.submit(task);
    }

    @Override
    public void close() throws IOException {
        listener.close();
        for (Socket socket : sockets) {
            socket.close();
        }
        threads.shutdownNow();
    }
}
