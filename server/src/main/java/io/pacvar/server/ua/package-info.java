/** The OPC UA server: Milo's transport and sessions, with services that work on virtual nodes. */
@NullMarked
package io.pacvar.server.ua;

import org.jspecify.annotations.NullMarked;
