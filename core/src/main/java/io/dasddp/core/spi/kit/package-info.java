/**
 * What the compatibility kit needs of the engine. It is not promised to users, and may change in
 * any release.
 */
@NullMarked
package io.dasddp.core.spi.kit;

import org.jspecify.annotations.NullMarked;
