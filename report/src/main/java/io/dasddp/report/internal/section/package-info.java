/** The built-in sections of the report on a policy. */
@NullMarked
package io.dasddp.report.internal.section;

import org.jspecify.annotations.NullMarked;
