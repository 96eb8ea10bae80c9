/** What every feature of the server uses. */
@NullMarked
package io.pacvar.server;

import org.jspecify.annotations.NullMarked;
