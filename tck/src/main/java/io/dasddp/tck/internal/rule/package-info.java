/** How a rule is written and run, and the rules that hold for every plugin. */
@NullMarked
package io.dasddp.tck.internal.rule;

import org.jspecify.annotations.NullMarked;
