/** What every service needs to know about its caller, and the limits that all callers share. */
@NullMarked
package io.pacvar.server.ua.session;

import org.jspecify.annotations.NullMarked;
