/** Multistage models: start at {@link io.dasddp.api.model.Model}. */
@NullMarked
package io.dasddp.api.model;

import org.jspecify.annotations.NullMarked;
