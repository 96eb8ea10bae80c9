package io.pacvar.model;

import static java.util.Objects.requireNonNull;

import io.pacvar.model.internal.link.LinkFreshness;
import io.pacvar.model.internal.link.LinkState;
import io.pacvar.model.internal.output.OutputMachine;
import io.pacvar.model.internal.output.OutputPort;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A channel that its variable drives, or its own force does. It carries the writes of whichever of
 * the two holds it to the device, and the device's news back.
 */
public final class OutputChannel extends Channel {
  /** A share of the raw range within which two values are the same; converters round. */
  static final double TOLERANCE = 0.0005;

  /** The number of a channel that the plant does not have, and that only a return needs. */
  static final int STRAY_ID = 0x10000;

  /** An order with no time to live follows a switch of endpoints for this long. */
  private static final int HANDOVER_MS = 30_000;

  /** Bad_Timeout. */
  private static final int TIMEOUT = 0x800A0000;

  /** Bad_NotReadable. */
  private static final int NOT_READABLE = 0x803A0000;

  /**
   * Stands for no driver, and is never run. With null in its place, the optimising compiler of
   * OpenJDK 17.0.15 has read the driver's fields ahead of the check for null, which ends the
   * process.
   */
  private static final OutputMachine NOBODY = new OutputMachine(false);

  /** The orders of the channel's own force. */
  final StoredOrder orders = new StoredOrder(this);

  final OutputPort port = new DevicePort();

  final RecentWrites recentWrites = new RecentWrites();

  private DoubleConsumer sink = value -> {};
  private Runnable recall = () -> {};
  private OutputMachine driver = NOBODY;
  private int unanswered;

  /** Counts the failures of the link, and the writes that it has turned back. */
  int linkFailures;

  private int nodeChanges;
  private double lastSent;

  /** Half a count once the node has proved to hold whole numbers; else 0. */
  double rounding;

  /** The return of the channel's node; null if it has never had one. */
  @Nullable PendingReturn pendingReturn;

  private String wiring = "";

  /** The value of the newest write, once the device has taken it; else NaN. */
  private double accepted = Double.NaN;

  private long acceptedAtMs;

  /** The endpoint that took the newest write after it had stopped or handed over; else empty. */
  private String writtenToStoppedEndpoint = "";

  /** For a stray, the channel that the plant has on the same node under another spelling. */
  private @Nullable OutputChannel plantChannel;

  /** For how much longer the device may take to show {@link #accepted}; 0 once it has. */
  private int echoDueMs;

  /**
   * The newest write, unless the device has turned it down or something else has moved the node
   * since; else NaN.
   */
  private double undisputedWrite = Double.NaN;

  /** A write that the newest one followed before the device had shown it; else NaN. */
  private double supersededWrite = Double.NaN;

  /** Whether the newest write has had no answer, so that only the node can show that it arrived. */
  private boolean unconfirmed;

  private boolean refusing;
  private boolean writeOnly;

  OutputChannel(Bank bank, int id, Span span, @Nullable Device device, String address) {
    super(bank, id, span, device, address);
  }

  /**
   * Names where values for the device go. The sink is called in the scan and must not block. Each
   * discrete value must be delivered in turn and answered; an analog one may give way to a newer.
   */
  public void writeTo(DoubleConsumer next) {
    sink = next;
  }

  /**
   * Names what takes back the values that still wait in the link, but for stops. Each is reported
   * as {@link #unsent}.
   */
  public void recallWith(Runnable next) {
    recall = next;
  }

  void withdrawWrites() {
    if (unanswered > 0) {
      recall.run();
    }
  }

  /**
   * Whether a value stops something or ends a pulse, so that it must neither wait nor be taken
   * back.
   */
  public boolean isStop(double value) {
    PendingReturn pending = pendingReturn;
    return (pending != null
            && pending.isPending()
            && pending.isAlwaysSent()
            && value == pending.back)
        || (!kind().isAnalog()
            && value == (holder instanceof DiscreteOutput output ? output.toRaw(0) : 0));
  }

