package org.trophic.engine.setup;

/** The two patches whose correlation is split by source. */
public record Partition(int first, int second) {}
