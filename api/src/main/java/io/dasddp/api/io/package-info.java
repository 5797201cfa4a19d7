/**
 * The extension point for model files, what a reader can offer, and the decoding that all readers
 * share.
 */
@NullMarked
package io.dasddp.api.io;

import org.jspecify.annotations.NullMarked;
