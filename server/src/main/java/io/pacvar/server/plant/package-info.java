/** Plant files and tag lists: reading, checking and writing them. */
@NullMarked
package io.pacvar.server.plant;

import org.jspecify.annotations.NullMarked;