  /** Takes a text from which the link could reach the node again, if the plant were to lose it. */
  public void setWiring(String text) {
    wiring = text;
  }

  public String wiring() {
    return wiring;
  }

  boolean isStray() {
    return id == STRAY_ID;
  }

  LinkState link() {
    return requireNonNull(device).link();
  }

  /** Counts the times that the link to the node was interrupted, or that the node was replaced. */
  int interruptions() {
    return link().interruptions + nodeChanges;
  }

  /** Reports that a channel of the plant writes the node of this stray one. */
  public void sharesNodeWith(OutputChannel other) {
    plantChannel = other;
  }

  /** Whether the node has an order that has come through another channel. */
  boolean isOrderedByPlantChannel() {
    return plantChannel != null && !plantChannel.isRetired() && plantChannel.isOrdered();
  }

  /** For an output, a new node counts as a reconnect. */
  @Override
  public void nodeChanged(String why) {
    nodeChanges++;
    cutOff(why);
  }

  private boolean isDriven() {
    return driver != NOBODY;
  }

  boolean isDrivenBy(OutputMachine machine) {
    return driver == machine;
  }

  /** Whether the device has taken the newest write, and that was of this value. */
  boolean hasAccepted(double value) {
    return accepted == value;
  }

  /** Whether the endpoint that took the newest write is known to have been in charge after it. */
  boolean isAcceptedForGood() {
    return acceptedAtMs < link().inChargeToMs;
  }

  void forgetAccepted() {
    accepted = Double.NaN;
  }

  /** Whether the device's value may be older than a write that it has taken, or is about to. */
  boolean isAwaitingEcho() {
    return unanswered > 0 || echoDueMs > 0;
  }

  /** Where the node is: its last report, or a write that it has yet to show. NaN if not known. */
  double position() {
    if (!isReporting()) {
      return Double.NaN;
    }
    return isAwaitingEcho() && !Double.isNaN(undisputedWrite) ? undisputedWrite : raw;
  }

  /** Takes over a node that another channel's last write may still be on its way to. */
  void awaitWriteOf(OutputChannel earlier) {
    if (earlier.isAwaitingEcho() && !isAwaitingEcho()) {
      lastSent = earlier.lastSent;
      echoDueMs = port.echoMs();
    }
  }

  void awaitEcho(int dt) {
    if (echoDueMs > 0 && link().hearing == LinkFreshness.PROMPT) {
      echoDueMs = Math.max(0, echoDueMs - dt);
    }
  }

  /** Whether the device turned the last write down. */
  boolean isRefusing() {
    return refusing;
  }

  /** Whether the node cannot be read, so that its value is only what was last written. */
  public boolean isWriteOnly() {
    return writeOnly;
  }

  /**
   * An end of the range of raw values that the channel is given. NORAW has two ranges, and a forced
   * value may be at the end of either.
   */
  double rawEnd(boolean top, double forcedRaw) {
    if (holder instanceof AnalogOutput output) {
      double rawEnd = top ? output.scale.hiRaw : output.scale.loRaw;
      if (output.takesRaw() && Math.abs(forcedRaw - rawEnd) <= port.tolerance()) {
        return rawEnd;
      }
      return output.toRaw(top ? output.scale.hiEng : output.scale.loEng);
    }
    return top ? span.rawMax() : span.rawMin();
  }

  /** Reports that the device took a value, which its type turned into {@code held}. */
  public void written(double value, double held) {
    answered(value == lastSent);
    if (held != value && held == Math.rint(held) && Math.abs(held - value) <= 0.5) {
      rounding = 0.5;
    }
    refusing = false;
    accepted = unanswered == 0 ? value : Double.NaN;
    acceptedAtMs = device == null ? 0 : link().nowMs;
    echoDueMs = device == null || isShowing(value) ? 0 : device.echoMs();
    if (isDriven()) {
      driver.accepted(value, held, port);
    }
  }

