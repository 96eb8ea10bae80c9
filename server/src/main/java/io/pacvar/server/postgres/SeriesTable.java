package io.pacvar.server.postgres;

import static java.util.Objects.requireNonNull;

import io.pacvar.server.history.Outflow;
import io.pacvar.server.history.Sample;
import io.pacvar.server.history.internal.GapMarks;
import io.pacvar.server.plant.Plant;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * This server's rows in pacvar_series and pacvar_units. The round trips do not grow with their
 * number.
 */
final class SeriesTable {
  /** So many descriptions go with one parcel. */
  private static final int MOST_DESCRIBED = 5000;

  /** A series as the database has it. */
  static final class Row {
    final String name;
    final int localId;
    int id;

    /** How many local series have this name. Each type has its own. */
    int types;

    Plant.@Nullable Tag tag;
    @Nullable String unit;

    /** By microseconds. Empty for as long as all samples have {@link #unit}. */
    final NavigableMap<Long, String> units = new TreeMap<>();

    Row(String name, int localId) {
      this.localId = localId;
      this.name = name;
    }
  }

  private final DatabaseSession session;
  private final int serverId;
  private final boolean hasUnits;
  private final Outflow history;
  private final Function<String, Plant.@Nullable Tag> tags;

  private final Map<String, Row> byName = new HashMap<>();
  private final Map<Integer, Row> byLocalId = new HashMap<>();
  private final Map<Integer, NavigableMap<Long, String>> localUnits = new HashMap<>();
  private long localUnitChanges;
  private final Deque<Row> outdated = new ArrayDeque<>();
  private final Set<Row> withNewUnits = new LinkedHashSet<>();

  SeriesTable(
      DatabaseSession session,
      int serverId,
      boolean hasUnits,
      Outflow history,
      Function<String, Plant.@Nullable Tag> tags) {
    this.session = session;
    this.serverId = serverId;
    this.hasUnits = hasUnits;
    this.history = history;
    this.tags = tags;
  }

  /** Looks for descriptions that a reload has changed. */
  void review() {
    byName.values().stream()
        .filter(row -> !Objects.equals(row.tag, tags.apply(row.name)))
        .forEach(outdated::add);
  }

  boolean isOutdated() {
    return !outdated.isEmpty();
  }

  /** Whether samples of some local series can go with no call of {@link #prepare}. */
  boolean isReady(Collection<Integer> localIds) throws SQLException {
    long changes = history.unitChanges();
    if (changes != localUnitChanges) {
      localUnitChanges = changes;
      localUnits.clear();
    }
    return outdated.isEmpty() && byLocalId.keySet().containsAll(localIds);
  }

  /**
   * Finds or makes the rows of some local series, and brings descriptions up to date.
   *
   * @return the ids of the rows that were made
   */
  List<Integer> prepare(Collection<Integer> localIds) throws SQLException {
    var unknown = new ArrayList<Row>();
    for (int local : localIds) {
      if (!byLocalId.containsKey(local)) {
        byLocalId.put(
            local,
            byName.computeIfAbsent(
                history.name(local),
                name -> {
                  var row = new Row(name, local);
                  unknown.add(row);
                  return row;
                }));
        requireNonNull(byLocalId.get(local)).types++;
      }
    }
    List<Integer> made = unknown.isEmpty() ? List.of() : look(unknown);
    for (Row row : unknown) {
      catchUpUnits(row);
    }
    for (int i = 0; i < MOST_DESCRIBED && !outdated.isEmpty(); i++) {
      unknown.add(outdated.remove());
    }
    describe(unknown);
    return made;
  }

  /** Samples have no foreign key, and under the id of a deleted series no query would find them. */
  void requireThere(Collection<Integer> localIds) throws SQLException {
    int[] ids = localIds.stream().mapToInt(this::id).sorted().distinct().toArray();
    if (ids.length > 0
        && session.number(
                "SELECT count(*) FROM pacvar_series WHERE id = ANY (?) AND server_id = ?",
                ids,
                serverId)
            < ids.length) {
      throw new SenderCursor.Moved();
    }
  }

  private List<Integer> look(List<Row> rows) throws SQLException {
    Object names = DatabaseSession.column(rows, row -> row.name);
    List<Integer> made =
        session.list(
            """
            INSERT INTO pacvar_series (server_id, name) SELECT ?, wanted FROM unnest(?::text[]) WITH ORDINALITY AS names (wanted, place)
            WHERE NOT EXISTS (SELECT FROM pacvar_series WHERE server_id = ? AND name = wanted) ORDER BY place RETURNING id""",
            row -> row.getInt(1),
            serverId,
            names,
            serverId);
    if (hasUnits && !made.isEmpty()) {
      // Ids begin again after TRUNCATE ... RESTART IDENTITY.
      int[] ids = made.stream().mapToInt(id -> id).toArray();
      session.update(
          "WITH units AS (DELETE FROM pacvar_units WHERE series_id = ANY (?)) DELETE FROM pacvar_carried WHERE series_id = ANY (?)",
          ids,
          ids);
    }
    session.list(
        "SELECT name, id, unit FROM pacvar_series WHERE server_id = ? AND name = ANY (?)",
        found -> {
          Row row = requireNonNull(byName.get(found.getString(1)));
          row.id = found.getInt(2);
          row.unit = found.getString(3);
          return row;
        },
        serverId,
        names);
    if (hasUnits) {
      session.list(
          "SELECT name, CASE WHEN isfinite(time) THEN "
              + Micros.fromTime("time")
              + " ELSE ? END, coalesce(step.unit, '')"
              + " FROM pacvar_series JOIN pacvar_units ON series_id = id, unnest(since, units) WITH ORDINALITY AS step (time, unit, place) WHERE id = ANY (?) ORDER BY place",
          found ->
              requireNonNull(byName.get(found.getString(1)))
                      .units
                      .put(found.getLong(2), found.getString(3))
                  == null,
          Long.MIN_VALUE,
          rows.stream().mapToInt(row -> row.id).toArray());
    }
    return made;
  }

