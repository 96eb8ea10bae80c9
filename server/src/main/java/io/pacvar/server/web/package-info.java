/** Serves the commissioning page, and the JSON that it asks for. */
@NullMarked
package io.pacvar.server.web;

import org.jspecify.annotations.NullMarked;
