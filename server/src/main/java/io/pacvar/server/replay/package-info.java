/** Running a plant over recorded signals, on virtual time. */
@NullMarked
package io.pacvar.server.replay;

import org.jspecify.annotations.NullMarked;
