/** The files that hold whole instances: the JSON format and the paper's HDF5 layout. */
@NullMarked
package io.dasddp.interdiction.internal.file;

import org.jspecify.annotations.NullMarked;
