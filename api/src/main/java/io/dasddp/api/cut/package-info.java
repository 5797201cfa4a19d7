/**
 * The extension point for cut families. Values here are costs: the engine negates a model that
 * maximises.
 */
@NullMarked
package io.dasddp.api.cut;

import org.jspecify.annotations.NullMarked;