  public void writeFailed(int badStatus, String why) {
    answered(true);
    refusing = true;
    if (pendingReturn != null && badStatus == TIMEOUT) {
      pendingReturn.writeLost = true;
    }
    undisputedWrite = unanswered == 0 ? Double.NaN : undisputedWrite;
    // A false is always written again: that is safe, and the node may show an earlier false.
    unconfirmed = badStatus == TIMEOUT && unanswered == 0 && (kind().isAnalog() || lastSent != 0);
    if (isDriven() && unconfirmed && driver.hasShownNewestWrite()) {
      confirm(driver);
    } else if (isDriven()) {
      driver.refused(badStatus, why, port);
    }
  }

  /**
   * The node shows a write whose answer is missing. It counts as accepted, since repeating it could
   * undo a trip.
   */
  private void confirm(OutputMachine machine) {
    unconfirmed = refusing = false;
    accepted = lastSent;
    acceptedAtMs = link().nowMs;
    machine.confirmed();
  }

  /** Reports that a value never left, since it was no longer fresh. */
  public void unsent(double value) {
    answered(value == lastSent);
    undisputedWrite = unanswered == 0 ? Double.NaN : undisputedWrite;
    linkFailures++;
    if (isDriven()) {
      driver.unsent(port);
    }
  }

  private void answered(boolean newest) {
    if (!kind().isAnalog()) {
      unanswered = Math.max(0, unanswered - 1);
    } else if (newest) {
      unanswered = 0;
    }
    markDirty();
  }

  private boolean isShowing(double value) {
    return isReporting() && Math.abs(raw - value) <= port.tolerance();
  }

  @Override
  public void receiveTimed(double value, int quality, long time, String problem) {
    if (Status.isBad(quality)) {
      fail(quality, problem);
    } else {
      report(value, quality, time, true);
    }
  }

  @Override
  public void receive(double value, int quality, long time) {
    report(value, quality, time, false);
  }

  private void report(double value, int quality, long time, boolean timed) {
    if (pendingReturn != null) {
      ReturnWatch.hear(pendingReturn, this, value, timed ? time : 0);
    }
    boolean first = !hasAnswered();
    boolean moved = !isShowing(value);
    super.receive(value, quality, time);
    echoDueMs = isShowing(lastSent) ? 0 : echoDueMs;
    if (isDriven() && first) {
      reconnect(driver);
    } else if (isDriven()) {
      driver.report(port);
      if (unconfirmed && moved && isShowing(lastSent)) {
        confirm(driver);
      }
    }
    if (moved) {
      placeReport();
    }
  }

  /** Tells the late echo of an earlier write from a move of the device's own. */
  private void placeReport() {
    boolean late = isShowing(supersededWrite) && recentWrites.isOpen(link().nowMs);
    supersededWrite = Double.NaN;
    if (isShowing(lastSent)) {
      return;
    }
    if (late) {
      echoDueMs = port.echoMs();
    } else if (!isDriven() || !driver.explainsReports()) {
      undisputedWrite = Double.NaN;
    }
  }

  @Override
  void accept(double value) {
    raw = value;
  }

  @Override
  public void fail(int badStatus, String why) {
    boolean first = !hasAnswered();
    super.fail(badStatus, why);
    writeOnly |= badStatus == NOT_READABLE;
    if (isDriven() && first) {
      reconnect(driver);
    }
  }

  @Override
  void cutOff(String why) {
    if (isDriven()) {
      driver.cutOff(port);
      if (!Double.isNaN(accepted) && !isAcceptedForGood()) {
        doubtDelivery(driver);
      }
    }
    if (pendingReturn != null && unanswered > 0) {
      pendingReturn.writeLost = true;
    }
    linkFailures++;
    unanswered = echoDueMs = 0;
    accepted = undisputedWrite = supersededWrite = Double.NaN;
    refusing = unconfirmed = writeOnly = false;
    plantChannel = null;
    super.cutOff(why);
  }

