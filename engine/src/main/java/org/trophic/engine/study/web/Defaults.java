package org.trophic.engine.study.web;

/** What a web's links have unless the study says otherwise. */
public final class Defaults {
    public static final double EPSILON = 0.65;
    public static final double STRENGTH = 0.25;

    private Defaults() {}
}
