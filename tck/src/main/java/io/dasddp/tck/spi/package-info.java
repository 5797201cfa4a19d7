/**
 * What the command line needs to run the kit without JUnit. It is not promised to users, and may
 * change in any release.
 */
@NullMarked
package io.dasddp.tck.spi;

import org.jspecify.annotations.NullMarked;
