/** The HiGHS backend, through a JNI shim. */
@NullMarked
package io.dasddp.solver.highs.internal;

import org.jspecify.annotations.NullMarked;
