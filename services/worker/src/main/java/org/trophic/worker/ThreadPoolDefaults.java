package org.trophic.worker;

import io.quarkus.runtime.annotations.StaticInitSafe;
import io.smallrye.config.common.MapBackedConfigSource;
import java.util.Map;

/** Sizes the stage's thread pool to the machine, which a properties file cannot do. Any other setting overrides it. */
@StaticInitSafe
public final class ThreadPoolDefaults extends MapBackedConfigSource {
    private static final long serialVersionUID = 1L;
    private static final int ORDINAL = 50;

    public ThreadPoolDefaults() {
        super(
                "Trophic thread pool defaults",
                Map.of(
                        "trophic.worker.threads",
                        Integer.toString(Runtime.getRuntime().availableProcessors())),
                ORDINAL);
    }
}
