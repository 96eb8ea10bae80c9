package io.pacvar.server.loopcheck;

import static java.util.Objects.requireNonNull;

import io.pacvar.model.Actor;
import io.pacvar.model.AnalogFields;
import io.pacvar.model.Channel;
import io.pacvar.model.Device;
import io.pacvar.model.Field;
import io.pacvar.model.Kind;
import io.pacvar.model.OutputChannel;
import io.pacvar.model.Signal;
import io.pacvar.model.Sta;
import io.pacvar.model.Status;
import io.pacvar.model.Variable;
import io.pacvar.model.internal.link.LinkFreshness;
import io.pacvar.server.BadInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.jspecify.annotations.Nullable;

/** A loop check that is under way. Use it under the scan lock. */
public final class Check {
  /**
   * What the person chooses at the start.
   *
   * @param percents of the range, for an analog variable
   * @param tolerancePercent of the span, for an analog input
   * @param seconds how long each force of an output lasts
   * @param statesNamed whether the person says when a discrete input is in each state. If not, the
   *     server only watches for both, and a reversed contact passes
   */
  public record Options(
      List<Double> percents,
      double tolerancePercent,
      boolean wireBreak,
      double seconds,
      boolean statesNamed) {
    public Options(
        List<Double> percents, double tolerancePercent, boolean wireBreak, double seconds) {
      this(percents, tolerancePercent, wireBreak, seconds, false);
    }
  }

  /**
   * Many modules report a break as one of these, and give no value. A lost link behind a gateway
   * has others.
   */
  private static final Set<Integer> BREAKS =
      Set.of(
          (int) StatusCode.BAD.value(),
          Status.SENSOR_FAILURE,
          Status.DEVICE_FAILURE,
          Status.OUT_OF_RANGE);

  final Variable variable;
  final Actor actor;
  final double basis;
  final double seconds;
  private final long serial;
  private final boolean statesNamed;
  private final List<Step> steps;

  // The loop's settings at the start of the check.
  private final Channel channel;
  private final boolean inverse;

  final CheckForce hold;

  /** The step that the force is for. */
  int forcedStep = -1;

  long usedAt;

  Check(long serial, Variable variable, Actor actor, double basis, Options options) {
    this.serial = serial;
    statesNamed = options.statesNamed();
    this.variable = variable;
    this.actor = actor;
    this.basis = basis;
    seconds = options.seconds();
    channel = requireNonNull(variable.channel());
    hold = new CheckForce(variable, channel);
    inverse = variable.kind() == Kind.DI && field("PRM.INVERSE") != 0;
    steps = new ArrayList<>(TestPoints.of(variable, options));
  }

  private double field(String path) {
    return variable.table().field(path).get(variable);
  }

  public String user() {
    return actor.user();
  }

  /** Tells this check from every other, also across a restart. */
  public long serial() {
    return serial;
  }

  /** Why the check has ended with no pass; empty if it goes on. */
  public String interruption() {
    return hold.interruption();
  }

  public List<Step> steps() {
    return List.copyOf(steps);
  }

  /** The first step that is open; -1 if none is. */
  public int next() {
    return IntStream.range(0, steps.size())
        .filter(i -> steps.get(i).verdict() == Step.Verdict.OPEN)
        .findFirst()
        .orElse(-1);
  }

  /** Whether the output is under this check's force for the next step. */
  public boolean isDriving() {
    return forcedStep == next() && hold.stands() && interruption().isEmpty();
  }

  /** Whether it would be recorded as passed now. */
  public boolean hasPassed() {
    return interruption().isEmpty()
        && steps.stream().allMatch(step -> step.verdict() == Step.Verdict.PASSED);
  }

  void retake(int step) {
    if (step >= steps.size() || steps.get(step).verdict() == Step.Verdict.OPEN) {
      throw new BadInput("that step has not been taken; look again");
    }
    steps.set(step, steps.get(step).reopened());
  }

  /** Why a variable's value is not the field's own; empty if it is. */
  static String override(Variable variable) {
    Channel channel = variable.channel();
    if (variable.isForced() || (channel != null && channel.isForced())) {
      return variable.isForced() ? "it is forced" : "its channel is forced";
    }
    if (channel != null && channel.isOverriddenInDevice()) {
      return "it is forced in its device";
    }
    return (variable.sta() & Sta.SML) != 0
        ? "it is simulated"
        : (variable.sta() & Sta.ENBL) == 0 ? "it is out of service" : "";
  }

