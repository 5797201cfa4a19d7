/** HTML and SVG in which every name stays text, and plots made of them. */
@NullMarked
package io.dasddp.cli.internal.chart;

import org.jspecify.annotations.NullMarked;
