package org.trophic.system.deployment;

import java.util.Map;
import java.util.UUID;

/** The secrets that docs/operations.md tells an operator to make, with values for a test. */
record Secrets(String databaseUser, String databasePassword, String certificate) {
    static final Secrets UNUSED = new Secrets("user", "password", "certificate");
    static final String ADMIN_TOKEN = UUID.randomUUID().toString();
    static final String KAFKA_USER = "trophic";
    static final String KAFKA_PASSWORD = UUID.randomUUID().toString();

    Map<String, Map<String, String>> forKubernetes() {
        return Map.of(
                "trophic-access", Map.of("TROPHIC_ADMIN_TOKEN", ADMIN_TOKEN),
                "trophic-db-app", Map.of("username", databaseUser, "password", databasePassword),
                "trophic-db-ca", Map.of("ca.crt", certificate),
                "trophic-kafka", Map.of("username", KAFKA_USER, "password", KAFKA_PASSWORD, "ca.crt", certificate));
    }

    Map<String, String> forCompose() {
        return Map.of("TROPHIC_ADMIN_TOKEN", ADMIN_TOKEN, "TROPHIC_DATABASE_PASSWORD", databasePassword);
    }
}
