/** The OPC UA client side: links to field devices, discovery, and the online check. */
@NullMarked
package io.pacvar.server.field;

import org.jspecify.annotations.NullMarked;
