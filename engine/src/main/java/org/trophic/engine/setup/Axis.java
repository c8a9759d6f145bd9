package org.trophic.engine.setup;

/** One level of nesting of an output. */
public enum Axis {
    SPECIES,
    POPULATION,
    SOURCE,
    TIME,
    SAMPLE,
    PATH_LENGTH,
    DISTANCE,
    PATCH,
    FREQUENCY,
    PAIR,
    DISTANCE_BIN
}
