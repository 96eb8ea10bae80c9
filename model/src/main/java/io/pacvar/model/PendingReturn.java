package io.pacvar.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What must be undone on one node of a device: a pulse, or a timed force. It is stored under the
 * node's name, so it outlives the variable, the channel and the process that called for it.
 */
final class PendingReturn extends Block {
  /** Where a return stands. The order is stored. */
  enum Stage {
    NONE,
    /** The pulse or the force still stands. */
    ARMED,
    DUE,
    /** It was not sent, and its alarm is active. */
    LEFT,
    /** It comes from a store that may be out of date, and will never be sent. */
    UNTRUSTED
  }

  /** What calls for it. The order is stored. */
  enum Cause {
    PULSE,
    FORCE,
    CHANNEL_FORCE
  }

  /** How well the node has been watched since the force was given. */
  enum Observation {
    UNBROKEN,
    /** The link has held, but an override could have passed unseen. */
    UNWATCHED,
    /** The device may have tripped or restarted. */
    INTERRUPTED
  }

  static final Field STAGE =
      number("STAGE", r -> r.stage.ordinal(), (r, v) -> r.enter(Stage.values()[(int) v]));
  static final Field CAUSE =
      number("CAUSE", r -> r.cause.ordinal(), (r, v) -> r.cause = Cause.values()[(int) v]);
  static final Field SERIAL =
      number("SERIAL", r -> (double) r.serial, (r, v) -> r.serial = (long) v);
  static final Field AWAY = number("AWAY", r -> r.away, (r, v) -> r.away = v);
  static final Field BACK = number("BACK", r -> r.back, (r, v) -> r.back = v);
  static final Field KNOWN =
      number("KNOWN", r -> r.backKnown ? 1 : 0, (r, v) -> r.backKnown = v != 0);
  static final Field ORDERED =
      number("ORDERED", r -> r.wasOrdered ? 1 : 0, (r, v) -> r.wasOrdered = v != 0);
  static final Field LOW = number("LOW", r -> r.low, (r, v) -> r.low = v);
  static final Field HIGH = number("HIGH", r -> r.high, (r, v) -> r.high = v);
  static final Field OWNER =
      Field.text("OWNER", "", (PendingReturn r) -> r.owner).textState((r, v) -> r.owner = v);
  static final Field WIRING =
      Field.text("WIRING", "", (PendingReturn r) -> r.wiring).textState((r, v) -> r.wiring = v);
  static final Field PROBLEM =
      Field.text("PROBLEM", "", (PendingReturn r) -> r.problem).textState((r, v) -> r.problem = v);

  /** Makes it due though a timed force still stands, unless the scan has ended it meanwhile. */
  static final Field END =
      Field.flag("END", "", (PendingReturn r) -> false)
          .hidden()
          .settable((r, v) -> r.enter(r.stage == Stage.ARMED ? Stage.DUE : r.stage));

  private static final Table TABLE =
      new Table(
          "Return",
          "A pending return.",
          List.of(
              STAGE, CAUSE, SERIAL, AWAY, BACK, KNOWN, ORDERED, LOW, HIGH, OWNER, WIRING, PROBLEM),
          List.of());

  private final String name;
  final Bank bank;
  final String device;

  /** The node and its part, for messages. */
  final String node;

  Stage stage = Stage.NONE;
  Cause cause = Cause.PULSE;
  long serial;

  /** The raw value that the force gave the node. Once it is LEFT, the value that it was left at. */
  double away;

  /** The raw value to go back to. */
  double back;

  /** Whether {@link #back} is known. Once it is LEFT, whether {@link #away} is. */
  boolean backKnown;

  /** Whether an order stood before the force, and so stands again afterwards. */
  boolean wasOrdered;

  // The ends of the raw range.
  double low;
  double high;

  /** The name of the variable or channel that was pulsed or forced. */
  String owner = "";

  /** See {@link OutputChannel#wiring}. */
  String wiring = "";

  /** The text of its alarm; empty if it has none. */
  String problem = "";

