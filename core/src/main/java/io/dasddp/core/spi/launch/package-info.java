/** What a launcher may ask of the engine. Like the rest of the service interface, it may change. */
@NullMarked
package io.dasddp.core.spi.launch;

import org.jspecify.annotations.NullMarked;
