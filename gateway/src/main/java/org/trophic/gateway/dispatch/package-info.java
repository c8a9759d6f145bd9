/** Sends batches into the pipeline and takes in what comes back. */
@NullMarked
package org.trophic.gateway.dispatch;

import org.jspecify.annotations.NullMarked;
