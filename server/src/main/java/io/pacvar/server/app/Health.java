package io.pacvar.server.app;

import io.pacvar.model.Device;
import io.pacvar.model.Engine;
import io.pacvar.model.Plc;
import io.pacvar.model.Sta;
import io.pacvar.server.Texts;
import io.pacvar.server.history.Historian;
import io.pacvar.server.plant.Plant;
import io.pacvar.server.postgres.Forwarder;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a server is doing at one moment. */
public record Health(
    String plant,
    String url,
    boolean scanning,
    int scanMs,
    double lastScanMs,
    double maxScanMs,
    long overruns,
    int variables,
    List<Link> devices,
    Clients clients,
    Counts counts,
    String storeError,
    boolean historyFailing,
    long historyDropped,
    List<Certificate> certificates,
    List<String> problems,
    Keeping keeping) {
  public Health(
      String plant,
      String url,
      boolean scanning,
      int scanMs,
      double lastScanMs,
      double maxScanMs,
      long overruns,
      int variables,
      List<Link> devices,
      Clients clients,
      Counts counts,
      String storeError,
      boolean historyFailing,
      long historyDropped) {
    this(
        plant,
        url,
        scanning,
        scanMs,
        lastScanMs,
        maxScanMs,
        overruns,
        variables,
        devices,
        clients,
        counts,
        storeError,
        historyFailing,
        historyDropped,
        List.of(),
        List.of(),
        new Keeping(0, Double.NaN, null));
  }

  /**
   * How long history lasts, and where else it goes.
   *
   * @param daysThatFit at the present rate; NaN if that is not known yet
   */
  public record Keeping(int days, double daysThatFit, Forwarder.@Nullable State postgres) {
    private static final int LATE_S = 60;

    String fit() {
      if (Double.isNaN(daysThatFit)) {
        return "too early to say how many days fit";
      }
      return (daysThatFit > 36_500
              ? "over 36500"
              : String.format(Locale.ROOT, daysThatFit < 10 ? "%.2f" : "%.0f", daysThatFit))
          + " days fit at the present rate";
    }

    List<String> lines() {
      var lines = new ArrayList<String>();
      if (postgres != null) {
        lines.add(
            String.format(
                Locale.ROOT,
                "Postgres  %s; %.0f s behind, %d lost",
                postgres.connected() ? "connected" : "DOWN",
                postgres.lagSeconds(),
                postgres.lost()));
        if (!postgres.warning().isEmpty()) {
          lines.add("Warning   PostgreSQL takes the history, but " + postgres.warning());
        }
      }
      if (daysThatFit < days) {
        lines.add(
            "Warning   history.days is "
                + days
                + ", but only "
                + fit()
                + "; raise history.megabytes, or give noisy variables a historyDeadband");
      }
      return lines;
    }

    Stream<String> problems() {
      if (postgres != null && !postgres.error().isEmpty()) {
        return Stream.of("history cannot go to PostgreSQL: " + postgres.error());
      }
      return postgres != null && postgres.lagSeconds() > LATE_S
          ? Stream.of("PostgreSQL is over a minute behind, and is being brought up to date")
          : Stream.empty();
    }
  }

  /** A device's certificate, or with no device the server's own. */
  public record Certificate(String device, Instant end) {
    boolean isExpiring() {
      return end.isBefore(Instant.now().plus(Duration.ofDays(30)));
    }

    String warning() {
      return (device.isEmpty() ? "The server's certificate" : "The certificate of device " + device)
          + " expires at "
          + end
          + (device.isEmpty()
              ? "; run 'pacvar cert renew', or put a new pair in pki/own"
              : "; renew it on the device, and trust the new one");
    }
  }

  /** A device. */
  public record Link(
      String name, boolean connected, int reconnects, String lastError, List<String> notes) {
    public Link(String name, boolean connected, int reconnects, String lastError) {
      this(name, connected, reconnects, lastError, List.of());
    }
  }

  /** What clients hold. */
  public record Clients(int sessions, int subscriptions, int items) {}

  /** Variables by state, and conditions that wait for an acknowledgement. */
  public record Counts(
      int alarms, int warnings, int bad, int unacknowledged, int forced, int simulated) {}

  /** Needs the scan lock. */
  static Health of(
      Plant plant,
      String url,
      boolean scanning,
      Clients clients,
      int unacknowledged,
      Historian historian,
      Forwarder.@Nullable State postgres,
      Map<String, List<String>> notes,
      CertificateMonitor care) {
    Engine engine = plant.engine();
    Plc plc = engine.plc();
    ToIntFunction<String> counter = name -> (int) Plc.TABLE.field(name).get(plc);
    int simulated =
        counter.applyAsInt("STA.SML") == 0
            ? 0
            : (int) engine.variables().stream().filter(v -> (v.sta() & Sta.SML) != 0).count();
    int forced =
        counter.applyAsInt("STA.FRC0") == 0 ? counter.applyAsInt("CNTFRC") : engine.forced().size();
    var keeping = new Keeping(plant.retention().historyDays(), historian.daysThatFit(), postgres);
    return new Health(
        plant.name(),
        url,
        scanning,
        plant.scanMs(),
        plc.scanMs(),
        plc.maxScanMs(),
        plc.overruns(),
        engine.variables().size(),
        engine.devices().stream()
            .map(
                d ->
                    new Link(
                        d.label(),
                        d.isConnected(),
                        d.reconnects(),
                        d.lastError(),
                        Stream.concat(
                                notes.getOrDefault(d.label(), List.of()).stream(),
                                dueReturns(engine, d))
                            .toList()))
            .toList(),
        clients,
        new Counts(
            counter.applyAsInt("CNTALM"),
            counter.applyAsInt("CNTWRN"),
            counter.applyAsInt("CNTBAD"),
            unacknowledged,
            forced,
            simulated),
        plc.storeError(),
        historian.isFailing(),
        historian.dropped(),
        care.certificates(),
        Stream.concat(
                Stream.of(care.problems().stream(), keeping.problems(), heartbeatProblems(engine))
                    .flatMap(some -> some),
                Stream.of(historian.error())
                    .filter(error -> !error.isEmpty())
                    .map(error -> "history cannot be kept: " + error))
            .toList(),
        keeping);
  }

  private static Stream<String> heartbeatProblems(Engine engine) {
    return engine.devices().stream()
        .filter(device -> !device.link().heartbeatError.isEmpty())
        .map(
            device ->
                "device "
                    + device.label()
                    + " does not take its heartbeat, "
                    + device.link().heartbeatError);
  }

  private static Stream<String> dueReturns(Engine engine, Device device) {
    return engine.pendingReturns().stream()
        .filter(pending -> pending.due() && pending.device().equals(device.label()))
        .limit(20)
        .map(due -> "a return of " + due.name() + " to " + due.valueText() + " waits to be sent");
  }

  /**
   * Whether the server itself works. A dead device is the plant's trouble; a restart won't mend it.
   */
  boolean isUp() {
    return scanning && storeError.isEmpty();
  }

  /** ok, degraded or failing. */
  String status() {
    return !isUp()
        ? "failing"
        : historyFailing
                || !problems.isEmpty()
                || devices.stream().anyMatch(device -> !device.connected())
            ? "degraded"
            : "ok";
  }

  /**
   * ServiceLevel: 255 if all is well, below 200 by the share of devices that are down, 1 with no
   * scan.
   */
  int serviceLevel() {
    if (status().equals("ok")) {
      return 255;
    }
    long down = devices.stream().filter(device -> !device.connected()).count();
    return !scanning
        ? 1
        : (int) (199 - 99 * down / Math.max(1, devices.size()) - (isUp() ? 0 : 98));
  }

  /** The report that {@code pacvar status} prints. */
  String text() {
    var lines =
        new ArrayList<>(
            List.of(
                "Status    " + status(),
                "Plant     " + plant + ", " + variables + " variables, at " + url,
                String.format(
                    Locale.ROOT,
                    "Scan      %severy %d ms; last took %.2f ms, longest %.2f ms; %d overruns",
                    scanning ? "" : "STALLED; ",
                    scanMs,
                    lastScanMs,
                    maxScanMs,
                    overruns),
                "Sessions  "
                    + clients.sessions()
                    + ", with "
                    + clients.subscriptions()
                    + " subscriptions and "
                    + clients.items()
                    + " items",
                "Alarms    "
                    + counts.alarms()
                    + " alarms, "
                    + counts.warnings()
                    + " warnings, "
                    + counts.bad()
                    + " bad; "
                    + counts.unacknowledged()
                    + " unacknowledged",
                "Forces    " + counts.forced() + " forced, " + counts.simulated() + " simulated",
                "Store     " + (storeError.isEmpty() ? "ok" : "FAILING: " + storeError),
                "History   "
                    + (historyFailing ? "FAILING" : "ok")
                    + "; "
                    + historyDropped
                    + " dropped; "
                    + keeping.fit()));
    lines.addAll(keeping.lines());
    problems.forEach(problem -> lines.add("Problem   " + problem));
    certificates.stream()
        .filter(Certificate::isExpiring)
        .forEach(certificate -> lines.add("Warning   " + certificate.warning()));
    for (Link device : devices) {
      lines.add(
          "Device    "
              + device.name()
              + ": "
              + (device.connected() ? "connected" : "DOWN")
              + ", "
              + device.reconnects()
              + " reconnects"
              + (device.lastError().isEmpty() ? "" : "; last error: " + device.lastError()));
      device.notes().forEach(note -> lines.add("          " + note));
    }
    return lines.stream().map(Texts::printable).collect(Collectors.joining("\n", "", "\n"));
  }
}
