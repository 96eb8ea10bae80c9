/** The data folder and its SQLite files: retained state and the audit trail. */
@NullMarked
package io.pacvar.server.store;

import org.jspecify.annotations.NullMarked;
