package org.trophic.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ServiceProgramsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void givesThePasswordToTheGatewayAloneAndNeverOnACommandLine(Service service) {
        Program program = program(service, Map.of(Part.PASSWORD_VARIABLE, "secret"));

        assertThat(program.environment().containsValue("secret")).isEqualTo(service == Service.GATEWAY);
        assertThat(program.command()).noneMatch(argument -> argument.contains("secret"));
    }

    @Test
    void letsTheUserChooseTheHeapAndTheCollector() {
        Program program = program(Service.SOLVER, Map.of("TROPHIC_JAVA_OPTS", " -Xmx2g  -XX:+UseG1GC"));

        assertThat(program.command())
                .containsSequence("-Xmx2g", "-XX:+UseG1GC", "-jar")
                .doesNotContain("-XX:+UseSerialGC");
    }

    @ParameterizedTest
    @CsvSource({"0.0.0.0, http://127.0.0.1:80", "::1, http://[::1]:80", "localhost, http://localhost:80"})
    void knowsWhereAHostIsReached(String host, String address) {
        assertThat(ServicePrograms.address(host, 80)).hasToString(address);
    }

    private Program program(Service service, Map<String, String> environment) {
        try (var data = DataFolder.open(folder)) {
            var database = new Database("jdbc:postgresql:trophic", "trophic", "secret");
            return new ServicePrograms(
                            new Installation(folder),
                            data.id(),
                            new Jvm(data, environment),
                            environment,
                            "broker:9092",
                            database)
                    .program(service, service.module(), Ports.LOOPBACK, 8080);
        }
    }
}
