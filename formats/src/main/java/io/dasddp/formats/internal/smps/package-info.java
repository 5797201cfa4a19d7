/** SMPS: a core file, a time file and a stoch file. */
@NullMarked
package io.dasddp.formats.internal.smps;

import org.jspecify.annotations.NullMarked;
