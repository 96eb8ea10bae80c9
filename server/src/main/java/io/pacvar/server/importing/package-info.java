/** Turns someone else's I/O list into a tag list. */
@NullMarked
package io.pacvar.server.importing;

import org.jspecify.annotations.NullMarked;
