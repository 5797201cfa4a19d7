/** The exceptions and enumerations that every other package shares. */
@NullMarked
package io.dasddp.api;

import org.jspecify.annotations.NullMarked;
