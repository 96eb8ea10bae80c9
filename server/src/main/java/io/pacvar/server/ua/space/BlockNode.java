package io.pacvar.server.ua.space;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;

import io.pacvar.model.Block;
import io.pacvar.model.Device;
import io.pacvar.model.Role;
import io.pacvar.model.Variable;
import io.pacvar.nodeset.Declaration;
import io.pacvar.nodeset.Ids;
import io.pacvar.server.alarms.AlarmKind;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.enumerated.NodeClass;
import org.jspecify.annotations.Nullable;

/** The object of a variable, a channel, a device, a buffer or the PLC. */
public final class BlockNode extends Node {
  private final Space space;
  private final Block block;

  BlockNode(Space space, Block block) {
    this.space = space;
    this.block = block;
  }

  public Block block() {
    return block;
  }

  /** Whether the block has conditions, and so is a source of events. */
  boolean raisesEvents() {
    return !AlarmKind.of(block.table()).isEmpty();
  }

  @Override
  public NodeId id() {
    return Ids.plant(block.name());
  }

  @Override
  public NodeClass nodeClass() {
    return NodeClass.Object;
  }

  @Override
  public QualifiedName browseName() {
    return new QualifiedName(
        Ids.PLANT, block instanceof Device device ? device.label() : block.name());
  }

  @Override
  public NodeId typeDefinition() {
    return space.layout(block).type.id();
  }

  @Override
  String description() {
    return block instanceof Variable variable
        ? space.plant().tag(variable).description()
        : block.table().description();
  }

  @Override
  public List<Links> links() {
    ClassNodes layout = space.layout(block);
    FolderNode folder = space.folderOf(block);
    var links =
        new ArrayList<>(
            List.of(
                Links.to(NodeIds.HasTypeDefinition, space.require(typeDefinition())),
                Links.from(NodeIds.Organizes, folder)));
    if (raisesEvents()) {
      links.add(Links.from(NodeIds.HasEventSource, folder));
    }
    for (Declaration child : layout.children) {
      var node = new MemberNode(space, block, layout.member(child));
      links.add(Links.to(child.reference(), node));
      if (node.alarm() != null) {
        links.add(Links.to(NodeIds.HasCondition, node));
      }
    }
    return links;
  }

  @Override
  @Nullable Object attribute(AttributeId attribute, Role role) {
    return attribute == AttributeId.EventNotifier ? ubyte(0) : null;
  }
}
