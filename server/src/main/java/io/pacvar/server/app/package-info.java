/** Puts the parts together into a running server, and reports its health. */
@NullMarked
package io.pacvar.server.app;

import org.jspecify.annotations.NullMarked;
