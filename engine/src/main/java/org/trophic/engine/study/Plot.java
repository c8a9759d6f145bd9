package org.trophic.engine.study;

import java.util.List;
import java.util.Map;

/**
 * A chart that a study asks for. If {@code y} is a variable, it is a map and {@code colour} is the field shown;
 * otherwise {@code y} is the field, drawn as curves.
 *
 * @param x a variable or a dimension of the field, as are {@code facets} and the {@code colour} of curves
 * @param colour empty when none is named
 * @param where the variables and dimensions that are held fixed, each with the index of its value, from 0
 * @param logarithmic whether the field is shown on a logarithmic scale
 */
public record Plot(
        String title,
        String x,
        String y,
        String colour,
        List<String> facets,
        Map<String, Integer> where,
        boolean logarithmic) {}
