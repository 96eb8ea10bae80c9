/** Forwards samples, alarm events and audit records from the local store to PostgreSQL. */
@NullMarked
package io.pacvar.server.postgres;

import org.jspecify.annotations.NullMarked;
