/** What the program that runs {@code up} shares with the one that lists and completes it, which must not need Kafka. */
@ApiStatus.Internal
@NullMarked
package org.trophic.up;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
