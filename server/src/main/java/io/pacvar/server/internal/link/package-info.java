/**
 * The link between the engine and a device. It has no protocol, thread, socket or clock of its own.
 */
@NullMarked
package io.pacvar.server.internal.link;

import org.jspecify.annotations.NullMarked;
