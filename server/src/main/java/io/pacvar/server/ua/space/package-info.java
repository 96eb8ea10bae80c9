/** The address space. Plant nodes exist only while a request looks at them. */
@NullMarked
package io.pacvar.server.ua.space;

import org.jspecify.annotations.NullMarked;
