package org.trophic.gateway.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class RequestRatesTest {
    @Test
    void allowsAMinutesWorthAndThenRefillsEvenly() {
        RequestRates rates = new RequestRates(3);
        long start = -5; // the clock's origin is arbitrary
        for (int request = 0; request < 3; request++) {
            assertThat(rates.take("one", start)).isZero();
        }

        assertThat(rates.take("one", start)).hasSeconds(20);
        assertThat(rates.take("another", start)).isZero();
        assertThat(rates.take("one", start + Duration.ofSeconds(20).toNanos())).isZero();
        assertThat(rates.take("one", start + Duration.ofSeconds(25).toNanos())).hasSeconds(15);
    }
}
