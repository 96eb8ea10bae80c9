package io.pacvar.server.ua.session;

import io.pacvar.model.Actor;
import io.pacvar.model.Role;
import org.eclipse.milo.opcua.sdk.server.Session;

/**
 * The session behind a request, who its user is at this moment, and how large an answer it takes.
 */
public record Caller(Session session, Actor actor, int responseBytes) {
  public Caller(Session session, Actor actor) {
    this(session, actor, Limits.MESSAGE_BYTES);
  }

  public Role role() {
    return actor.role();
  }
}
