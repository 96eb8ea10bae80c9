/** OPC UA events without nodes: their fields, filters and delivery. */
@NullMarked
package io.pacvar.server.events;

import org.jspecify.annotations.NullMarked;
