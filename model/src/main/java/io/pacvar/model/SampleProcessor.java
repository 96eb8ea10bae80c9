package io.pacvar.model;

import static java.util.Objects.requireNonNull;

import io.pacvar.model.internal.link.LinkState;
import io.pacvar.model.internal.link.SampleQueue;
import org.jspecify.annotations.Nullable;

/**
 * Runs an input through the samples that have queued for it, on the device's time. Each value is
 * judged for as long as it lasted.
 */
final class SampleProcessor {
  private final Scan scan;
  private final PastSteps steps;

  SampleProcessor(Scan scan) {
    this.scan = scan;
    steps = scan.pastSteps;
  }

  /** Takes the place of a scan of the channel and its variable. Returns the bits that rose. */
  int run(InputChannel channel, SampleTimeline line) {
    Device device = requireNonNull(channel.device);
    LinkState link = device.link();
    Variable variable = channel.holder;
    steps.begin();
    Variable onDeviceTime =
        variable != null && variable.followsField() && !scan.first ? variable : null;

    boolean sampled = line.queue.size() > 0;
    line.unconfirmedMs = 0;
    if (sampled) {
      takeSamples(channel, line, onDeviceTime, device);
    }
    long steadyMs = link.steadyToMs - line.takenMs - line.judgedMs;
    long judgedToMs = Math.max(link.steadyToMs, line.takenMs + line.judgedMs);
    line.unconfirmedMs = Math.max(0, judgedToMs - Math.max(link.confirmedToMs, line.takenMs));
    steps.earlierMs = 0;
    if (onDeviceTime == null || !line.timed) {
      steps.stepWithScan(channel);
      line.followServer(scan.now, link.nowMs);
    } else if (steadyMs > 0) {
      steps.hold(channel, onDeviceTime, steadyMs, link.nowMs - link.steadyToMs);
      line.judgedMs += steadyMs;
    } else if (!sampled) {
      steps.step(channel, 0, 0);
    }
    return steps.end(channel);
  }

  /** {@code variable} is null if none runs on the device's time. */
  private void takeSamples(
      InputChannel channel, SampleTimeline line, @Nullable Variable variable, Device device) {
    SampleQueue queue = line.queue;
    boolean discrete = !channel.kind().isAnalog();
    queue.backdate();
    boolean dated =
        variable != null && variable.firstOperand != null && device.progress.canDate(queue);
    for (int i = 0; i < queue.size(); i++) {
      long agoMs = device.link().nowMs - queue.takenMs(i);
      long pastMs = Math.max(0, agoMs);
      if (variable == null) {
        // The variable runs on the server's time, so the sample counts from now.
        steps.earlierMs = -pastMs;
      } else {
        steps.earlierMs = dated ? device.progress.takenAgoMs(queue, i, pastMs) - pastMs : 0;
      }
      if (variable != null && line.timed && queue.type(i) != SampleQueue.Type.CUT_OFF) {
        long lastedMs =
            queue.intervalMs(i) != SampleQueue.UNKNOWN
                ? queue.intervalMs(i)
                : Math.max(
                    queue.takenMs(i) - line.takenMs, discrete ? PastSteps.SHORTEST_STEP_MS : 0);
        if (lastedMs > line.judgedMs) {
          steps.hold(channel, variable, lastedMs - line.judgedMs, agoMs);
        } else if (lastedMs < line.judgedMs) {
          variable.rewind(line.judgedMs - lastedMs);
        }
      }
      steps.tell(channel);
      channel.take(queue, i);
      line.timed = queue.type(i) == SampleQueue.Type.TIMED;
      line.takenMs = queue.takenMs(i);
      line.judgedMs = 0;
      if (variable != null && variable.firstOperand != null) {
        line.shownFromMs = steps.withdrawAssumed(variable, agoMs, line.shownFromMs);
      }
      steps.arrive(channel, agoMs);
    }
    queue.clear();
  }
}
