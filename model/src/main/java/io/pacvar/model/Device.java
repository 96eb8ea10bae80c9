package io.pacvar.model;

import io.pacvar.model.internal.link.LinkFreshness;
import io.pacvar.model.internal.link.LinkState;
import java.util.ArrayList;
import java.util.List;

/** The state of the link to one field device. */
public final class Device extends Block {
  public static final Table TABLE =
      new Table(
          "Device",
          "The link to a field device.",
          List.of(
              Field.flag("Connected", "The device is connected and running.", Device::isConnected)
                  .build(),
              Field.text("Endpoint", "The address that is in use.", (Device d) -> d.link.endpoint)
                  .build(),
              Field.text("LastError", "Why the link last failed.", Device::lastError).build(),
              Field.of(
                      "Reconnects",
                      FieldType.UINT32,
                      "Connections since the first.",
                      Device::reconnects)
                  .build(),
              Field.of(
                      "Gaps",
                      FieldType.UINT32,
                      "How often samples are known to have been lost.",
                      (Device d) -> (double) (d.link.gaps & 0xFFFFFFFFL))
                  .build()),
          List.of());

  private static final int ECHO_MS = 2000;

  private final ChangeDetector changeDetector = new ChangeDetector(this, TABLE);
  private final String label;
  private int reportingMs;
  List<Channel> channels = new ArrayList<>();
  private List<OutputChannel> strays = List.of();
  private boolean connected;
  private boolean down;
  private int connections;
  private String lastError = "";
  String returnProblem = "";
  private boolean moved;

  private final LinkState link = new LinkState();
  final DeviceProgress progress = new DeviceProgress(link);

  /** The endpoint that samples are from. After a switch, some of the old one's may still wait. */
  String source = "";

  // What the last scan saw of the link.
  private LinkFreshness hearing = LinkFreshness.PROMPT;
  private long gaps;
  private String heartbeatError = "";
  private String endpoint = "";

  public Device(String label) {
    this.label = label;
  }

  /** Says how long the device takes to report a change, which a check of its outputs allows for. */
  public void setReportingMs(int ms) {
    reportingMs = ms;
  }

  int reportingMs() {
    return reportingMs;
  }

  /** How long an output may differ from what the device accepted before it counts as overridden. */
  int echoMs() {
    return ECHO_MS + reportingMs;
  }

  /** The name in the plant file. */
  public String label() {
    return label;
  }

  @Override
  public String name() {
    return "Devices." + label;
  }

  @Override
  public Table table() {
    return TABLE;
  }

  @Override
  public long sourceTime(Field field) {
    return changeDetector.sourceTime(field);
  }

  public boolean isConnected() {
    return connected;
  }

  /** Whether the link has failed. Before the first attempt ends it is neither up nor down. */
  public boolean isDown() {
    return down;
  }

  public int reconnects() {
    return Math.max(0, connections - 1);
  }

  public String lastError() {
    return lastError;
  }

  /** Why a return was not sent to a node that no variable has; empty if none is missing. */
  public String outputProblem() {
    return returnProblem;
  }

  /** For the link to keep up to date. Its class is not part of the public API. */
  public LinkState link() {
    return link;
  }

  /**
   * The channels that the link must reach though the plant has lost them, since a return is pending
   * on their nodes.
   */
  public List<OutputChannel> strays() {
    return strays;
  }

  OutputChannel addStray(PendingReturn pending) {
    var stray =
        new OutputChannel(pending.bank, OutputChannel.STRAY_ID, Span.DEFAULT, this, pending.node);
    channels.remove(channels.size() - 1);
    stray.setWiring(pending.wiring);
    strays = Table.plus(strays, stray);
    return stray;
  }

  void removeStray(OutputChannel stray) {
    stray.life = Life.RETIRED;
    strays = strays.stream().filter(other -> other != stray).toList();
  }

  /** Whether the server was paused for so long that the device's values are too old to be Good. */
  boolean isOutOfDate() {
    return hearing == LinkFreshness.OUT_OF_DATE;
  }

  /** Reports the link up. Each channel stays bad until its own value arrives. */
  public void connect() {
    source = link.endpoint;
    connected = true;
    down = false;
    connections++;
    moved = true;
  }

  public void fail(String reason) {
    connected = false;
    down = true;
    lastError = reason;
    link.interruptions++;
    moved = true;
    for (Channel channel : channels) {
      channel.cutOff(reason);
    }
    strays.forEach(stray -> stray.cutOff(reason));
  }

  void scan(Scan scan) {
    progress.scan(connected);
    if (hearing != link.hearing) {
      // Outputs are compared with their device only while the link is up to date.
      channels.stream().filter(OutputChannel.class::isInstance).forEach(Channel::wake);
      moved |= isOutOfDate() || link.hearing == LinkFreshness.OUT_OF_DATE;
      hearing = link.hearing;
    }
    if (moved
        || gaps != link.gaps
        || !heartbeatError.equals(link.heartbeatError)
        || !endpoint.equals(link.endpoint)) {
      endpoint = link.endpoint;
      gaps = link.gaps;
      heartbeatError = link.heartbeatError;
      scan.touch(this);
      changeDetector.run();
    }
    if (moved) {
      moved = false;
      channels.forEach(Channel::markDirty);
    }
  }
}
