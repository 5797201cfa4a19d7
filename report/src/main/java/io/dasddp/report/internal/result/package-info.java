/** The layouts of result files. */
@NullMarked
package io.dasddp.report.internal.result;

import org.jspecify.annotations.NullMarked;
