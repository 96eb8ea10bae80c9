package io.pacvar.server.loopcheck;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.pacvar.server.internal.LoopFacts;
import io.pacvar.server.store.AuditRecord;
import io.pacvar.server.store.AuditTrail;
import io.pacvar.server.store.DataFolder;
import io.pacvar.server.store.Database;
import io.pacvar.server.store.Schema;
import java.io.UncheckedIOException;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The results in the store, on a connection of its own. */
final class ResultStore implements AutoCloseable {
  /** What the list of all variables needs of the newest result. */
  record Latest(String identity, double basis, boolean passed, long timeMs, String user) {}

  private final ObjectMapper json = new ObjectMapper();

  private final Database database;
  private final Map<String, Latest> latest = new ConcurrentHashMap<>();

  ResultStore(DataFolder folder) {
    database = Schema.open(folder, false);
    try {
      database.list(
          "SELECT name, identity, basis, passed, time, user FROM loop_checks ORDER BY id",
          row ->
              latest.put(
                      row.getString(1),
                      new Latest(
                          row.getString(2),
                          row.getDouble(3),
                          row.getBoolean(4),
                          row.getLong(5),
                          row.getString(6)))
                  == null);
    } catch (SQLException e) {
      database.close();
      throw database.failure(e);
    }
  }

  @Nullable Latest latest(String name) {
    return latest.get(name);
  }

  Set<String> names() {
    return Collections.unmodifiableSet(latest.keySet());
  }

  /** Stores a result together with its audit record. */
  synchronized void add(Result r, AuditRecord record) {
    try {
      String steps = json.writeValueAsString(r.steps());
      String facts = r.facts() == null ? null : json.writeValueAsString(r.facts());
      database.transaction(
          () -> {
            database.execute(
                "INSERT INTO loop_checks (time, name, identity, basis, user, passed, steps, comment, facts) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                r.timeMs(),
                r.name(),
                r.identity(),
                r.basis(),
                r.user(),
                r.passed(),
                steps,
                r.comment(),
                facts);
            new AuditTrail(database).append(List.of(record));
          });
    } catch (SQLException e) {
      throw database.failure(e);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
    latest.put(r.name(), new Latest(r.identity(), r.basis(), r.passed(), r.timeMs(), r.user()));
  }

  /** The results of a name, the newest first. */
  synchronized List<Result> of(String name, int most) {
    try {
      return database.list(
          "SELECT time, identity, basis, user, passed, steps, comment, facts FROM loop_checks WHERE name = ? ORDER BY id DESC LIMIT ?",
          row ->
              new Result(
                  row.getLong(1),
                  name,
                  row.getString(2),
                  row.getDouble(3),
                  row.getString(4),
                  row.getBoolean(5),
                  List.of(parse(row.getString(6), Step[].class)),
                  row.getString(7),
                  row.getString(8) == null ? null : parse(row.getString(8), LoopFacts.class)),
          name,
          most);
    } catch (SQLException e) {
      throw database.failure(e);
    }
  }

  private <T> T parse(String text, Class<T> type) throws SQLException {
    try {
      return json.readValue(text, type);
    } catch (JsonProcessingException e) {
      throw new SQLDataException("a stored loop check is damaged", e);
    }
  }

  @Override
  public synchronized void close() {
    database.close();
  }
}
