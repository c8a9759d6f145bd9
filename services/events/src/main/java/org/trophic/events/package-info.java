/** What the four services agree on: the events, their encoding and the topics that carry them. */
@NullMarked
package org.trophic.events;

import org.jspecify.annotations.NullMarked;
