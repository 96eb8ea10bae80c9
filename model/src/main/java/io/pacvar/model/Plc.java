package io.pacvar.model;

import static io.pacvar.model.FieldType.UINT16;
import static io.pacvar.model.FieldType.UINT32;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** PACFramework's PLC block: the summary of all variables, the clock, and broadcast commands. */
public final class Plc extends Block {
  private static final int DIOON = 1 << 4;
  private static final int DIOERR = 1 << 5;
  private static final int FRC = 1 << 7;
  private static final int FRC1 = 1 << 11;
  private static final int SCN1 = 1 << 12;
  private static final int FRC0 = 1 << 13;
  private static final int ALM1_DIOERR = 1 << 13;

  /** The STA bits that ALM1 reports, three bits each: active, new, unacknowledged. */
  private static final int[] GROUPS = {Sta.ALM, Sta.WRN, Sta.BAD};

  private static final int SUMMARISED = Sta.ALM | Sta.WRN | Sta.BAD | Sta.FRC | Sta.SML | Sta.ALDIS;

  private static final Field CMD =
      Field.of("CMD", UINT16, Cmd.describeBroadcasts(), (Plc p) -> 0).writer(Role.ENGINEER).build();

  public static final Table TABLE = declare();

  private int[] channelCounts = new int[Kind.values().length];
  final ChangeDetector changeDetector = new ChangeDetector(this, TABLE);
  private int minId;
  private int maxId;
  private int sta;
  private int alm1;
  private int risen;
  private int unacknowledged;

  /** For each of the summarised STA bits, by its place in the word, the variables that have it. */
  private final int[] counts = new int[Short.SIZE];

  /** The bits whose count is not 0. */
  private int seen;

  private long now;
  private double scanMs;
  private double maxScanMs;
  private long overruns;
  private long droppedSamples;
  private String storeError = "";
  private String historyError = "";

  Plc() {}

  void describe(BlockIndex blockIndex) {
    channelCounts = blockIndex.channelCounts;
    minId = blockIndex.minId;
    maxId = blockIndex.maxId;
  }

  private static Table declare() {
    var fields = new ArrayList<Field>();
    for (String suffix : List.of("", "_PERM")) {
      String sta = "STA" + suffix;
      fields.add(
          Field.of(sta, UINT16, "Summary status bits.", (Plc p) -> p.sta)
              .bits(
                  staBit(sta + ".ALDIS", Sta.ALDIS, "Some variable has ALDIS."),
                  staBit(sta + ".DIOON", DIOON, "The plant has field devices."),
                  staBit(sta + ".DIOERR", DIOERR, "A device is down."),
                  staBit(sta + ".FRC", FRC, "Something is forced."),
                  staBit(sta + ".FRC1", FRC1, "A variable is forced."),
                  staBit(sta + ".SCN1", SCN1, "This is the first scan."),
                  staBit(sta + ".FRC0", FRC0, "A channel is forced."),
                  staBit(sta + ".SML", Sta.SML, "A variable is simulated."))
              .build());
      String alm1 = "ALM1" + suffix;
      var bits =
          new ArrayList<>(List.of(alarmBit(alm1 + ".DIOERR", ALM1_DIOERR, "A device is down.")));
      List<String> names = List.of("ALM", "WRN", "BAD");
      for (int i = 0; i < names.size(); i++) {
        String name = names.get(i);
        bits.add(alarmBit(alm1 + "." + name, 1 << (3 * i), "Some variable has " + name + "."));
        bits.add(
            alarmBit(
                alm1 + ".NW" + name, 2 << (3 * i), name + " rose on some variable in this scan."));
        bits.add(
            alarmBit(
                alm1 + "." + name + "NACK",
                4 << (3 * i),
                "An alarm of class " + name + " is unacknowledged."));
      }
      Collections.addAll(
          fields,
          Field.of(alm1, UINT16, "Summary alarm bits.", (Plc p) -> p.alm1)
              .bits(bits.toArray(Field[]::new))
              .build(),
          Field.of("CNTALM" + suffix, UINT16, "Variables with ALM.", (Plc p) -> p.count(Sta.ALM))
              .build(),
          Field.of("CNTWRN" + suffix, UINT16, "Variables with WRN.", (Plc p) -> p.count(Sta.WRN))
              .build(),
          Field.of("CNTBAD" + suffix, UINT16, "Variables with BAD.", (Plc p) -> p.count(Sta.BAD))
              .build(),
          Field.of("CNTFRC" + suffix, UINT16, "Forced variables.", (Plc p) -> p.count(Sta.FRC))
              .build());
    }
    for (Kind kind : Kind.values()) {
      fields.add(
          Field.of(
                  kind + "CNT",
                  UINT16,
                  "Number of " + kind + " channels.",
                  (Plc p) -> p.channelCounts[kind.ordinal()])
              .build());
    }
    Collections.addAll(
        fields,
        CMD,
        Field.of("VARIDMIN", UINT16, "Lowest variable ID.", (Plc p) -> p.minId).build(),
        Field.of("VARIDMAX", UINT16, "Highest variable ID.", (Plc p) -> p.maxId).build(),
        Field.of("TQ", UINT32, "Time since the start, s.", (Plc p) -> wrap(p.now / 1000)).build(),
        Field.of("TQMS", UINT32, "Time since the start, ms; wraps at 2^32.", (Plc p) -> wrap(p.now))
            .build(),
        Field.of(
                "TSK_LTIME",
                UINT16,
                "Duration of the last scan, ms.",
                (Plc p) -> Math.min(Math.ceil(p.scanMs), 0xFFFF))
            .build(),
        Field.of(
                "TSK_MAXTIME",
                UINT16,
                "Duration of the longest scan, ms.",
                (Plc p) -> Math.min(Math.ceil(p.maxScanMs), 0xFFFF))
            .build(),
        Field.of(
                "TSK_OVERRUNS",
                UINT32,
                "Scans that were skipped because one ran late.",
                (Plc p) -> wrap(p.overruns))
            .build(),
        Field.flag("DIOERR", "A device is down.", (Plc p) -> (p.sta & DIOERR) != 0).build(),
        Field.flag("STOREERR", "The store cannot be written.", (Plc p) -> !p.storeError.isEmpty())
            .build(),
        Field.text("StoreError", "Why the store cannot be written; else empty.", Plc::storeError)
            .build(),
        Field.flag("HISTERR", "History cannot be kept.", (Plc p) -> !p.historyError.isEmpty())
            .build(),
        Field.text("HistoryError", "Why history cannot be kept; else empty.", Plc::historyError)
            .build(),
        Field.of(
                "HISTDROP",
                UINT32,
                "History samples and events dropped since the start.",
                (Plc p) -> wrap(p.droppedSamples))
            .build());
    return new Table(
        "PLC",
        "The summary of the whole plant.",
        fields,
        List.of(Method.UNFORCE_ALL, Method.LIST_FORCES));
  }

