/** The scan thread, and the one path by which commands reach it. */
@NullMarked
package io.pacvar.server.runtime;

import org.jspecify.annotations.NullMarked;
