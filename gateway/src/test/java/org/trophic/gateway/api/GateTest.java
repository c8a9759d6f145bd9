package org.trophic.gateway.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class GateTest {
    private final Gate gate = new Gate(1, 0);

    @Test
    void refusesWorkWhileItIsFullAndTakesItAgainAfterAFailure() {
        assertThatThrownBy(() -> gate.pass(() -> gate.pass(() -> "too many"))).hasMessageContaining("busy");
        assertThat(gate.pass(() -> "room again")).isEqualTo("room again");
    }
}
