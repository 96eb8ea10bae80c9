package io.pacvar.server.plant;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.pacvar.model.AnalogFields;
import io.pacvar.model.Bank;
import io.pacvar.model.Channel;
import io.pacvar.model.Device;
import io.pacvar.model.FieldType;
import io.pacvar.model.Kind;
import io.pacvar.model.Signal;
import io.pacvar.model.Span;
import io.pacvar.model.Variable;
import io.pacvar.server.Texts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.jspecify.annotations.Nullable;

/** Reads devices and channels, from their own sections and from the rows of tag lists. */
final class ChannelReader {
  /** The columns that declare a row's channel. */
  static final List<String> COLUMNS =
      List.of("DEV", "NODE", "SRCADR", "SIGNAL", "rawMin", "rawMax", "bit");

  private static final Map<String, Bank> BANKS =
      Section.options(List.of(Bank.values()), Bank::name);
  private static final Map<String, Signal> SIGNALS =
      Section.options(List.of(Signal.values()), Signal::label);
  private static final Map<String, MessageSecurityMode> MODES =
      Section.options(
          List.of(
              MessageSecurityMode.SignAndEncrypt,
              MessageSecurityMode.Sign,
              MessageSecurityMode.None),
          MessageSecurityMode::name);
  private static final Pattern TYPE_AFFIX = Pattern.compile("(?i)^CH|VAR$");
  private static final Pattern SECRET = Pattern.compile("\\$\\{([A-Za-z_]\\w*)}");

  /** The device and the address are as written, and empty for a channel with no device. */
  private record Declared(Channel channel, Section.Place place, String device, String address) {}

  private final boolean wired;
  private final Map<String, DeviceSettings> devices = new LinkedHashMap<>();
  private final Map<Integer, Declared> channels = new LinkedHashMap<>();
  private final Map<String, Declared> outputNodes = new HashMap<>();

  /** The channels that rows of tag lists have made with no node. */
  private final Map<Channel, Section> nodeless = new LinkedHashMap<>();

  /** With {@code wired} false, devices are checked and then left out. */
  ChannelReader(boolean wired) {
    this.wired = wired;
  }

  List<DeviceSettings> devices() {
    return wired ? List.copyOf(devices.values()) : List.of();
  }

  List<Channel> channels() {
    return channels.values().stream().map(Declared::channel).toList();
  }

  @Nullable Channel find(Bank bank, int id) {
    Declared declared = channels.get(key(bank, id));
    return declared == null ? null : declared.channel();
  }

  boolean hasDevice(Bank bank, int id) {
    Declared declared = channels.get(key(bank, id));
    return declared != null && !declared.device().isEmpty();
  }

  static int key(Bank bank, int id) {
    return bank.ordinal() << 16 | id;
  }

  /** The {@code type} of a channel or a variable. */
  static @Nullable Bank bank(Section section) {
    String type = section.text("type", "");
    return section.require("type", "AI") ? section.choose("type", plainType(type), BANKS) : null;
  }

  private static String plainType(String type) {
    return type.length() < 4 ? type : TYPE_AFFIX.matcher(type).replaceAll("");
  }

