/** The command that trains a policy, and how progress and results are shown. */
@NullMarked
package io.dasddp.cli.internal.solve;

import org.jspecify.annotations.NullMarked;