  /** The channel on the node; a stray one if the plant has none. Null if the device is gone too. */
  @Nullable OutputChannel channel;

  /** Whether the scan has it on its list. */
  boolean listed;

  Observation sight = Observation.UNBROKEN;

  /** Whether the device has shown the forced value, so that any other is an override. */
  boolean shown;

  /** Null once the device's reports have settled where the force began. */
  @Nullable ForceOrigin origin;

  /**
   * Whether the device had moved the node just before the force, so that going back undoes that.
   */
  boolean originRefuted;

  /** The link's count of interruptions, when it was last looked at. */
  int interruptions;

  /** The endpoint that was in use when the pulse or the force went out; empty until then. */
  String beganAt = "";

  /** Whether a write has gone unanswered, which a gateway may yet deliver. */
  boolean writeLost;

  /** Null unless it is due. */
  @Nullable ReturnDelivery delivery;

  private PendingReturn(String name, String[] words) {
    this.name = name;
    bank = Bank.valueOf(words[0]);
    device = words[2];
    node = words[3];
  }

  /** Null if the name is not that of a return. */
  static @Nullable PendingReturn named(String name) {
    return name.startsWith("AO return ") || name.startsWith("DO return ")
        ? new PendingReturn(name, name.split(" ", 4))
        : null;
  }

  /** The store knows a return by this. No variable's name has a space. */
  static String nameFor(OutputChannel channel) {
    return channel.kind()
        + " return "
        + channel.identity()
        + (channel.part.isEmpty() ? "" : " " + channel.part);
  }

  private static Field number(
      String path, ToDoubleFunction<PendingReturn> get, ObjDoubleConsumer<PendingReturn> set) {
    return Field.of(path, FieldType.DOUBLE, "", get).hidden().state(set);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Table table() {
    return TABLE;
  }

  void enter(Stage next) {
    if (next == Stage.ARMED) {
      sight = isPending() ? sight : Observation.UNBROKEN;
      shown = false;
      writeLost &= isPending();
      beganAt = "";
      originRefuted &= isPending();
      origin = channel == null ? null : ForceOrigin.of(channel);
      problem = "";
      if (channel != null) {
        channel.forgetAccepted();
        interruptions = isPending() ? interruptions : channel.interruptions();
      }
    }
    delivery = next == Stage.DUE ? delivery : null;
    stage = next;
  }

  boolean isPending() {
    return stage == Stage.ARMED || stage == Stage.DUE;
  }

  /** A pulse's false and a raw false stop things, and so are sent whatever has happened. */
  boolean isAlwaysSent() {
    return cause == Cause.PULSE || (bank == Bank.DO && backKnown && back == 0);
  }

  void doubt(Observation worse) {
    sight = worse.compareTo(sight) > 0 ? worse : sight;
  }

  /** Whether two raw values count as the same. */
  boolean isSame(double one, double other) {
    double tolerance = bank == Bank.DO ? 0 : OutputChannel.TOLERANCE * Math.abs(high - low);
    return Math.abs(one - other) <= Math.max(tolerance, channel == null ? 0 : channel.rounding);
  }

  /** Whether a device that has tripped or restarted could show the forced value too. */
  boolean looksTripped() {
    return isSame(away, 0) || (bank == Bank.AO && (isSame(away, low) || isSame(away, high)));
  }

  /** The variable or channel that has the node now; null if the plant has none. */
  @Nullable Point point() {
    return channel == null || channel.isStray()
        ? null
        : channel.holder != null && cause != Cause.CHANNEL_FORCE ? channel.holder : channel;
  }

  String target() {
    Point point = point();
    return point == null ? owner : point.name();
  }

  /** A raw value in the units of {@link #target}. */
  double inUnits(double raw) {
    return point() instanceof Variable variable
        ? requireNonNull(variable.control()).fromRaw(raw)
        : raw;
  }

  String text(double raw) {
    return (point() == null ? "raw " : "")
        + (bank == Bank.DO ? FieldType.BOOLEAN : FieldType.FLOAT).format(inUnits(raw));
  }
}
