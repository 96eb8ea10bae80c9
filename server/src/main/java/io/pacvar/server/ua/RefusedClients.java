package io.pacvar.server.ua;

import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.TimeUnit.SECONDS;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import io.pacvar.server.internal.RecordedRefusal;
import io.pacvar.server.security.Logins;
import java.util.Map;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.channel.messages.ErrorMessage;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logs and audits the clients that Milo turns away by itself, of which it says nothing. */
final class RefusedClients {
  private static final Logger LOG = LoggerFactory.getLogger(RefusedClients.class);
  private static final int PER_MINUTE = 60;

  private static final Map<Long, String> REASONS =
      Map.of(
          StatusCodes.Bad_ApplicationSignatureInvalid,
          "its signature is wrong, or has an unknown algorithm; check that its key belongs to its certificate, or try another security policy",
          StatusCodes.Bad_IdentityTokenInvalid,
          "this endpoint does not take its kind of login; give it a user name and a password",
          StatusCodes.Bad_IdentityTokenRejected,
          "this endpoint does not take its kind of login; give it a user name and a password",
          StatusCodes.Bad_TooManySessions,
          "there are too many sessions; close one, or raise server.limits.sessions",
          StatusCodes.Bad_SessionIdInvalid,
          "it asked for a session that has ended; it must open a new one",
          StatusCodes.Bad_SecurityPolicyRejected,
          "the server does not offer its security policy or mode; choose one of the server's endpoints",
          StatusCodes.Bad_TcpEndpointUrlInvalid,
          "its address has a path; give it opc.tcp://HOST:PORT and no more");

  private final Logins logins;

  @GuardedBy("this")
  private long minuteStart = System.nanoTime();

  @GuardedBy("this")
  private int count;

  RefusedClients(Logins logins) {
    this.logins = logins;
  }

  /** CreateSession or ActivateSession has failed. */
  void session(String address, Throwable failure) {
    if (!RecordedRefusal.isCauseOf(failure)) {
      record(address, explain(UaException.extractStatusCode(failure).orElse(StatusCode.BAD)));
    }
  }

  /** A connection gets an error message. One that is merely garbled is no client's refusal. */
  void connection(String address, ErrorMessage error) {
    String text = requireNonNullElse(error.getReason(), "");
    if (text.contains("no certificate for provided thumbprint")
        || text.contains("no matching endpoint")) {
      record(
          address,
          "it asks for a security policy, a mode or a server certificate that the server does not have; let it read the server's endpoints again");
    } else if (REASONS.containsKey(error.getError().value())) {
      record(address, explain(error.getError()));
    }
  }

  private static String explain(StatusCode status) {
    return StatusCodes.lookup(status.value()).map(known -> known[0]).orElse("Bad")
        + ": "
        + REASONS.getOrDefault(status.value(), "see the client's own log for what it sent");
  }

  private synchronized void record(String address, String reason) {
    if (System.nanoTime() - minuteStart > SECONDS.toNanos(60)) {
      minuteStart = System.nanoTime();
      count = 0;
    }
    if (++count <= PER_MINUTE) {
      String text = count < PER_MINUTE ? reason : reason + ". No more of this minute are recorded";
      LOG.warn("A client at {} was refused: {}", address, text);
      logins.turnedAwayAt(address, text);
    }
  }
}
