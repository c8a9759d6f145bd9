/** Cuts results down to what a chart or a closer look at one scenario shows, as JSON for the dashboard and the report. */
@NullMarked
package org.trophic.engine.chart;

import org.jspecify.annotations.NullMarked;
