/** The paper's two out-of-sample studies. */
@NullMarked
package io.dasddp.cli.internal.study;

import org.jspecify.annotations.NullMarked;
