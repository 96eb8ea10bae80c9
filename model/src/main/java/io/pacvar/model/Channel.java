package io.pacvar.model;

import org.jspecify.annotations.Nullable;

/** One raw signal: a node on a device, or with no device a value that an engineer writes. */
public abstract sealed class Channel extends Point permits InputChannel, OutputChannel {
  final Span span;
  @Nullable Device device;
  private final String address;
  private boolean unwired;
  @Nullable Variable holder;

  /** The element, member or type within the address; empty for none. */
  String part = "";

  /** The value on the device's side; {@code val} is the one on the variable's. */
  double raw;

  /** The device's status for the value, or why there is none. */
  int status;

  /** Good_LocalOverride is kept for our own forces, so that of a device counts as Good. */
  private boolean overriddenInDevice;

  long deviceTime;
  String reason = "";
  boolean hasValue;

  /** True for the scan that brings the first value, or the first after a failure. */
  boolean fresh;

  /** True from the failure of the device until it next says something about this channel. */
  boolean cutOff;

  /** Whether the status word needs working out again. */
  boolean dirty = true;

  int publishedHealth;

  /** When the status, and VAL, last changed. */
  long healthAt;

  long valueAt;

  Channel(Bank bank, int id, Span span, @Nullable Device device, String address) {
    super(bank, id);
    this.span = span;
    this.device = device;
    this.address = address;
    hasValue = device == null;
    fresh = hasValue;
    if (device != null) {
      device.channels.add(this);
    }
  }

  /** Makes a channel. The address says where on the device it is, and is only ever compared. */
  public static Channel create(
      Bank bank, int id, Span span, @Nullable Device device, String address) {
    return bank.kind().isOutput()
        ? new OutputChannel(bank, id, span, device, address)
        : new InputChannel(bank, id, span, device, address);
  }

  @Override
  public final String name() {
    return bank.channelName(id);
  }

  @Override
  public final Table table() {
    return kind().channelTable();
  }

  @Override
  public final String identity() {
    return device == null ? "" : device.label() + " " + address;
  }

  @Override
  public final int clsid() {
    return (bank.isNetwork() ? 0x0100 : 0) | kind().channelClass() | span.signal().classDigit();
  }

  /** Says which piece of its node the channel is. Like the address, it is only ever compared. */
  public final void setPart(String next) {
    part = next;
  }

  public final Span span() {
    return span;
  }

  public final @Nullable Device device() {
    return device;
  }

  public final @Nullable Variable holder() {
    return holder;
  }

  /** Whether the device says that its value is forced or simulated. */
  public final boolean isOverriddenInDevice() {
    return overriddenInDevice && isReporting();
  }

  /** Takes a value from the device, with a good or uncertain status and its time, or 0. */
  public void receive(double value, int quality, long time) {
    markDirty();
    fresh |= !hasValue || Status.isBad(status);
    hasValue = true;
    cutOff = false;
    overriddenInDevice = device != null && quality == Status.LOCAL_OVERRIDE;
    status = overriddenInDevice ? Status.GOOD : quality;
    deviceTime = time;
    accept(value);
  }

  /**
   * Takes one of a stream of samples, whose timestamps say how long each value lasted. {@link
   * Device#link} must say when it was sent.
   *
   * @param problem empty unless the status is bad
   */
  public void receiveTimed(double value, int quality, long time, String problem) {
    if (Status.isBad(quality)) {
      fail(quality, problem);
    } else {
      receive(value, quality, time);
    }
  }

  abstract void accept(double value);

  @Override
  final void wake() {
    wakeAlone();
    if (holder != null) {
      holder.wake();
    }
  }

  /** Has the next scan work out the status word, and list the channel as changed. */
  final void markDirty() {
    wake();
    dirty = true;
  }

  /** Whether the plant file says the same of both. */
  final boolean isLike(Channel other) {
    return span.equals(other.span)
        && address.equals(other.address)
        && part.equals(other.part)
        && unwired == other.unwired;
  }

  /** Gives the channel's value to its new variable, as if it were the device's first answer. */
  abstract void applyReconnectPolicy();

  /** Marks the channel bad. It keeps its last value. */
  public void fail(int badStatus, String why) {
    turnBad(badStatus, why);
    cutOff = false;
  }

  /** Reports that another node has taken the place of the channel's. */
  public void nodeChanged(String why) {
    wake();
    if (holder != null) {
      holder.inputReplaced();
    }
  }

  /** Hears that the whole device is down. */
  void cutOff(String why) {
    turnBad(Status.NO_COMMUNICATION, why);
    cutOff = true;
  }

  private void turnBad(int badStatus, String why) {
    markDirty();
    status = badStatus;
    reason = why;
    deviceTime = 0;
  }

  /** Marks a channel with no device as one that should have had a node, until RAW is written. */
  public final void markUnwired(String why) {
    turnBad(Status.CONFIGURATION_ERROR, why);
    hasValue = fresh = false;
    unwired = true;
  }

  /** Takes an engineer's write to the device's side of a channel that has no device. */
  final void standIn(double value, int quality) {
    fresh |= !hasValue;
    hasValue = true;
    raw = value;
    status = quality;
    reason = "";
  }