  private static double wrap(long count) {
    return (double) (count & 0xFFFFFFFFL);
  }

  private static Field staBit(String path, int mask, String description) {
    return Field.bit(path, mask, description, (Plc p) -> p.sta).build();
  }

  private static Field alarmBit(String path, int mask, String description) {
    return Field.bit(path, mask, description, (Plc p) -> p.alm1).build();
  }

  @Override
  public String name() {
    return "PLC";
  }

  @Override
  public Table table() {
    return TABLE;
  }

  @Override
  public long sourceTime(Field field) {
    return changeDetector.sourceTime(field);
  }

  public double scanMs() {
    return scanMs;
  }

  public double maxScanMs() {
    return maxScanMs;
  }

  public long overruns() {
    return overruns;
  }

  public String storeError() {
    return storeError;
  }

  public String historyError() {
    return historyError;
  }

  public void reportHistory(String error) {
    historyError = error;
  }

  public void reportScan(double durationMs, long skipped) {
    scanMs = durationMs;
    maxScanMs = Math.max(maxScanMs, durationMs);
    overruns += skipped;
  }

  public void reportStore(String error, long dropped) {
    storeError = error;
    droppedSamples = dropped;
  }

  /** Sets the NACK bits from the STA bits (ALM, WRN, BAD) that have an unacknowledged alarm. */
  public void reportUnacknowledged(int staBits) {
    unacknowledged = staBits;
    alm1 &= ALM1_DIOERR;
    for (int i = 0; i < GROUPS.length; i++) {
      int group = GROUPS[i];
      alm1 |=
          (((seen & group) != 0 ? 1 : 0)
                  | ((risen & group) != 0 ? 2 : 0)
                  | ((staBits & group) != 0 ? 4 : 0))
              << (3 * i);
    }
  }

  void begin(Scan scan) {
    now = scan.now;
    risen = 0;
  }

  private int count(int staBit) {
    return counts[Integer.numberOfTrailingZeros(staBit)];
  }

  /**
   * Counts a variable with its present status word, in place of the one that it was counted with.
   */
  void recount(Variable variable) {
    int present = variable.isRetired() ? 0 : variable.sta & SUMMARISED;
    for (int changed = present ^ variable.countedSta; changed != 0; changed &= changed - 1) {
      int bit = Integer.lowestOneBit(changed);
      counts[Integer.numberOfTrailingZeros(bit)] += (present & bit) != 0 ? 1 : -1;
      seen = with(seen, bit, count(bit) > 0);
    }
    variable.countedSta = present;
  }

  /** Notes bits that rose within a scan, though they may have fallen again. */
  void noteRisen(int bits) {
    risen |= bits;
  }

  void finish(Scan scan, boolean hasDevices, boolean deviceDown, boolean channelForced) {
    sta =
        (seen & (Sta.ALDIS | Sta.SML))
            | (hasDevices ? DIOON : 0)
            | (deviceDown ? DIOERR : 0)
            | (scan.first ? SCN1 : 0)
            | ((seen & Sta.FRC) != 0 ? FRC | FRC1 : 0)
            | (channelForced ? FRC | FRC0 : 0);
    alm1 = deviceDown ? ALM1_DIOERR : 0;
    reportUnacknowledged(unacknowledged);
    scan.touch(this);
    changeDetector.run();
  }

  @Override
  void write(Transaction tx, Field field, double value) throws Refusal {
    run(tx, (int) value);
  }

  @Override
  void command(Transaction tx, int code) throws Refusal {
    switch (code) {
      case Cmd.UNFORCE_ALL -> {
        tx.engine().channels().forEach(channel -> channel.unforce(tx));
        command(tx, Cmd.UNFORCE_VARIABLES);
      }
      case Cmd.UNFORCE_VARIABLES ->
          tx.engine().variables().forEach(variable -> variable.unforce(tx));
      case Cmd.DEFAULT_DI_CHANNELS -> ConfigPlanner.restoreDefaults(tx, Kind.DI);
      case Cmd.DEFAULT_AI_CHANNELS -> ConfigPlanner.restoreDefaults(tx, Kind.AI);
      case Cmd.DEFAULT_DO_CHANNELS -> ConfigPlanner.restoreDefaults(tx, Kind.DO);
      case Cmd.DEFAULT_AO_CHANNELS -> ConfigPlanner.restoreDefaults(tx, Kind.AO);
      default -> super.command(tx, code);
    }
  }
}
