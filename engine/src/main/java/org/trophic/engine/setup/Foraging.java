package org.trophic.engine.setup;

/** The share of its effort that each consumer spends in other patches. */
public record Foraging(Params effort, Reach reach) {}
