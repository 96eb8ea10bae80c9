package io.pacvar.server.plant;

import static java.util.Objects.requireNonNull;

import io.pacvar.model.Engine;
import io.pacvar.model.Output;
import io.pacvar.model.Variable;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A checked plant: an engine that has not scanned yet, and everything the engine need not know.
 *
 * @param tags one for each variable, in the engine's order
 * @param outputs the defaults of the outputs' policies
 * @param file where it was read from; null for a plant that a program has made
 */
public record Plant(
    String name,
    int scanMs,
    ServerSettings server,
    Retention retention,
    Severities severities,
    List<DeviceSettings> devices,
    Engine engine,
    List<Tag> tags,
    Output.Policy outputs,
    ZoneId timeZone,
    @Nullable PostgresSettings postgres,
    @Nullable Path file) {
  /** What a new plant file should say of its outputs. */
  public static final String ADVISED_OUTPUTS =
      "outputs: {onReconnect: adopt, onChange: adopt, commandTtlMs: 10000}";

  public Plant(
      String name,
      int scanMs,
      ServerSettings server,
      Retention retention,
      Severities severities,
      List<DeviceSettings> devices,
      Engine engine,
      List<Tag> tags) {
    this(
        name,
        scanMs,
        server,
        retention,
        severities,
        devices,
        engine,
        tags,
        Output.Policy.DEFAULT,
        ZoneId.of("UTC"),
        null,
        null);
  }

  /** Each variable keeps its tag, so that any thread finds the right one during a reload. */
  public Plant {
    List<Variable> variables = engine.variables();
    for (int i = 0; i < Math.min(tags.size(), variables.size()); i++) {
      variables.get(i).attach(tags.get(i));
    }
  }

  /** How much of the past is kept. */
  public record Retention(int historyDays, int historyMegabytes, int auditRecords) {}

  /** OPC UA severities, 1 to 1000, by class of alarm. */
  public record Severities(int alarm, int warning, int bad, int device) {}

  /** The descriptive side of a variable. The area is a path such as Prod/T1, or empty. */
  public record Tag(
      String area,
      String description,
      String unit,
      boolean history,
      float historyDeadband,
      Severities severities) {}

  public Tag tag(Variable variable) {
    return (Tag) requireNonNull(variable.attachment());
  }
}
