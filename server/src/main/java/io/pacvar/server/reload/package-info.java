/** Takes a running server from its plant to what the plant file says now. */
@NullMarked
package io.pacvar.server.reload;

import org.jspecify.annotations.NullMarked;
