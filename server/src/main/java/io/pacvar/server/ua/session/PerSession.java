package io.pacvar.server.ua.session;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.eclipse.milo.opcua.sdk.server.Session;

/** Something that each session has one of. It is made on first use and goes with the session. */
final class PerSession<T> {
  @GuardedBy("this")
  private final Map<Session, T> values = new WeakHashMap<>();

  private final Supplier<T> create;

  PerSession(Supplier<T> create) {
    this.create = create;
  }

  synchronized T of(Session session) {
    return values.computeIfAbsent(session, key -> create.get());
  }
}