  void readDevice(Section entry, int scanMs) {
    String name = entry.text("name", "");
    String problem = entry.require("name", "rio1") ? Names.problem(name) : null;
    if (problem != null) {
      entry.error("name", problem);
    }
    entry.relabel(("device " + Texts.shorten(name, 40)).strip());
    String endpoint = entry.text("endpoint", "");
    if (entry.require("endpoint", "opc.tcp://192.168.0.20:4840")
        && !DeviceSettings.isEndpoint(endpoint)) {
      entry.error("endpoint", "not an OPC UA address; write it as opc.tcp://HOST:PORT");
    }
    SecurityPolicy security = entry.choice("security", SettingsReader.POLICIES);
    boolean open = security == SecurityPolicy.None;
    MessageSecurityMode mode =
        requireNonNullElse(
            entry.choice("mode", MODES),
            open ? MessageSecurityMode.None : MessageSecurityMode.SignAndEncrypt);
    if (open != (mode == MessageSecurityMode.None)) {
      entry.error(
          "mode", "mode None goes with 'security: None' and with nothing else; change one of them");
    }
    String user = entry.text("user", "");
    Matcher secret = SECRET.matcher(entry.text("password", ""));
    if (entry.has("password") ? !secret.matches() : !user.isEmpty()) {
      entry.error(
          "password",
          "must name an environment variable, as in \"${RIO1_PASSWORD}\", so that the file holds no secret");
    } else if (entry.has("password")) {
      entry.require("user", "pacvar");
    }
    var device =
        new DeviceSettings(
            new Device(name),
            endpoint,
            security,
            mode,
            user,
            secret.matches() ? secret.group(1) : "",
            entry.integer("timeoutMs", 500, 600_000, DeviceSettings.DEFAULT_TIMEOUT_MS),
            entry.integer("samplingMs", 0, 60_000, Math.min(scanMs, 50)),
            new ArrayList<>());
    if (devices.putIfAbsent(name, device) != null && !name.isEmpty()) {
      entry.error("name", "another device has this name; rename one");
    }
    entry.finish();
  }

  void readChannel(Section entry) {
    Bank bank = bank(entry);
    int id = entry.require("id", "1") ? entry.integer("id", 1, 0xFFFF, -1) : -1;
    if (bank != null && id > 0) {
      entry.relabel(bank.channelName(id));
    }
    declare(entry, bank, id, "device", entry.text("device", ""), entry.text("node", ""));
    entry.item("id");
    entry.finish();
  }

  /** Declares the channel of a row that has any of the {@link #COLUMNS}. */
  void readRow(Section row) {
    if (COLUMNS.stream().noneMatch(row::has)) {
      return;
    }
    // A wrong type is reported with the row's variable.
    Bank bank = Section.match(plainType(row.text("type", "")), BANKS);
    String device = row.text("DEV", "");
    String node = node(row);
    // In a master-data workbook DEV and SRCADR may describe PLC wiring, which says nothing to us.
    boolean describes =
        !node.isEmpty()
            || row.has("SIGNAL")
            || row.has("rawMin")
            || row.has("rawMax")
            || row.has("bit");
    if (bank != null && describes) {
      int id = rowChannel(row);
      if (id == 0) {
        row.error(
            "CHID", "the row describes a channel but has no number for it; give one from 1 up");
      }
      declare(
          row, bank, id, "DEV", node.isEmpty() && !devices.containsKey(device) ? "" : device, node);
    }
  }

  /** A row's NODE, or failing that its SRCADR if that is a NodeId on a device; else empty. */
  static String node(Section row) {
    String node = row.text("NODE", "");
    if (!node.isEmpty()) {
      return node;
    }
    String address = row.text("SRCADR", "");
    return row.has("DEV") && Names.isNodeId(address) ? address : "";
  }

  /** A row with a node and no CHID numbers its channel like its variable. */
  private static int rowChannel(Section row) {
    return row.integer(
        row.has("CHID") ? "CHID" : "id", 0, 0xFFFF, row.has("CHID") || row.has("id") ? -1 : 0);
  }

  /** The channel that a row names, made with no device if nothing has declared it. */
  Channel findOrAdd(Section row, Bank bank, int id) {
    return channels
        .computeIfAbsent(
            key(bank, id),
            key -> {
              Channel channel = Channel.create(bank, id, Span.DEFAULT, null, "");
              nodeless.put(channel, row);
              return new Declared(channel, row.place(), "", "");
            })
        .channel();
  }

  /** Warns of rows with no node. In a plant with devices, their channels must not pass for good. */
  void finish(List<Variable> variables) {
    for (Variable variable : variables) {
      if (variable.kind() == Kind.AI && AnalogFields.NORAW.get(variable) != 0) {
        nodeless.remove(find(variable.bank(), variable.chid())); // A client writes it.
      }
    }
    if (nodeless.isEmpty()) {
      return;
    }
    if (wired && !devices.isEmpty()) {
      nodeless
          .keySet()
          .forEach(
              channel ->
                  channel.markUnwired("its row of the tag list has no NODE; add DEV and NODE"));
    }
    Collections.min(nodeless.values(), Comparator.comparingInt(row -> row.place().line()))
        .warning(
            nodeless.size()
                + " channel(s), from this row on, have no NODE, so no device feeds them and they "
                + (devices.isEmpty()
                    ? "start good at 0"
                    : "are bad until an engineer writes RAW or forces them")
                + "; add DEV and NODE to wire them");
  }

