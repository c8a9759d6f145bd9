package org.trophic.local;

import java.net.URI;

/** One process of a service, and where it answers HTTP. */
public record Replica(Service service, Part part, URI address) {}
