/** The compatibility kit. A plugin's author extends the contract class of its extension point. */
@NullMarked
package io.dasddp.tck;

import org.jspecify.annotations.NullMarked;
