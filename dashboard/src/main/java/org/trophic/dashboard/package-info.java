/** Packs the dashboard's charts and a study's results into one HTML file. */
@NullMarked
package org.trophic.dashboard;

import org.jspecify.annotations.NullMarked;
