/** The mixed-integer models of the interdiction problems. */
@NullMarked
package io.dasddp.interdiction.internal.formulation;

import org.jspecify.annotations.NullMarked;