  /** Notes the state of a discrete input, if the field has really given it. */
  void watch() {
    int state = variable.value() != 0 ? 0 : 1;
    if (variable.kind() == Kind.DI
        && !statesNamed
        && isFromContact()
        && steps.get(state).verdict() == Step.Verdict.OPEN
        && variable.quality() == Status.GOOD
        && override(variable).isEmpty()) {
      steps.set(state, steps.get(state).end(true, variable.value(), ""));
    }
  }

  /** VAL also moves with INVERSE or CHID, and the debounce holds it for a while after a force. */
  private boolean isFromContact() {
    return variable.channel() == channel
        && variable.value() == (inverse ? 1 - channel.value() : channel.value());
  }

  /** Takes the reading of an input for the next step. */
  void measure() {
    requireHeard();
    Step step = steps.get(next());
    Double expected = step.expected();
    String override = override(variable);
    int quality = variable.quality();
    if (!override.isEmpty()) {
      end(false, null, override);
    } else if (expected == null) {
      boolean reported =
          Status.isBad(quality) && BREAKS.contains(channel.quality(channel.valueField()));
      boolean broken = (variable.sta() & Sta.BRK) != 0 || reported;
      end(broken, null, broken ? "" : "no wire break shows");
    } else if (quality != Status.GOOD
        && quality != Status.UNITS_EXCEEDED
        && quality != Status.SENSOR_NOT_ACCURATE) {
      end(false, null, "its value is not good");
    } else if (variable.kind() == Kind.DI) {
      requireSettled(isFromContact());
      boolean same = variable.value() == expected;
      end(same, variable.value(), same ? "" : "it shows the other state");
    } else {
      double reading = reading(variable);
      boolean near = isNear(reading, step);
      // A filtered VAL may still be near the point after the signal has left it.
      requireSettled(!near || quality == Status.UNITS_EXCEEDED || isNear(field("ACTUAL"), step));
      end(near, reading, near ? "" : "outside the tolerance");
    }
  }

  /** In a stall the last value still counts as Good, and is no evidence. */
  private void requireHeard() {
    Device device = requireNonNull(channel.device());
    if (device.link().hearing != LinkFreshness.PROMPT) {
      throw new BadInput(
          device.label()
              + " is silent at the moment, so its last value may be old; wait, and repeat the step");
    }
  }

  private static boolean isNear(double reading, Step step) {
    return (float) Math.abs(reading - requireNonNull(step.expected()))
        <= (float) step.tolerance() + Math.ulp((float) reading);
  }

  private void requireSettled(boolean settled) {
    if (!settled) {
      throw new BadInput(
          variable.name()
              + " has not settled, since its filter is still at work; wait, and take the reading again");
    }
  }

  /** VAL, but not held at the end of its range: 3.6 mA must not pass for 0 %. */
  public static double reading(Variable input) {
    Channel channel = input.channel();
    if (input.quality() != Status.UNITS_EXCEEDED || channel == null) {
      return input.value();
    }
    double low = AnalogFields.LOENG.get(input);
    double share =
        (channel.value() - AnalogFields.LORAW.get(input))
            / (AnalogFields.HIRAW.get(input) - AnalogFields.LORAW.get(input));
    double value =
        channel.span().signal() == Signal.ENGINEERING
            ? channel.value()
            : low + share * (AnalogFields.HIENG.get(input) - low);
    return (float) Math.max(-Float.MAX_VALUE, Math.min(Float.MAX_VALUE, value));
  }

  /** Ends an output's step as the person says, unless the device says otherwise. */
  void confirm(boolean seen) {
    if (seen) {
      requireHeard();
    }
    Field actual = variable.table().field("ACTUAL");
    double expected = requireNonNull(steps.get(next()).expected());
    double band = TestPoints.band(variable);
    Double reading = Status.isBad(variable.quality(actual)) ? null : actual.get(variable);
    boolean delivered =
        variable.quality() == Status.LOCAL_OVERRIDE
            && !channel.isForced()
            && (variable.sta() & Sta.SML) == 0
            && reading != null
            && Math.abs(reading - expected) <= band;
    if (seen && !delivered) {
      throw new BadInput(
          "the device does not show this value of "
              + variable.name()
              + "; wait for it, or say that the step failed");
    }
    String remark = seen ? "confirmed in the field" : "the field did not follow";
    boolean unread = channel instanceof OutputChannel output && output.isWriteOnly();
    end(seen, unread ? null : reading, unread ? remark + "; the node cannot be read" : remark);
  }

  private void end(boolean passed, @Nullable Double reading, String remark) {
    int index = next();
    steps.set(index, steps.get(index).end(passed, reading, remark));
  }
}
