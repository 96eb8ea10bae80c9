package io.pacvar.server.events;

import static java.util.Objects.requireNonNullElse;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;

import io.pacvar.model.Role;
import io.pacvar.server.store.AuditRecord;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.jspecify.annotations.Nullable;

/** An event that is just a map of fields: an audit event, or a marker in a client's stream. */
public record PlainEvent(
    NodeId type, @Nullable String area, Role audience, Map<String, Object> fields)
    implements Event {
  /** A marker from the server itself, such as the start of a refresh. */
  public static PlainEvent marker(NodeId type, String message) {
    return new PlainEvent(
        type, null, Role.OBSERVER, base(type, NodeIds.Server, "Server", DateTime.now(), message));
  }

  /** News of a variable that is no alarm, and that every client may hear. */
  public static PlainEvent notice(
      NodeId source, String sourceName, String area, String message, int severity) {
    Map<String, Object> fields =
        base(NodeIds.SystemEventType, source, sourceName, DateTime.now(), message);
    fields.put("Severity", ushort(severity));
    return new PlainEvent(NodeIds.SystemEventType, area, Role.OBSERVER, fields);
  }

  /**
   * An audit event (OPC 10000-5, 6.4.3) of this moment, to which the caller adds the fields of its
   * type.
   */
  public static PlainEvent audit(
      NodeId type, NodeId source, @Nullable String area, String sourceName, String message) {
    DateTime now = DateTime.now();
    Map<String, Object> fields = base(type, source, sourceName, now, message);
    fields.put("ActionTimeStamp", now);
    return new PlainEvent(type, area, Role.ENGINEER, fields);
  }

  /** The audit event for a line of the audit trail that no request stands behind. */
  public static PlainEvent audit(
      AuditRecord line, @Nullable NodeId node, @Nullable String area, String serverUri) {
    boolean login = line.type() == AuditRecord.Type.LOGIN;
    boolean write = !line.before().isEmpty() || line.action().startsWith("Write ");
    NodeId type =
        login
            ? NodeIds.AuditSecurityEventType
            : write ? NodeIds.AuditWriteUpdateEventType : NodeIds.AuditUpdateEventType;
    var time = new DateTime(Instant.ofEpochMilli(line.timeMs()));
    String values = line.before().isEmpty() ? "" : " from " + line.before() + " to " + line.after();
    String message =
        line.user()
            + " at "
            + line.origin()
            + ": "
            + line.action()
            + ": "
            + line.target()
            + values
            + ": "
            + line.result();
    Map<String, Object> fields =
        base(
            type,
            requireNonNullElse(node, NodeIds.Server),
            login ? "Security/Certificate" : write ? "Attribute/Write" : "Attribute/Internal",
            time,
            message);
    fields.putAll(
        Map.of(
            "ActionTimeStamp",
            time,
            "Status",
            line.type() == AuditRecord.Type.CHANGE || line.result().equals(AuditRecord.OK),
            "ServerId",
            serverUri,
            "ClientAuditEntryId",
            "",
            "ClientUserId",
            line.user()));
    if (write) {
      fields.put("AttributeId", AttributeId.Value.uid());
    }
    if (!line.before().isEmpty()) {
      fields.putAll(
          Map.of(
              "OldValue", Double.valueOf(line.before()), "NewValue", Double.valueOf(line.after())));
    }
    return new PlainEvent(type, area, Role.ENGINEER, fields);
  }

  private static Map<String, Object> base(
      NodeId type, NodeId source, String sourceName, DateTime time, String message) {
    byte[] id = new byte[16];
    ThreadLocalRandom.current().nextBytes(id);
    return new HashMap<>(
        Map.of(
            "EventId",
            ByteString.of(id),
            "EventType",
            type,
            "SourceNode",
            source,
            "SourceName",
            sourceName,
            "Time",
            time,
            "ReceiveTime",
            time,
            "Message",
            LocalizedText.english(message),
            "Severity",
            ushort(100)));
  }

  @Override
  public @Nullable Object field(String path) {
    return fields.get(path);
  }
}
