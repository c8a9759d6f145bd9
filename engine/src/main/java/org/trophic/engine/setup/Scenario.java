package org.trophic.engine.setup;

/** One point of a sweep: its structure, the value of each numeric variable, and its replicate, from 0. */
public record Scenario(Setup setup, double[] point, int replicate) {}
