package io.pacvar.server.ua.session;

import io.pacvar.model.Actor;
import io.pacvar.model.Role;
import org.eclipse.milo.opcua.sdk.server.Session;

/** The session behind a request, and who its user is at this moment. */
public record Caller(Session session, Actor actor) {
  public Role role() {
    return actor.role();
  }
}
