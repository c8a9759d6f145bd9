package org.trophic.system.deployment;

import io.fabric8.kubernetes.api.model.ObjectMeta;
import java.util.List;

/** The fields of KEDA's resources that the manifests use. KEDA publishes no Java model. */
final class Keda {
    private Keda() {}

    record ScaledObject(String apiVersion, String kind, ObjectMeta metadata, Scaling spec) {
        Trigger trigger() {
            return spec.triggers.get(0);
        }
    }

    record Scaling(Reference scaleTargetRef, int minReplicaCount, int maxReplicaCount, List<Trigger> triggers) {}

    record Trigger(String type, KafkaLag metadata, Reference authenticationRef) {}

    record KafkaLag(
            String bootstrapServersFromEnv,
            String topic,
            String consumerGroup,
            String lagThreshold,
            String offsetResetPolicy,
            String version,
            String tls,
            String sasl) {}

    record Reference(String name) {}

    record TriggerAuthentication(String apiVersion, String kind, ObjectMeta metadata, Secrets spec) {}

    record Secrets(List<SecretKey> secretTargetRef) {}

    record SecretKey(String parameter, String name, String key) {}
}
