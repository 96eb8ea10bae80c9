package io.pacvar.server.app;

import io.pacvar.model.Field;
import io.pacvar.model.Notice;
import io.pacvar.model.Scan;
import io.pacvar.model.StoredState;
import io.pacvar.model.Variable;
import io.pacvar.nodeset.Ids;
import io.pacvar.server.events.EventBus;
import io.pacvar.server.events.PlainEvent;
import io.pacvar.server.plant.Plant;
import io.pacvar.server.runtime.CommandPath;
import io.pacvar.server.runtime.Drift;
import io.pacvar.server.runtime.ScanLoop;
import io.pacvar.server.store.AuditRecord;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Stores and tells what the scan has done by itself. */
record Notices(Plant plant, Drift drift, CommandPath commands, EventBus bus)
    implements ScanLoop.Stage {
  private static final Logger LOG = LoggerFactory.getLogger(Notices.class);
  private static final List<Field> ORDER = List.of(StoredState.ORDER);

  @Override
  public void afterScan(Scan scan) {
    List<Notice> notices = scan.notices();
    for (int i = 0; i < notices.size(); i++) {
      if (notices.get(i) instanceof Notice.OrderMoved moved) {
        drift.mark(moved.point(), ORDER);
      } else if (notices.get(i) instanceof Notice.Lapsed lapsed) {
        tell(lapsed);
      }
    }
  }

  private void tell(Notice.Lapsed lapsed) {
    Variable output = lapsed.output();
    String what =
        "The order of %s lapsed: it did not reach the device within %d ms"
            .formatted(output.valueField().type().format(lapsed.value()), lapsed.afterMs());
    commands.note(
        new AuditRecord(
            System.currentTimeMillis(),
            AuditRecord.Type.CHANGE,
            "",
            "scan",
            output.name() + ".VAL",
            what,
            "",
            "",
            AuditRecord.OK));
    Plant.Tag tag = plant.tag(output);
    bus.publish(
        List.of(
            PlainEvent.notice(
                Ids.plant(output.name()),
                output.name(),
                tag.area(),
                output.name() + ": " + what,
                tag.severities().warning())));
    bus.inTurn(0, () -> LOG.warn("{}: {}", output.name(), what));
  }
}
