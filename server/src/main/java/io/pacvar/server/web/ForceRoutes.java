package io.pacvar.server.web;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import io.pacvar.model.Channel;
import io.pacvar.model.Field;
import io.pacvar.model.Plc;
import io.pacvar.model.Point;
import io.pacvar.model.Role;
import io.pacvar.model.Sta;
import io.pacvar.model.Variable;
import io.pacvar.model.internal.output.ReturnView;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** All that is forced, simulated or out of service. */
final class ForceRoutes {
  private static final int ROWS = 50;

  /** A way in which a point does not follow the field, and the bit that says so. */
  private enum Mode {
    FORCED("Forced", "STA.FRC"),
    SIMULATED("Simulated", "STA.SML"),
    DISABLED("Out of service", "PRM.DSBL"),
    ALARMS_OFF("Alarms disabled", "STA.ALDIS");

    final String label;
    final String bit;

    Mode(String label, String bit) {
      this.label = label;
      this.bit = bit;
    }
  }

  private static final Map<String, Mode> FILTERS =
      Map.of(
          "forced",
          Mode.FORCED,
          "simulated",
          Mode.SIMULATED,
          "disabled",
          Mode.DISABLED,
          "alarms-off",
          Mode.ALARMS_OFF);

  private record Entry(Point point, Mode mode, long since) {}

  private final Backend backend;
  private final ShortCache<List<Entry>> entries;

  @GuardedBy("this")
  private List<Entry> usersFor = List.of();

  @GuardedBy("this")
  private Map<String, String> users = Map.of();

  ForceRoutes(Backend backend) {
    this.backend = backend;
    entries = new ShortCache<>(200, () -> backend.loop().read(this::find));
  }

  List<PageRoute> all() {
    return List.of(PageRoute.get("forces", Role.OBSERVER, this::list));
  }

  private List<Entry> find() {
    var found = new ArrayList<Entry>();
    for (Variable variable : backend.engine().variables()) {
      if ((variable.sta() & (Sta.FRC | Sta.SML | Sta.ALDIS | Sta.ENBL)) != Sta.ENBL) {
        for (Mode mode : Mode.values()) {
          Field bit = variable.table().field(mode.bit);
          if (bit.get(variable) != 0) {
            found.add(new Entry(variable, mode, variable.sourceTime(bit)));
          }
        }
      }
    }
    if (Plc.TABLE.field("STA.FRC0").get(backend.engine().plc()) != 0) {
      backend.engine().channels().stream()
          .filter(Channel::isForced)
          .forEach(channel -> found.add(new Entry(channel, Mode.FORCED, 0)));
    }
    found.sort(Comparator.comparing(Entry::mode));
    return found;
  }

  /** The audit trail is only searched when the list has changed. */
  private synchronized Map<String, String> users(List<Entry> now) throws SQLException {
    if (!now.equals(usersFor)) {
      users = backend.lookups().whoSetModes();
      usersFor = now;
    }
    return users;
  }

  private Object list(PageRequest request) throws SQLException {
    Mode only = FILTERS.get(request.choice("filter", FILTERS.keySet()));
    List<Entry> now = entries.get();
    Map<String, String> by = users(now);
    return backend.loop().read(() -> request.page(rows(now, by, only), ROWS, Supplier::get));
  }

  /** The returns that wait come first, since they will move an output. */
  private List<Supplier<Map<String, @Nullable Object>>> rows(
      List<Entry> now, Map<String, String> by, @Nullable Mode only) {
    var rows = new ArrayList<Supplier<Map<String, @Nullable Object>>>();
    backend.engine().pendingReturns().stream()
        .filter(pending -> pending.due() && only == null)
        .forEach(due -> rows.add(() -> row(due)));
    now.stream()
        .filter(
            entry ->
                (only == null || entry.mode() == only)
                    && entry.point().table().field(entry.mode().bit).get(entry.point()) != 0)
        .forEach(entry -> rows.add(() -> row(entry, by)));
    return rows;
  }

  private Map<String, @Nullable Object> row(ReturnView due) {
    Point point = backend.engine().block(due.name()) instanceof Point found ? found : null;
    return Json.of(
        "name",
        due.name(),
        "mode",
        "Pending return",
        "text",
        due.valueText(),
        "unit",
        point instanceof Variable variable ? backend.tag(variable).unit() : "",
        "actual",
        point == null ? "" : actual(point),
        "by",
        "pacvar",
        "since",
        due.serial(),
        "until",
        0);
  }

  private static @Nullable Object actual(Point point) {
    return DisplayValues.text(
        point, point.table().field(point instanceof Variable ? "ACTUAL" : "RAW"));
  }

  private Map<String, @Nullable Object> row(Entry entry, Map<String, String> by) {
    Point point = entry.point();
    boolean forced = entry.mode() == Mode.FORCED;
    return Json.with(
        point instanceof Variable variable
            ? DisplayValues.row(variable, backend.tag(variable))
            : Json.with(
                DisplayValues.channel((Channel) point, ""),
                "badges",
                "F",
                "unit",
                "",
                "description",
                "Channel"),
        "mode",
        entry.mode().label,
        "state",
        SeenState.of(backend.engine(), point),
        "checkedBy",
        point instanceof Variable output ? CheckRoutes.holder(backend, output) : "",
        "actual",
        actual(point),
        "by",
        forced
            ? Point.FORCED_BY.getText(point)
            : by.getOrDefault(point.name() + "." + entry.mode().bit, ""),
        "since",
        forced ? (long) Point.FORCED_SINCE.get(point) : 0,
        "until",
        forced ? point.forcedUntilMs() : 0);
  }
}
