/** The command line. Results go to standard output, everything else to standard error. */
@NullMarked
package io.pacvar.server.cli;

import org.jspecify.annotations.NullMarked;
