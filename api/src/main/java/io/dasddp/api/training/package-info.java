/** The options, progress and result of training a policy. */
@NullMarked
package io.dasddp.api.training;

import org.jspecify.annotations.NullMarked;
