/** What a link tells the engine of its device's time. Not part of the public API. */
@NullMarked
package io.pacvar.model.internal.link;

import org.jspecify.annotations.NullMarked;
