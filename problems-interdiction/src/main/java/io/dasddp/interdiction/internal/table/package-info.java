/** CSV as spreadsheets save it. The converters and the command line read all their tables here. */
@NullMarked
package io.dasddp.interdiction.internal.table;

import org.jspecify.annotations.NullMarked;
