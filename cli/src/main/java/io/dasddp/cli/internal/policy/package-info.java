/** The commands that question, simulate and compare policies. */
@NullMarked
package io.dasddp.cli.internal.policy;

import org.jspecify.annotations.NullMarked;
