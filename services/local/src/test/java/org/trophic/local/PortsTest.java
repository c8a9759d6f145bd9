package org.trophic.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PortsTest {
    @Test
    void namesABusyPortAndTheWayOut() throws IOException {
        try (var taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThatThrownBy(() -> Ports.reserve(Ports.LOOPBACK, taken.getLocalPort()))
                    .isInstanceOf(PlatformException.class)
                    .hasMessageContainingAll("port " + taken.getLocalPort(), "--port");
        }
    }

    @Test
    void neverHandsOutAPortTwice() {
        assertThat(IntStream.generate(Ports::free).limit(500)).doesNotHaveDuplicates();
    }
}
