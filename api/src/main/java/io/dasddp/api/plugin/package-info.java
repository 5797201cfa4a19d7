/** What all extension points share: identity, settings and capabilities. */
@NullMarked
package io.dasddp.api.plugin;

import org.jspecify.annotations.NullMarked;
