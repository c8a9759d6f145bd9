package org.trophic.engine.study.web;

/** What a node table can say of each species. The names are part of the stored format. */
public enum Trait {
    BIOMASS,
    MASS,
    /** The loss for each unit of biomass and time. */
    METABOLISM,
    /** The share of it that its consumers assimilate. */
    EFFICIENCY,
    /** 1 for a vertebrate, else 0. */
    VERTEBRATE
}
