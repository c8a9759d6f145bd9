package org.trophic.gateway.access;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OriginsTest {
    @ParameterizedTest
    @CsvSource({
        "false, localhost:8080, , true",
        "false, 127.0.0.1:8080, http://127.0.0.1:8080, true",
        "false, [::1]:8080, , true",
        "false, rebound.example:8080, http://rebound.example:8080, false",
        "false, localhost.example, , false",
        "false, 127.0.0.1.example, , false",
        "false, '', , false",
        "false, localhost:8080, http://localhost:3000, false",
        "false, localhost:8080, null, false",
        "true, lab.example:443, https://lab.example, true",
        "true, lab.example, , true",
        "true, lab.example, https://other.example, false"
    })
    void admitsOnlyItsOwnPages(boolean login, String authority, String origin, boolean admitted) {
        assertThat(new Origins(login, "127.0.0.1").objection(authority, origin).isEmpty())
                .isEqualTo(admitted);
    }
}
