/** What several packages of the server share, and no program may rely on. */
@NullMarked
package io.pacvar.server.internal;

import org.jspecify.annotations.NullMarked;
