/**
 * The engine: PACFramework variables, their channels, the PLC summary and the buffers. It has no
 * threads, clock or I/O; the caller passes time in and keeps one thread inside at a time.
 */
@NullMarked
package io.pacvar.model;

import org.jspecify.annotations.NullMarked;
