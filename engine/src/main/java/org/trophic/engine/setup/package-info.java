/** What a study describes, once read: webs, landscapes, movement, noise and outputs. Internal to Trophic. */
@NullMarked
package org.trophic.engine.setup;

import org.jspecify.annotations.NullMarked;
