package io.pacvar.server.web;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import io.pacvar.server.BadInput;
import java.sql.SQLException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Answers a command that comes twice as it was answered the first time. A browser sends one again
 * by itself if its connection breaks.
 */
final class RepeatedCommands {
  /** The page gives a command up after 30 s, and one that is over 5 s old is refused anyway. */
  private static final long KEPT_NANOS = TimeUnit.SECONDS.toNanos(60);

  /** Carries out a command. */
  interface Work {
    Object run() throws SQLException;
  }

  private record First(long at, CompletableFuture<Object> answer) {}

  @GuardedBy("this")
  private final Map<String, First> byKey = new LinkedHashMap<>();

  /** Runs a command unless its "once" has been seen. One with none is always run. */
  Object once(PageRequest request, Work command) throws SQLException {
    String once = request.text("once", 64);
    if (once.isEmpty()) {
      return command.run();
    }
    var own = new First(System.nanoTime(), new CompletableFuture<>());
    First first = enter(request.actor().user() + " " + once, own);
    if (first != null) {
      Object answer = first.answer().join();
      if (answer instanceof Rejection refusal) {
        throw refusal;
      }
      return answer;
    }
    try {
      Object answer = command.run();
      own.answer().complete(answer);
      return answer;
    } catch (Rejection e) {
      own.answer().complete(e);
      throw e;
    } catch (BadInput e) {
      own.answer().complete(new Rejection(409, String.valueOf(e.getMessage())));
      throw e;
    } finally {
      own.answer()
          .complete(
              new Rejection(
                  503, "the command has failed; look whether it took effect before you repeat it"));
    }
  }

  /** Null if the key is new. */
  private synchronized @Nullable First enter(String key, First own) {
    for (Iterator<First> oldest = byKey.values().iterator();
        oldest.hasNext() && own.at() - oldest.next().at() > KEPT_NANOS; ) {
      oldest.remove();
    }
    return byKey.putIfAbsent(key, own);
  }
}
