package io.pacvar.server.field;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.net.InetAddress;
import java.util.List;
import java.util.Set;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.jspecify.annotations.Nullable;

/** What a link has learnt of its device's limits, stated or not. It outlives each session. */
final class LearnedLimits {
  private static final int USUAL = 1000;
  private static final Set<Long> TOO_MUCH =
      Set.of(
          StatusCodes.Bad_TooManyOperations,
          StatusCodes.Bad_RequestTooLarge,
          StatusCodes.Bad_ResponseTooLarge,
          StatusCodes.Bad_EncodingLimitsExceeded,
          StatusCodes.Bad_TcpMessageTooLarge,
          StatusCodes.Bad_TcpNotEnoughResources,
          StatusCodes.Bad_OutOfMemory);

  /** The most that one message of some kind may carry. */
  static final class Limit {
    /** Silence can be the network's fault, so a size that has worked needs this many to fall. */
    private static final int STRIKES = 3;

    @GuardedBy("this")
    private int size;

    @GuardedBy("this")
    private int proven;

    @GuardedBy("this")
    private int strikes;

    @GuardedBy("this")
    private int lessons;

    private Limit(int size) {
      this.size = size;
    }

    synchronized int size() {
      return Math.max(1, size);
    }

    /** Whether the device cannot take even one. */
    synchronized boolean isHopeless() {
      return size == 0;
    }

    synchronized int proven() {
      return proven;
    }

    synchronized void state(long most) {
      size = (int) Math.min(size, most);
    }

    synchronized void worked(int count) {
      proven = Math.max(proven, count);
    }

    /** The device has said that this many are too much. */
    synchronized void refused(int count) {
      size = Math.min(size, count / 2);
      proven = Math.min(proven, size);
      strikes = 0;
      lessons++;
    }

    /** The device hung up or fell silent over this many. */
    synchronized void unanswered(int count) {
      if (count > Math.max(1, proven)) {
        refused(Math.max(count, 2 * proven));
      } else if ((count > 2 || proven == 0) && ++strikes == STRIKES) {
        refused(count);
      }
    }

    private synchronized void resetFailures() {
      strikes = 0;
    }

    private synchronized int lessons() {
      return STRIKES * lessons + strikes;
    }
  }

  final Limit read = new Limit(USUAL);
  final Limit write = new Limit(USUAL);
  final Limit monitor = new Limit(USUAL);
  final Limit browse = new Limit(20);

  /** References in one page of a Browse. */
  final Limit page = new Limit(USUAL);

  /** Notifications in one Publish response. */
  final Limit publish = new Limit(10_000);

  private final List<Limit> all = List.of(read, write, monitor, browse, page, publish);

  /** A session that the device may still hold. */
  volatile Handshake.@Nullable Ticket unclosed;

  /** The address of the device's name that last answered. */
  volatile @Nullable InetAddress address;

  static boolean isTooMuch(UaException failure) {
    return TOO_MUCH.contains(failure.getStatusCode().value());
  }

  /** Changes with each thing learnt, after which another attempt may go better. */
  int lessons() {
    return all.stream().mapToInt(limit -> limit.lessons()).sum();
  }

  /** A session has come all the way up. */
  void resetFailures() {
    all.forEach(limit -> limit.resetFailures());
  }
}
