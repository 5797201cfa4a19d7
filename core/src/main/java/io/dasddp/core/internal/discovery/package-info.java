/** Finds plugins and checks a run's choice of them. */
@NullMarked
package io.dasddp.core.internal.discovery;

import org.jspecify.annotations.NullMarked;
