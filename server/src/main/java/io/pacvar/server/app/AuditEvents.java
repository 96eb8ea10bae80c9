package io.pacvar.server.app;

import io.pacvar.model.Block;
import io.pacvar.model.Engine;
import io.pacvar.model.Variable;
import io.pacvar.nodeset.Ids;
import io.pacvar.server.events.Event;
import io.pacvar.server.events.EventBus;
import io.pacvar.server.events.PlainEvent;
import io.pacvar.server.plant.Plant;
import io.pacvar.server.store.AuditRecord;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;

/**
 * Sends clients the audit events of what no service request has caused. The services report their
 * own.
 */
record AuditEvents(Plant plant, EventBus bus, String serverUri)
    implements Consumer<List<AuditRecord>> {
  @Override
  public void accept(List<AuditRecord> records) {
    bus.publish(records.stream().filter(AuditEvents::hasNoRequest).map(this::event).toList());
  }

  private static boolean hasNoRequest(AuditRecord record) {
    return record.type() == AuditRecord.Type.CHANGE
        || (record.type() == AuditRecord.Type.LOGIN && record.user().isEmpty());
  }

  private Event event(AuditRecord record) {
    Block owner =
        record.type() == AuditRecord.Type.LOGIN ? null : plant.engine().owner(record.target());
    Engine.Target target = owner == null ? null : plant.engine().target(record.target());
    NodeId node =
        owner == null
            ? null
            : Ids.plant(
                target != null && !target.field().hidden() ? record.target() : owner.name());
    return PlainEvent.audit(
        record,
        node,
        owner instanceof Variable variable ? plant.tag(variable).area() : owner == null ? null : "",
        serverUri);
  }
}
