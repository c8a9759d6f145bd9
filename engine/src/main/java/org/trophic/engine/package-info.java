/** The science of Trophic in plain Java. {@link org.trophic.engine.Engine} chains the three stages in one process. */
@NullMarked
package org.trophic.engine;

import org.jspecify.annotations.NullMarked;
