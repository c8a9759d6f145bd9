package org.trophic.engine.setup;

/** A sudden change of some biomasses by {@code factor}, followed for {@code duration}. */
public record Pulse(int[] populations, Param factor, Param duration, int points) {}
