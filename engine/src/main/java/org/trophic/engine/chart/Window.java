package org.trophic.engine.chart;

import org.jetbrains.annotations.ApiStatus;

/** The values of a variable to which a chart is zoomed, both ends included. */
@ApiStatus.Internal
public record Window(String variable, double from, double to) {}
