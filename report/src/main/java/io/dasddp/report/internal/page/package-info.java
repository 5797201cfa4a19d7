/** The pages of reports. */
@NullMarked
package io.dasddp.report.internal.page;

import org.jspecify.annotations.NullMarked;
