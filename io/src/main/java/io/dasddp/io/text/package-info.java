/** Words, numbers, legends and aligned tables for people to read. */
@NullMarked
package io.dasddp.io.text;

import org.jspecify.annotations.NullMarked;
