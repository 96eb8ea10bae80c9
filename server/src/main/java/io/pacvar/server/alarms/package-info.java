/** Alarms and Conditions (OPC 10000-9) on top of the engine's status bits. */
@NullMarked
package io.pacvar.server.alarms;

import org.jspecify.annotations.NullMarked;
