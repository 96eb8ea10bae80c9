/** The OPC UA types of pacvar, built from the field tables, and their NodeSet2 file. */
@NullMarked
package io.pacvar.nodeset;

import org.jspecify.annotations.NullMarked;
