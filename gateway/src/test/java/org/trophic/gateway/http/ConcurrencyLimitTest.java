package org.trophic.gateway.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class ConcurrencyLimitTest {
    private final ConcurrencyLimit limit = new ConcurrencyLimit(1, 0);

    @Test
    void refusesWorkWhileItIsFullAndTakesItAgainAfterAFailure() {
        assertThatThrownBy(() -> limit.run(() -> limit.run(() -> "too many"))).hasMessageContaining("busy");
        assertThat(limit.run(() -> "room again")).isEqualTo("room again");
    }
}
