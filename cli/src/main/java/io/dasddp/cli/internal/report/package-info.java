/** Self-contained HTML reports. */
@NullMarked
package io.dasddp.cli.internal.report;

import org.jspecify.annotations.NullMarked;
