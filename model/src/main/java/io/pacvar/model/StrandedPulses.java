package io.pacvar.model;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The pulses that may be on though their false was taken. If the true went to one endpoint of a
 * pair and the false to the other, the first may still show it when it is next in use. If the true
 * was never answered, a gateway may deliver it late. Either gets one more false.
 */
final class StrandedPulses {
  /** A true that was never answered is looked for this long. */
  private static final int LATE_MS = 60_000;

  private final Map<OutputChannel, String> falsePending = new LinkedHashMap<>();

  /** Until when each is watched, on its link's clock. */
  private final Map<OutputChannel, Long> watched = new LinkedHashMap<>();

  /** The endpoint in use has taken a return. */
  void ended(PendingReturn pending, OutputChannel channel) {
    String began = pending.beganAt;
    if (pending.cause == PendingReturn.Cause.PULSE
        && !began.isEmpty()
        && !began.equals(channel.link().endpoint)) {
      falsePending.put(channel, began);
    }
    if (pending.cause == PendingReturn.Cause.PULSE && pending.writeLost) {
      watched.put(channel, channel.link().nowMs + LATE_MS);
    }
  }

  void rearm(Scan scan) {
    if (!falsePending.isEmpty()) {
      falsePending.entrySet().removeIf(each -> settle(each.getKey(), each.getValue(), scan));
    }
    if (!watched.isEmpty()) {
      watched.entrySet().removeIf(each -> watch(each.getKey(), each.getValue(), scan));
    }
  }

  private static boolean watch(OutputChannel channel, long untilMs, Scan scan) {
    return channel.isRetired()
        || channel.link().nowMs > untilMs
        || (channel.port.isOpen()
            && channel.isReporting()
            && !channel.isAwaitingEcho()
            && endIfOn(channel, scan));
  }

  private static boolean settle(OutputChannel channel, String endpoint, Scan scan) {
    if (!channel.link().endpoint.equals(endpoint)
        || !channel.port.isOpen()
        || !channel.isReporting()) {
      return channel.isRetired();
    }
    endIfOn(channel, scan);
    return true;
  }

  private static boolean endIfOn(OutputChannel channel, Scan scan) {
    if (channel.holder instanceof DiscreteOutput output
        && output.isInService()
        && output.isPassing(output.fromRaw(channel.raw))
        && !output.pulse.isFalsePending()
        && !output.isForced()
        && !channel.isForced()) {
      scan.engine.returns.arm(
          output, channel, PendingReturn.Cause.PULSE, output.toRaw(1), output.toRaw(0), scan);
      return true;
    }
    return false;
  }
}
