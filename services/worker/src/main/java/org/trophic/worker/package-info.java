/** The plumbing that turns one pure engine function into a service. */
@NullMarked
package org.trophic.worker;

import org.jspecify.annotations.NullMarked;
