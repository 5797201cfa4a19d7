/** The one JSON tree that readers walk, and the documents that results are written as. */
@NullMarked
package io.dasddp.io.json;

import org.jspecify.annotations.NullMarked;
