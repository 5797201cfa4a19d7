/** What the readers and writers of model files share. */
@NullMarked
package io.dasddp.formats.internal;

import org.jspecify.annotations.NullMarked;
