/**
 * The extension point for approximations of the cost-to-go. Values here are costs: the engine
 * negates a model that maximises.
 */
@NullMarked
package io.dasddp.api.scheme;

import org.jspecify.annotations.NullMarked;
