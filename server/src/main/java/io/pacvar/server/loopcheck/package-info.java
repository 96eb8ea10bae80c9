/**
 * Loop checks: the steps that prove a signal from the instrument to the screen, and their record.
 */
@NullMarked
package io.pacvar.server.loopcheck;

import org.jspecify.annotations.NullMarked;
