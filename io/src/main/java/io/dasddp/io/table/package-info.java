/** Tables in files: reading spreadsheets as people save them, and writing CSV. */
@NullMarked
package io.dasddp.io.table;

import org.jspecify.annotations.NullMarked;
