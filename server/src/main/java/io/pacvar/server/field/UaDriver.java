package io.pacvar.server.field;

import static java.util.concurrent.TimeUnit.SECONDS;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import io.pacvar.server.Threads;
import io.pacvar.server.internal.link.Connection;
import io.pacvar.server.internal.link.Driver;
import io.pacvar.server.internal.link.LinkFailure;
import io.pacvar.server.plant.DeviceSettings;
import java.security.cert.X509Certificate;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.jspecify.annotations.Nullable;

/** The OPC UA side of a link: one session after another, on threads of its own. */
final class UaDriver implements Driver {
  private static final int GOODBYE_MS = 300;

  private final DeviceSettings settings;
  private final Connector connector;
  private final LearnedLimits learned = new LearnedLimits();

  /** One thread, so that a session is closed before the next is opened. */
  private final ExecutorService sessions;

  private volatile @Nullable SessionLoop exchange;
  private volatile @Nullable X509Certificate certificate;
  private volatile @Nullable Connection newest;

  /** The thread, while it is connecting. */
  @GuardedBy("this")
  private @Nullable Thread connecting;

  UaDriver(DeviceSettings settings, Connector connector) {
    this.settings = settings;
    this.connector = connector;
    sessions = Executors.newSingleThreadExecutor(Threads.named("device-" + settings.name()));
  }

  @Override
  public void connect(Connection connection) {
    newest = connection;
    sessions.execute(() -> attempt(connection));
  }

  @Override
  public void watch() {
    withExchange(SessionLoop::wiresChanged);
  }

  @Override
  public void write() {
    withExchange(SessionLoop::writesWaiting);
  }

  @Override
  public void disconnect() {
    Connection last = newest;
    if (last != null && last.isStopping() && exchange == null) {
      sessions.shutdownNow();
    }
    interruptConnecting();
    withExchange(SessionLoop::wake);
  }

  /** A link with two endpoints may give one up that has yet to answer. */
  private synchronized void interruptConnecting() {
    if (connecting != null) {
      connecting.interrupt();
    }
  }

  /** Null if the link has ended the connection before its turn. */
  private @Nullable DeviceSession open(Connection connection) throws UaException {
    synchronized (this) {
      if (connection.isStopping() || connection.failure() != null) {
        return null;
      }
      connecting = Thread.currentThread();
    }
    try {
      return connector.connect(settings, learned, RemedyWording.KEYS);
    } finally {
      synchronized (this) {
        connecting = null;
      }
    }
  }

  private void withExchange(Consumer<SessionLoop> action) {
    SessionLoop running = exchange;
    if (running != null) {
      action.accept(running);
    }
  }

  @Override
  public void close() {
    sessions.shutdown();
    try {
      sessions.awaitTermination(5, SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  String url() {
    return settings.endpoint();
  }

  /** The certificate that the device last showed. */
  @Nullable X509Certificate certificate() {
    return certificate;
  }

  /**
   * Ends the session if the device is no longer trusted. Nothing more is taken or written once this
   * returns.
   */
  void review() {
    withExchange(
        running -> {
          try {
            certificate = connector.requireTrusted(settings, running.session.endpoint());
          } catch (UaException e) {
            running.abort(UaFailure.of(e));
          }
        });
  }

  private void attempt(Connection connection) {
    int lessons = learned.lessons();
    DeviceSession session = null;
    try {
      session = open(connection);
      if (session != null && connection.failure() == null) {
        serve(session, connection);
      }
    } catch (UaException | RuntimeException e) {
      UaFailure failure = UaFailure.of(e);
      // If the device accepts the session and closes it before any data, that counts as a refusal.
      boolean refused =
          failure.kind == LinkFailure.Kind.REFUSAL
              || (failure.kind == LinkFailure.Kind.OUTAGE
                  && session != null
                  && !connection.hasOpened());
      LinkFailure.Kind refusal =
          learned.lessons() == lessons ? LinkFailure.Kind.REFUSAL : LinkFailure.Kind.LIMIT_LEARNED;
      connection.fail(new LinkFailure(refused ? refusal : failure.kind, failure.text()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (Error e) {
      connection.fail(new LinkFailure(LinkFailure.Kind.REFUSAL, UaFailure.of(e).text()));
    } finally {
      if (session != null) {
        session.close(connection.isStopping() ? Math.min(settings.timeoutMs(), 2000) : GOODBYE_MS);
      }
    }
  }

  private void serve(DeviceSession session, Connection connection)
      throws UaException, InterruptedException {
    try (var running = new SessionLoop(session, connection)) {
      exchange = running;
      running.start();
      review();
      Thread writer = running.startWriting();
      while (!connection.isStopping() && connection.failure() == null) {
        running.step();
      }
      if (connection.failure() == null) {
        running.writesWaiting();
        writer.join(Math.min(settings.timeoutMs(), 2500));
      }
    } finally {
      exchange = null;
    }
  }
}
