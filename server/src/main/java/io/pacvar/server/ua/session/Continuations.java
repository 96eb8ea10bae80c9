package io.pacvar.server.ua.session;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.util.NonceUtil;
import org.jspecify.annotations.Nullable;

/** The continuation points of one service. A session that holds too many loses its oldest. */
public final class Continuations<T> {
  @GuardedBy("this")
  private final PerSession<Map<ByteString, T>> points = new PerSession<>(LinkedHashMap::new);

  public synchronized ByteString put(Session session, T rest) {
    Map<ByteString, T> own = points.of(session);
    if (own.size() == Limits.CONTINUATION_POINTS) {
      own.remove(own.keySet().iterator().next());
    }
    ByteString point = NonceUtil.generateNonce(16);
    own.put(point, rest);
    return point;
  }

  public synchronized @Nullable T take(Session session, ByteString point) {
    return points.of(session).remove(point);
  }
}
