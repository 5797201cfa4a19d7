/** StochOptFormat: models in and out, validation scenarios and result files. */
@NullMarked
package io.dasddp.formats.internal.sof;

import org.jspecify.annotations.NullMarked;