  /** Whether the device gives a value at present. */
  final boolean isReporting() {
    return hasValue && !Status.isBad(status);
  }

  /** Whether the variable's side has had a value, from the device or from a force. */
  final boolean hasSignal() {
    return isForced() ? forced.isReal() : hasValue;
  }

  /** Whether the variable's side is bad, as it is not under a force. */
  final boolean isFailed() {
    return isBad() && !isForced();
  }

  /** The status of RAW. */
  final int rawStatus() {
    return hasValue || Status.isBad(status) ? agedStatus() : Status.WAITING;
  }

  /** The device's status, unless a pause of the server has left the value too old to be Good. */
  final int agedStatus() {
    return Status.isGood(status) && device != null && device.isOutOfDate()
        ? Status.LAST_USABLE_VALUE
        : status;
  }

  /** The status of VAL. */
  final int valueStatus() {
    if (isForced()) {
      return forcedStatus();
    }
    return hasValue || isBad() ? health() : Status.WAITING;
  }

  int forcedStatus() {
    return forced.status();
  }

  final void forceEnded() {
    if (holder != null) {
      holder.inputReplaced();
      OutputControl control = holder.control();
      if (control != null) {
        control.regainChannel();
      }
    }
  }

  /** The status that the channel's variable inherits. */
  int health() {
    return agedStatus();
  }

  String problem() {
    return Status.isBad(status) ? reason : "";
  }

  final boolean isBad() {
    return Status.isBad(health());
  }

  final boolean isDeviceDown() {
    return device != null && device.isDown();
  }

  /** Sets the value on the variable's side, and tells whether that changed it. */
  final boolean show(double next, Scan scan) {
    boolean moved = next != val;
    if (moved) {
      val = next;
      valueAt = scan.stamp;
    }
    return moved;
  }

  /** Works out the status word and lists the channel as changed. */
  final void publish(Scan scan, int faultBits) {
    dirty = false;
    int word = (sta & (Sta.FRC | Sta.INBUF)) | faultBits;
    word |= (raw > 0 ? Sta.VRAW : 0) | (val > 0 ? Sta.VALB : 0) | (isBad() ? Sta.BAD : 0);
    word |= (isDeviceDown() ? Sta.MERR : 0) | (status == Status.CONFIGURATION_ERROR ? Sta.NBD : 0);
    if (holder != null) {
      word |= Sta.PNG | Sta.ULNK | (holder.sta & Sta.SML);
    }
    boolean valueOnly = word == sta && health() == publishedHealth;
    setSta(word, scan);
    if (health() != publishedHealth) {
      publishedHealth = health();
      healthAt = scan.stamp;
    }
    scan.touch(this, valueOnly);
  }

  @Override
  public final int quality(Field field) {
    return field.status(this);
  }

  @Override
  public final long sourceTime(Field field) {
    if (field == ChannelFields.LAST_ERROR) {
      return Math.max(bornAt, healthAt);
    }
    if (!field.isDerived()) {
      return lastChange(field);
    }
    if (!ChannelFields.isValue(field)) {
      return Math.max(lastChange(field), healthAt);
    }
    boolean reported =
        deviceTime != 0 && (ChannelFields.isDeviceSide(field) || (!isForced() && val == raw));
    return reported ? deviceTime : Math.max(Math.max(valueAt, healthAt), lastChange(field));
  }

  @Override
  public final Field valueField() {
    return kind().isAnalog() ? ChannelFields.ANALOG_VAL : ChannelFields.DISCRETE_VAL;
  }

  @Override
  public final Field forcedField() {
    return ChannelFields.VALFRC;
  }

  @Override
  final double bound(Transaction tx, boolean top) {
    if (!kind().isAnalog()) {
      return top ? 1 : 0;
    }
    if (span.isEngineering() && holder != null) {
      return holder.bound(tx, top);
    }
    return top ? span.rawMax() : span.rawMin();
  }

  @Override
  final EnteredValue present(Transaction tx) throws Refusal {
    if (!kind().isOutput()) {
      return new EnteredValue(
          tx.get(this, valueField()), hasValue ? Status.GOOD : Status.WAITING, 0);
    }
    if (device != null && !isReporting()) {
      throw Refusal.wrongState(name() + " has no value from its device to hold; give it a value");
    }
    return EnteredValue.OVERRIDE.withValue(raw);
  }

  @Override
  final void load(Transaction tx) {
    tx.engine().channelBuffer.load(tx, this);
  }

  @Override
  public final @Nullable Role writer(Field field) {
    return device != null && ChannelFields.isDeviceSide(field) ? null : field.writer();
  }

  @Override
  final void write(Transaction tx, Field field, double value) throws Refusal {
    if (field == valueField()) {
      changeForced(tx, value);
    } else if (writer(field) == null) {
      throw new Refusal(
          Status.NOT_WRITABLE,
          field.path() + " of " + name() + " comes from its device; force the channel instead");
    } else {
      super.write(tx, field, value);
    }
  }
}