  private void declare(
      Section entry,
      @Nullable Bank bank,
      int id,
      String deviceKey,
      String deviceName,
      String node) {
    Span span = span(entry, bank);
    int bit = entry.integer("bit", 0, 63, -1);
    if (bit >= 0 && bank != null && bank.kind() != Kind.DI) {
      entry.error("bit", "only a discrete input can be one bit of an integer; remove it");
    }
    DeviceSettings device = devices.get(deviceName);
    if (device == null && !deviceName.isEmpty()) {
      entry.error(
          deviceKey,
          "there is no device "
              + Texts.quote(deviceName)
              + Texts.nearest(deviceName, devices.keySet())
                  .map(near -> "; did you mean " + near + "?")
                  .orElse("; add it under 'devices'"));
    }
    if (deviceName.isEmpty() != node.isEmpty()) {
      entry.error(
          node.isEmpty() ? "node" : deviceKey,
          "missing; a wired channel needs both its device and its node");
    } else if (!node.isEmpty() && !Names.isNodeId(node)) {
      entry.error(
          "node",
          Texts.quote(node)
              + " is not a NodeId; write it like \"nsu=urn:vendor;s=AI1\" or \"ns=2;i=5\", in quotes");
    }
    if (bank == null || id <= 0) {
      return;
    }

    String address = bit < 0 ? node : node + "#" + bit;
    Declared earlier = channels.get(key(bank, id));
    if (earlier != null) {
      boolean same =
          entry.source().isTagList()
              && earlier.channel().span().equals(span)
              && earlier.device().equals(deviceName)
              && earlier.address().equals(address);
      if (!same) {
        entry.error(
            bank.channelName(id)
                + " is declared at "
                + earlier.place()
                + " already; give this one another number");
      }
      return;
    }
    var declared =
        new Declared(
            Channel.create(
                bank, id, span, wired && device != null ? device.device() : null, address),
            entry.place(),
            deviceName,
            address);
    channels.put(key(bank, id), declared);
    if (device != null) {
      device.wires().add(new DeviceSettings.Wire(declared.channel(), node, bit));
    } else if (entry.source().isTagList()) {
      nodeless.put(declared.channel(), entry);
    }
    Declared rival =
        bank.kind().isOutput() && !node.isEmpty()
            ? outputNodes.putIfAbsent(
                (device == null ? deviceName : device.endpoint()) + " " + node, declared)
            : null;
    if (rival != null && !rival.device().equals(deviceName)) {
      entry.warning(
          rival.channel().name()
              + " at "
              + rival.place()
              + " writes this node too, through device "
              + rival.device()
              + " at the same endpoint; give each output its own");
      outputNodes.put(requireNonNull(device).endpoint() + " " + node, declared);
    } else if (rival != null) {
      entry.error(
          "node",
          rival.channel().name()
              + " at "
              + rival.place()
              + " writes this node too; give each output its own");
    }
  }

  private static Span span(Section entry, @Nullable Bank bank) {
    var span =
        new Span(
            requireNonNullElse(entry.choice("signal", SIGNALS), Signal.PERCENT),
            entry.number("rawMin", FieldType.DOUBLE, Span.DEFAULT.rawMin()),
            entry.number("rawMax", FieldType.DOUBLE, Span.DEFAULT.rawMax()));
    if (span.equals(Span.DEFAULT)) {
      return Span.DEFAULT;
    }
    if (bank != null && !bank.kind().isAnalog()) {
      entry.error("a discrete channel has no signal, rawMin or rawMax; remove them");
    } else if (span.rawMin() >= span.rawMax()) {
      entry.error(
          "rawMax",
          "must be above rawMin; to reverse a signal, swap the variable's LORAW and HIRAW");
    } else {
      return span;
    }
    return Span.DEFAULT;
  }
}
