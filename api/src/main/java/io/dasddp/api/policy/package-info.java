/** Using a trained policy: single decisions, and simulation along many paths. */
@NullMarked
package io.dasddp.api.policy;

import org.jspecify.annotations.NullMarked;
