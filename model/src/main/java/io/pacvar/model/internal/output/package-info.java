/**
 * The state machine that decides when a device is written. Not an API: anything here may change in
 * any release.
 */
@NullMarked
package io.pacvar.model.internal.output;

import org.jspecify.annotations.NullMarked;
