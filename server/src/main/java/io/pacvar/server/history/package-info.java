/** Value and event history (OPC 10000-11), in a database of its own so that it delays nothing. */
@NullMarked
package io.pacvar.server.history;

import org.jspecify.annotations.NullMarked;
