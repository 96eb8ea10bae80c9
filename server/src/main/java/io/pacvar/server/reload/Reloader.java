package io.pacvar.server.reload;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import io.pacvar.model.Block;
import io.pacvar.server.BadInput;
import io.pacvar.server.Failure;
import io.pacvar.server.Texts;
import io.pacvar.server.alarms.Alarms;
import io.pacvar.server.events.Event;
import io.pacvar.server.events.EventBus;
import io.pacvar.server.field.FieldLinks;
import io.pacvar.server.history.Historian;
import io.pacvar.server.plant.Plant;
import io.pacvar.server.plant.PlantReader;
import io.pacvar.server.runtime.CommandPath;
import io.pacvar.server.runtime.ScanLoop;
import io.pacvar.server.store.AuditRecord;
import io.pacvar.server.store.Store;
import io.pacvar.server.ua.space.Space;
import io.pacvar.server.ua.subscriptions.Sampler;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Reloads a plant, whole or not at all. The file is read while everything runs. Commands then wait
 * while the stored state is laid over it as at a start, the store is revised in one transaction,
 * and the parts change over just before one scan.
 */
public final class Reloader implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Reloader.class);
  private static final String ORIGIN = "reload";

  /**
   * The parts of a server that follow its plant.
   *
   * @param underCheck whether a loop check is forcing a block
   */
  public record Parts(
      ScanLoop loop,
      CommandPath commands,
      Store store,
      EventBus bus,
      Alarms alarms,
      Historian historian,
      Sampler sampler,
      FieldLinks links,
      Space space,
      Predicate<Block> underCheck) {}

  /** The parts that only show the plant to clients. */
  interface Views {
    /** Runs on the scan thread, as the engine takes the step. */
    void changeOver(Plant plant, List<Block> leaving);

    /** Runs after the first scan of the new plant. */
    void settle();
  }

  private record ServerViews(Parts parts, Consumer<Plant> taken) implements Views {
    @Override
    public void changeOver(Plant plant, List<Block> leaving) {
      parts.historian().reload(plant);
      parts.sampler().reload(leaving);
      taken.accept(plant);
    }

    @Override
    public void settle() {
      parts.space().reload();
      parts.loop().locked(() -> parts.sampler().reload(List.of()));
    }
  }

  private final Parts parts;
  private final Views views;
  private Plant plant;

  @GuardedBy("this")
  private boolean closed;

  /** {@code taken} hears of each new plant, on the scan thread. */
  public Reloader(Plant plant, Parts parts, Consumer<Plant> taken) {
    this(plant, parts, new ServerViews(parts, taken));
  }

  Reloader(Plant plant, Parts parts, Views views) {
    this.plant = plant;
    this.parts = parts;
    this.views = views;
  }

  /**
   * Returns the plan, a line for each change.
   *
   * @param remarks takes the warnings about the file
   * @throws BadInput if the file is bad, or needs a restart
   */
  public synchronized String reload(String user, boolean dryRun, Consumer<String> remarks) {
    Path file = plant.file();
    if (closed || file == null) {
      throw new Failure(
          closed
              ? "the server is stopping; its next start reads the plant file"
              : "this plant was not read from a file; restart its program");
    }
    try {
      Plant fresh = PlantReader.read(file, remarks);
      ReloadChanges.requireNoRestart(plant, fresh);
      parts.links().requireSecrets(fresh.devices());
      var afterwards = new ArrayList<Runnable>();
      ReloadReport plan = parts.commands().exclusively(() -> take(fresh, user, dryRun, afterwards));
      afterwards.forEach(Runnable::run);
      return Stream.concat(plan.entries.stream(), plan.pending.stream())
              .map(entry -> entry + "\n")
              .collect(Collectors.joining())
          + (dryRun ? "Dry run: " : "Reloaded: ")
          + plan.summary()
          + "\n";
    } catch (BadInput | Failure e) {
      if (!dryRun) {
        parts
            .commands()
            .note(
                new AuditRecord(
                    parts.loop().clock().wallMs(),
                    AuditRecord.Type.REFUSAL,
                    user,
                    ORIGIN,
                    file.toString(),
                    "Reload",
                    "",
                    "",
                    String.valueOf(e.getMessage())));
      }
      throw e;
    }
  }

  private ReloadReport take(Plant fresh, String user, boolean dryRun, List<Runnable> afterwards) {
    if (!parts.commands().storeError().isEmpty()) {
      throw new Failure(
          "the store cannot be written: "
              + parts.commands().storeError()
              + ". Nothing was changed");
    }
    var step = new ReloadChanges(plant, fresh, parts.store(), parts.bus());
    var plan = new ReloadReport(step);
    refuseFor(parts.loop().read(step.succession::pulsing), "a pulse");
    refuseFor(
        parts
            .loop()
            .read(() -> step.succession.leaving().stream().filter(parts.underCheck()).toList()),
        "a loop check");
    parts.loop().locked(plan::addOrders);
    if (dryRun) {
      return plan;
    }
    List<AuditRecord> records = records(step, plan, user);
    step.restoration.commit(parts.store(), records);
    Optional<Event> modelChange = plan.modelChange();
    List<Block> owners =
        Stream.<Block>concat(plant.engine().variables().stream(), plant.engine().devices().stream())
            .toList();
    parts.loop().withNextScan(() -> afterwards.add(changeOver(step, owners)::finish));
    views.settle();
    modelChange.ifPresent(event -> parts.bus().publish(List.of(event)));
    parts.commands().announce(records.subList(0, 1));
    LOG.info("{} has reloaded the plant: {}", Texts.printable(user), plan.summary());
    plan.entries.stream().limit(100).forEach(entry -> LOG.info("{}", entry));
    return plan;
  }

  /** A reload would cut these short. */
  private static void refuseFor(List<Block> outputs, String what) {
    if (!outputs.isEmpty()) {
      throw new Failure(
          what
              + " is under way on "
              + Texts.some(outputs.stream().map(Block::name).toList(), outputs.size())
              + ", which the reload would change; reload once it has ended, or its force has. Nothing was changed");
    }
  }

  private FieldLinks.Handover changeOver(ReloadChanges step, List<Block> owners) {
    step.succession.apply(step.retagged);
    plant = step.plant();
    parts.alarms().reload(owners, plant.severities());
    views.changeOver(plant, step.succession.leaving());
    return parts.links().reload(plant.devices(), step.rewired);
  }

  private static List<AuditRecord> records(ReloadChanges step, ReloadReport plan, String user) {
    long now = System.currentTimeMillis();
    var records = new ArrayList<AuditRecord>();
    BiConsumer<String, String> add =
        (target, what) ->
            records.add(
                new AuditRecord(
                    now,
                    AuditRecord.Type.CHANGE,
                    user,
                    ORIGIN,
                    target,
                    "Reload: " + what,
                    "",
                    "",
                    AuditRecord.OK));
    add.accept(String.valueOf(step.fresh.file()), plan.summary());
    plan.entries.stream()
        .filter(entry -> !entry.verb().equals("drop"))
        .forEach(
            entry ->
                add.accept(
                    entry.name(),
                    entry.verb() + (entry.text().isEmpty() ? "" : " " + entry.text())));
    step.dropped.forEach(
        r ->
            records.add(
                new AuditRecord(
                    now,
                    r.type(),
                    user,
                    ORIGIN,
                    r.target(),
                    r.action(),
                    r.before(),
                    r.after(),
                    r.result())));
    return records;
  }

  /** Waits for a reload that is under way. */
  @Override
  public synchronized void close() {
    closed = true;
  }
}
