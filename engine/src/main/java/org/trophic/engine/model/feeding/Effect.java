package org.trophic.engine.model.feeding;

/** An effect that is not feeding, such as self-regulation or competition: per unit of biomass of both. */
public record Effect(int affected, int cause, double strength) {}