  /** Samples may have been sent while the database could keep only one unit for each series. */
  private void catchUpUnits(Row row) throws SQLException {
    NavigableMap<Long, String> recorded = recorded(row.localId);
    String stored = row.unit;
    if (hasUnits
        && stored != null
        && row.units.isEmpty()
        && !recorded.values().stream().allMatch(stored::equals)) {
      row.units.put(
          Long.MIN_VALUE,
          recorded.containsValue(stored)
              ? DatabaseSession.storable(history.firstUnit(row.name))
              : stored);
      recorded.forEach((since, unit) -> row.units.put(Micros.of(since), unit));
      withNewUnits.add(row);
    }
  }

  private NavigableMap<Long, String> recorded(int localId) throws SQLException {
    NavigableMap<Long, String> recorded = localUnits.get(localId);
    if (recorded == null) {
      recorded = history.units(localId);
      recorded.replaceAll((since, unit) -> DatabaseSession.storable(unit));
      localUnits.put(localId, recorded);
    }
    return recorded;
  }

  /** What the database says of a variable that the plant no longer has stays as it is. */
  private void describe(List<Row> rows) throws SQLException {
    var described = new ArrayList<Row>();
    for (Row row : rows) {
      Plant.Tag tag = tags.apply(row.name);
      row.tag = tag;
      if (tag != null) {
        String unit = DatabaseSession.storable(tag.unit());
        if (row.unit != null && !row.unit.equals(unit) && row.units.isEmpty()) {
          row.units.put(Long.MIN_VALUE, row.unit);
          withNewUnits.add(row);
        }
        // A unit that only the database knows of stays until the upgrade can keep it.
        if (hasUnits
            || row.unit == null
            || row.unit.isEmpty()
            || recorded(row.localId).containsValue(row.unit)) {
          row.unit = unit;
        }
        described.add(row);
      }
    }
    if (!described.isEmpty()) {
      session.update(
          """
          UPDATE pacvar_series series SET area = sent.area, description = sent.description, unit = sent.unit
          FROM unnest(?::int4[], ?::text[], ?::text[], ?::text[]) AS sent (id, area, description, unit)
          WHERE series.id = sent.id AND (series.area, series.description, series.unit) IS DISTINCT FROM (sent.area, sent.description, sent.unit)""",
          described.stream().mapToInt(row -> row.id).toArray(),
          DatabaseSession.column(described, row -> requireNonNull(row.tag).area()),
          DatabaseSession.column(described, row -> requireNonNull(row.tag).description()),
          DatabaseSession.column(described, row -> row.unit));
    }
  }

  /** The database's id of a series that has been prepared. */
  int id(int localId) {
    return requireNonNull(byLocalId.get(localId)).id;
  }

  /** Sees that the view gives some samples the unit that they were recorded in. */
  void keepUnits(int localId, List<Sample> samples) throws SQLException {
    Row row = requireNonNull(byLocalId.get(localId));
    NavigableMap<Long, String> recorded = recorded(localId);
    if (row.units.isEmpty() && recorded.size() == 1 && recorded.containsValue(row.unit)) {
      return;
    }
    String before = null;
    for (Sample sample : samples) {
      Map.Entry<Long, String> unit = recorded.floorEntry(sample.time());
      long time = Micros.of(sample.time());
      Map.Entry<Long, String> shown = row.units.floorEntry(time);
      if (unit != null && !unit.getValue().equals(shown == null ? row.unit : shown.getValue())) {
        if (row.units.isEmpty()) {
          row.units.put(Long.MIN_VALUE, DatabaseSession.storable(history.firstUnit(row.name)));
        }
        before = shown == null ? row.unit : shown.getValue();
        row.units.put(time, unit.getValue());
        withNewUnits.add(row);
      }
      // If the variable has changed its type, later samples of the other type may have been sent
      // already.
      if (before != null
          && sample.status() == GapMarks.HALTED
          && row.types > 1
          && row.units.higherKey(time) == null) {
        row.units.put(time + 1, before);
        before = null;
      }
    }
  }

  void storeUnits() throws SQLException {
    List<Map.Entry<Integer, Map.Entry<Long, String>>> steps =
        withNewUnits.stream()
            .flatMap(row -> row.units.entrySet().stream().map(step -> Map.entry(row.id, step)))
            .toList();
    withNewUnits.clear();
    if (hasUnits && !steps.isEmpty()) {
      session.update(
          """
          INSERT INTO pacvar_units
          SELECT id, array_agg(CASE micros WHEN ? THEN '-infinity' ELSE %s END ORDER BY micros), array_agg(unit ORDER BY micros)
          FROM unnest(?::int4[], ?::int8[], ?::text[]) AS sent (id, micros, unit) GROUP BY id
          ON CONFLICT (series_id) DO UPDATE SET since = excluded.since, units = excluded.units"""
              .formatted(Micros.toTime("micros")),
          Long.MIN_VALUE,
          steps.stream().mapToInt(Map.Entry::getKey).toArray(),
          steps.stream().mapToLong(step -> step.getValue().getKey()).toArray(),
          DatabaseSession.column(steps, step -> step.getValue().getValue()));
    }
  }
}
