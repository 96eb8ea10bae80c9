package io.pacvar.server.ua.session;

import io.pacvar.model.Actor;
import io.pacvar.model.Role;
import io.pacvar.server.security.Logins;
import java.util.concurrent.Semaphore;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.UaSerializationException;
import org.eclipse.milo.opcua.stack.core.types.UaRequestMessageType;
import org.eclipse.milo.opcua.stack.transport.server.ServiceRequestContext;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What each request passes first. It also sees to it that every request gets an answer. */
public final class Gate {
  private static final Logger LOG = LoggerFactory.getLogger(Gate.class);

  /** The work of one service. */
  public interface Work<R> {
    R apply(Caller caller) throws UaException;
  }

  private final OpcUaServer server;
  private final Logins logins;
  private final PerSession<Semaphore> turns =
      new PerSession<>(() -> new Semaphore(Limits.CONCURRENT_REQUESTS, true));

  public Gate(OpcUaServer server, Logins logins) {
    this.server = server;
    this.logins = logins;
  }

  public <R> R serve(ServiceRequestContext context, UaRequestMessageType request, Work<R> work)
      throws UaException {
    Caller caller = caller(context, request);
    Semaphore turn = turns.of(caller.session());
    turn.acquireUninterruptibly();
    try {
      return answer(caller, request, work);
    } finally {
      turn.release();
    }
  }

  private static <R> R answer(Caller caller, UaRequestMessageType request, Work<R> work)
      throws UaException {
    try {
      return work.apply(caller);
    } catch (UaSerializationException e) {
      throw new UaException(StatusCodes.Bad_DecodingError, e);
    } catch (RuntimeException e) {
      LOG.error("{} failed", request.getClass().getSimpleName(), e);
      throw new UaException(StatusCodes.Bad_InternalError);
    }
  }

  /** Serves a request that may change something, with the accounts as they are right now. */
  public <R> R serveChange(
      ServiceRequestContext context, UaRequestMessageType request, Work<R> work)
      throws UaException {
    logins.refresh();
    return answer(caller(context, request), request, work);
  }

  public Caller caller(ServiceRequestContext context, UaRequestMessageType request)
      throws UaException {
    Session session = server.getSessionManager().getSession(context, request.getRequestHeader());
    Actor actor = logins.actor(session);
    if (actor == null) {
      throw new UaException(StatusCodes.Bad_UserAccessDenied);
    }
    return new Caller(session, actor, Hello.responseBytes(context, session));
  }

  /** A session's role now, which may be another than when it subscribed. */
  public Role role(Session session) {
    Actor actor = logins.actor(session);
    return actor == null ? Role.OBSERVER : actor.role();
  }
}
