/**
 * What dasddp's own modules need of the core: the runner interface and the catalogue of plugins. It
 * is not promised to users, and may change in any release.
 */
@NullMarked
package io.dasddp.core.spi;

import org.jspecify.annotations.NullMarked;
