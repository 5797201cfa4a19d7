/** The entry point that runs the kit without JUnit. Nothing here or below is public contract. */
@NullMarked
package io.dasddp.tck.internal;

import org.jspecify.annotations.NullMarked;
