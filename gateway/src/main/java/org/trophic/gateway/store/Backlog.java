package org.trophic.gateway.store;

import java.util.UUID;

/**
 * What a sweep has in the pipeline and what it is ready to send.
 *
 * @param started whether any batch of the sweep has been sent
 * @param batchBytes the estimated size of one batch in Kafka
 */
public record Backlog(UUID sweep, String owner, boolean started, int inFlight, int unsent, long batchBytes) {}
