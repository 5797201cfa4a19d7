/** Plots as inline SVG. */
@NullMarked
package io.dasddp.report.internal.chart;

import org.jspecify.annotations.NullMarked;
