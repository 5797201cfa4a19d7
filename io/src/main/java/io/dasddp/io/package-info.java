/**
 * File handling that dasddp's own modules share. It is not promised to users, and may change in any
 * release.
 */
@NullMarked
package io.dasddp.io;

import org.jspecify.annotations.NullMarked;
