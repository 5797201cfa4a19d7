/** The extension point for sections of a report, and what reports are made from. */
@NullMarked
package io.dasddp.api.report;

import org.jspecify.annotations.NullMarked;
