/** File handling that dasddp's own modules share. It may change in any release. */
@NullMarked
package io.dasddp.api.internal;

import org.jspecify.annotations.NullMarked;
