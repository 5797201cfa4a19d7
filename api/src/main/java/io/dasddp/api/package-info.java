/**
 * The exceptions and enumerations that every other package shares.
 *
 * <p>No argument or result in the API is null. Types are serialisable so that they can travel to
 * workers of the same release; that form is not for storage.
 */
@NullMarked
package io.dasddp.api;

import org.jspecify.annotations.NullMarked;
