/**
 * Signal blocks. Each takes numbers and time, and knows no variable. Not an API: anything here may
 * change in any release.
 */
@NullMarked
package io.pacvar.model.internal.signal;

import org.jspecify.annotations.NullMarked;
