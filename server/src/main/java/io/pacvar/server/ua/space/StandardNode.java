package io.pacvar.server.ua.space;

import static java.util.Objects.requireNonNullElse;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;

import io.pacvar.model.Role;
import io.pacvar.server.alarms.AlarmCommand;
import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.milo.opcua.sdk.core.AccessLevel;
import org.eclipse.milo.opcua.sdk.core.Reference;
import org.eclipse.milo.opcua.sdk.server.AttributeReader;
import org.eclipse.milo.opcua.sdk.server.EventNotifier;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableTypeNode;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.enumerated.NodeClass;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.jspecify.annotations.Nullable;

/** One of Milo's nodes, read-only, with the references that join it to ours. */
public final class StandardNode extends Node {
  /** The standard's methods that this server carries out on a standard object. */
  public static final Map<NodeId, NodeId> METHOD_OWNERS =
      Map.of(
          NodeIds.Server_GetMonitoredItems,
          NodeIds.Server,
          NodeIds.Server_ResendData,
          NodeIds.Server,
          NodeIds.ConditionType_ConditionRefresh,
          NodeIds.ConditionType,
          NodeIds.ConditionType_ConditionRefresh2,
          NodeIds.ConditionType);

  private final Space space;
  private final UaNode node;

  StandardNode(Space space, UaNode node) {
    this.space = space;
    this.node = node;
  }

  @Override
  public NodeId id() {
    return node.getNodeId();
  }

  @Override
  public NodeClass nodeClass() {
    return node.getNodeClass();
  }

  @Override
  public QualifiedName browseName() {
    return node.getBrowseName();
  }

  @Override
  public LocalizedText displayName() {
    return node.getDisplayName();
  }

  @Override
  public NodeId typeDefinition() {
    return node.getReferences().stream()
        .filter(Reference.HAS_TYPE_DEFINITION_PREDICATE)
        .findFirst()
        .flatMap(reference -> space.standard(reference.getTargetNodeId()))
        .map(Node::id)
        .orElse(NodeId.NULL_VALUE);
  }

  @Override
  public List<Links> links() {
    var links = new ArrayList<Links>();
    for (Reference reference : new LinkedHashSet<>(node.getReferences())) {
      space
          .standard(reference.getTargetNodeId())
          .ifPresent(
              target ->
                  links.add(
                      new Links(
                          reference.getReferenceTypeId(), reference.isForward(), List.of(target))));
    }
    links.addAll(space.linksFromStandard(id()));
    return links;
  }

  @Override
  @Nullable Object attribute(AttributeId attribute, Role role) {
    return switch (attribute) {
      case AccessLevel, UserAccessLevel ->
          node instanceof UaVariableNode variable
              ? ubyte(variable.getAccessLevel().intValue() & READ)
              : null;
      case MinimumSamplingInterval -> 100.0;
      case EventNotifier -> ubyte(id().equals(NodeIds.Server) ? EVENTS_AND_HISTORY : 0);
      case Executable ->
          METHOD_OWNERS.containsKey(id()) || AlarmCommand.Verb.named(browseName().name()) != null;
      case UserExecutable ->
          METHOD_OWNERS.containsKey(id())
              || (AlarmCommand.Verb.named(browseName().name()) != null
                  && role.covers(Role.OPERATOR));
      // Milo's values of these attributes do not describe this server's roles.
      case RolePermissions, UserRolePermissions, AccessRestrictions, AccessLevelEx -> null;
      default -> milo(attribute).value().value();
    };
  }

  @Override
  String description() {
    return requireNonNullElse(
        requireNonNullElse(node.getDescription(), LocalizedText.NULL_VALUE).text(), "");
  }

  @Override
  DataValue value() {
    return node instanceof UaVariableTypeNode type && type.getValue() == null
        ? super.value()
        : milo(AttributeId.Value);
  }

  private DataValue milo(AttributeId attribute) {
    return AttributeReader.readAttribute(
        Optional::empty, node, attribute, TimestampsToReturn.Source, null, null);
  }
}
