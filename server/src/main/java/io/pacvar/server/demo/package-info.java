/** A simulated tank behind a real OPC UA server. */
@NullMarked
package io.pacvar.server.demo;

import org.jspecify.annotations.NullMarked;
