/**
 * Writing what training and simulation found: HTML reports for people, and JSON and CSV for
 * programs.
 */
@NullMarked
package io.dasddp.report;

import org.jspecify.annotations.NullMarked;
