/** Certificates, trust, accounts and logins. */
@NullMarked
package io.pacvar.server.security;

import org.jspecify.annotations.NullMarked;