  /**
   * Decides whether to repeat a write after a switch of endpoints. A false is always repeated. Any
   * other order could undo a trip, so it is repeated only if the old endpoint cannot have acted on
   * it.
   */
  private void doubtDelivery(OutputMachine machine) {
    if (accepted == 0 && !kind().isAnalog()) {
      machine.forgetDelivery();
    } else if (link().handedOver) {
      writtenToStoppedEndpoint = link().endpoint;
    }
  }

  /** The device has answered for the first time since the link came up. */
  private void reconnect(OutputMachine machine) {
    int ttlMs = holder instanceof Output output ? output.policy().commandTtlMs() : 0;
    if (!writtenToStoppedEndpoint.isEmpty()
        && !writtenToStoppedEndpoint.equals(link().endpoint)
        && link().nowMs - acceptedAtMs <= (ttlMs > 0 ? ttlMs : HANDOVER_MS)) {
      machine.forgetDelivery();
    }
    writtenToStoppedEndpoint = "";
    machine.reconnect(reconnectPolicy(), port);
  }

  @Override
  void applyReconnectPolicy() {
    if (isDriven() && driver != orders.machine && device != null && hasAnswered()) {
      driver.reconnect(reconnectPolicy(), port);
    }
  }

  /** Whether the device has said anything of this channel since the link came up. */
  private boolean hasAnswered() {
    return !cutOff && (hasValue || Status.isBad(status));
  }

  private OutputMachine.Reconnect reconnectPolicy() {
    if (!(holder instanceof Output output) || !output.policy().adoptOnReconnect()) {
      return OutputMachine.Reconnect.REWRITE;
    }
    return isForced() || holder.isForced()
        ? OutputMachine.Reconnect.KEEP
        : OutputMachine.Reconnect.ADOPT;
  }

  @Override
  int health() {
    if (!isDriven() || device == null) {
      return agedStatus();
    }
    // For a write-only node, the status of a refused write says more than Bad_NotReadable.
    if (Status.isBad(status) && (status != NOT_READABLE || driver.refusal() == 0)) {
      return agedStatus();
    }
    if (driver.refusal() != 0) {
      return driver.refusal();
    }
    return hasValue && driver.isContradicted(port) ? Status.UNCERTAIN : agedStatus();
  }

  @Override
  String problem() {
    if (!isDriven() || health() == agedStatus()) {
      return super.problem();
    }
    return driver.refusal() != 0
        ? driver.refusalReason()
        : "the device holds another value than the one written";
  }

  /** A force does not hide that its device is down, refuses it or has moved away from it. */
  @Override
  int forcedStatus() {
    int health = hasValue || isBad() ? health() : Status.WAITING;
    return device == null || Status.isGood(health) ? Status.LOCAL_OVERRIDE : health;
  }

  @Override
  double valueToReturnTo(Transaction tx) {
    PendingReturn pending = pendingReturn;
    if (pending != null
        && pending.isPending()
        && pending.backKnown
        && pending.sight != PendingReturn.Observation.INTERRUPTED) {
      return pending.back;
    }
    // Never go back to the value of an earlier timed force whose return is still pending.
    return pending != null && pending.isPending() && pending.isSame(position(), pending.away)
        ? Double.NaN
        : position();
  }

  /**
   * For a channel with no device. If a variable drives the channel, the value goes through that
   * variable, so that both agree.
   */
  @Override
  void returnTo(Transaction tx, double value) {
    OutputControl control =
        holder == null || tx.is(holder, VariableFields.SML) || tx.is(holder, VariableFields.DSBL)
            ? null
            : holder.control();
    if (Double.isNaN(value)) {
      return;
    }
    if (holder == null || control == null) {
      tx.note(this, table().field("RAW"), value);
      return;
    }
    double order = tx.get(holder, StoredState.ORDER);
    if (!tx.is(holder, FRC) && (order == StoredOrder.NONE || order == StoredOrder.OVERRIDDEN)) {
      tx.set(holder, holder.valueField(), control.restingValue(value));
    }
    if (!tx.is(holder, FRC) || order != StoredOrder.OVERRIDDEN) {
      tx.note(holder, StoredState.ORDER, StoredOrder.DUE);
    }
  }

