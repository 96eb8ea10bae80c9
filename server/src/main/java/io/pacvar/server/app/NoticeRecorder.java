package io.pacvar.server.app;

import io.pacvar.model.Actor;
import io.pacvar.model.Block;
import io.pacvar.model.Command;
import io.pacvar.model.Field;
import io.pacvar.model.Notice;
import io.pacvar.model.Role;
import io.pacvar.model.Scan;
import io.pacvar.model.StoredState;
import io.pacvar.model.Variable;
import io.pacvar.model.internal.output.OutputEvent;
import io.pacvar.nodeset.Ids;
import io.pacvar.server.Stamps;
import io.pacvar.server.events.EventBus;
import io.pacvar.server.events.PlainEvent;
import io.pacvar.server.plant.Plant;
import io.pacvar.server.runtime.CommandPath;
import io.pacvar.server.runtime.Drift;
import io.pacvar.server.runtime.ScanLoop;
import io.pacvar.server.store.AuditRecord;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Stores and tells what the scan has done by itself. */
final class NoticeRecorder implements ScanLoop.Stage {
  private static final Actor SCAN = new Actor("", Role.ENGINEER, "scan");
  private static final Logger LOG = LoggerFactory.getLogger(NoticeRecorder.class);
  private static final List<Field> ORDER = List.of(StoredState.ORDER);

  private final Plant plant;
  private final Drift drift;
  private final CommandPath commands;
  private final EventBus bus;
  volatile CompletableFuture<?> lastEnds = CompletableFuture.completedFuture(null);

  NoticeRecorder(Plant plant, Drift drift, CommandPath commands, EventBus bus) {
    this.plant = plant;
    this.drift = drift;
    this.commands = commands;
    this.bus = bus;
  }

  /** Waits for the forces that have run out to end, so that none reaches a device after a start. */
  void awaitEnds() {
    lastEnds.join();
  }

  @Override
  public void afterScan(Scan scan) {
    List<Notice> notices = scan.notices();
    for (int i = 0; i < notices.size(); i++) {
      if (notices.get(i) instanceof Notice.OrderMoved moved) {
        drift.mark(moved.point(), ORDER);
      } else if (notices.get(i) instanceof Notice.Lapsed lapsed) {
        tell(lapsed, scan);
      } else if (notices.get(i) instanceof Notice.Moved moved) {
        drift.mark(moved.point(), moved.fields());
      }
    }
    for (int i = 0; i < scan.unstored().size(); i++) {
      drift.mark(scan.unstored().get(i), scan.unstored().get(i).table().fields());
    }
    for (int i = 0; i < scan.news().size(); i++) {
      tell(scan.news().get(i), scan);
    }
    if (!notices.isEmpty()) {
      endForces(notices);
    }
  }

  private void endForces(List<Notice> notices) {
    List<Command> ends =
        notices.stream()
            .filter(Notice.ForceDue.class::isInstance)
            .<Command>map(due -> new Command.EndForce(((Notice.ForceDue) due).point()))
            .toList();
    if (!ends.isEmpty()) {
      lastEnds =
          commands
              .enqueue(SCAN, ends)
              .thenAccept(
                  outcomes ->
                      IntStream.range(0, ends.size())
                          .filter(i -> !outcomes.get(i).changes().isEmpty())
                          .forEach(
                              i ->
                                  announce(
                                      ends.get(i).target().name(),
                                      ends.get(i).target(),
                                      "The force has ended, since its time is up")));
    }
  }

  private void tell(Notice.Lapsed lapsed, Scan scan) {
    Variable output = lapsed.output();
    String what =
        "The order of %s lapsed: it did not reach the device within %d ms"
            .formatted(output.valueField().type().format(lapsed.value()), lapsed.afterMs());
    tell(new OutputEvent(output.name(), what, true), scan);
  }

  private void tell(OutputEvent news, Scan scan) {
    commands.note(
        new AuditRecord(
            Stamps.toMillis(scan.stamp()),
            AuditRecord.Type.CHANGE,
            "",
            "scan",
            news.target() + ".VAL",
            news.text(),
            "",
            "",
            AuditRecord.OK));
    if (news.warning()) {
      announce(news.target(), plant.engine().block(news.target()), news.text());
    }
  }

  /** The block is null if it has left the plant. */
  private void announce(String name, @Nullable Block block, String what) {
    Plant.Tag tag = block instanceof Variable variable ? plant.tag(variable) : null;
    bus.publish(
        List.of(
            PlainEvent.notice(
                Ids.plant(name),
                name,
                tag == null ? "" : tag.area(),
                name + ": " + what,
                (tag == null ? plant.severities() : tag.severities()).warning())));
    bus.inTurn(0, () -> LOG.warn("{}: {}", name, what));
  }
}