  @Override
  StoredOrder orders() {
    return orders;
  }

  @Override
  void setOrder(int code) {
    orders.set(code, forced.value());
  }

  /** Takes up a stored force before the first scan. */
  void start() {
    orders.start(isForced(), forced.value());
    if (isForced()) {
      take(orders.machine);
    }
  }

  void take(OutputMachine machine) {
    if (driver != machine) {
      if (isDriven()) {
        release(driver);
      }
      driver = machine;
      markDirty();
    }
  }

  void release(OutputMachine machine) {
    if (driver == machine) {
      withdrawWrites();
      machine.cutOff(port);
      driver = NOBODY;
      unconfirmed = false;
      markDirty();
    }
  }

  /** Runs the holder's machine. With no device, the channel simply takes the value. */
  void drive(double value, Scan scan) {
    if (device == null) {
      raw = value;
    } else if (isDriven()) {
      driver.run(value, scan.dt, port);
    }
  }

  /** This takes back the writes that wait, so it must come before the write of a return. */
  void dropEndedForce() {
    if (!isForced() && orders.machine.hasOrder()) {
      release(orders.machine);
      orders.machine.drop();
    }
  }

  void scan(Scan scan) {
    awaitEcho(scan.dt);
    if (isForced()) {
      orders.keepForce();
      take(orders.machine);
      drive(forced.value(), scan);
    }
    dropEndedForce();
    orders.publish(scan);
    boolean moved = show(isForced() ? forced.value() : isOrdered() ? driver.target() : raw, scan);
    boolean changed = dirty || moved || health() != publishedHealth;
    if (changed) {
      publish(scan, 0);
      if (holder != null) {
        holder.wake();
        scan.touch(holder); // Its ACTUAL may have moved.
      }
    }
    countTurn(!changed && !isBusy() && (device == null || orders.machine.isSettled()));
  }

  @Override
  boolean isSettled() {
    return hasBeenQuietFor(OUTPUT_QUIET_TURNS);
  }

  /** Whether a write or a return is under way. */
  boolean isBusy() {
    return isAwaitingEcho() || (pendingReturn != null && pendingReturn.listed);
  }

  private boolean isOrdered() {
    return device != null && isDriven() && driver.hasOrder() && !Double.isNaN(driver.target());
  }

  private final class DevicePort implements OutputPort {
    @Override
    public boolean isOpen() {
      return device != null && device.isConnected() && hasAnswered();
    }

    @Override
    public double reading() {
      return isReporting() ? raw : Double.NaN;
    }

    @Override
    public double tolerance() {
      if (!kind().isAnalog()) {
        return 0;
      }
      double width =
          holder instanceof AnalogOutput output ? output.rawWidth() : span.rawMax() - span.rawMin();
      return Math.max(rounding, TOLERANCE * width);
    }

    @Override
    public int echoMs() {
      return requireNonNull(device).echoMs();
    }

    @Override
    public LinkFreshness hearing() {
      return link().hearing;
    }

    @Override
    public int unanswered() {
      return unanswered;
    }

    @Override
    public void send(double value) {
      supersededWrite = isAwaitingEcho() ? lastSent : Double.NaN;
      unanswered = kind().isAnalog() ? 1 : unanswered + 1;
      lastSent = undisputedWrite = value;
      recentWrites.add(value, link().nowMs, link().nowMs + echoMs());
      unconfirmed = false;
      accepted = Double.NaN;
      sink.accept(value);
    }
  }
}
