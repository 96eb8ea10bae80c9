package io.pacvar.server.field;

import java.util.List;
import org.eclipse.milo.opcua.stack.core.OpcUaDataType;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.enumerated.StructureType;

/** How a device's data type is encoded (OPC 10000-6, 5.2). */
sealed interface Layout {
  /** A built-in type, or a subtype or an enumeration that is encoded as one. */
  record Plain(OpcUaDataType type) implements Layout {}

  /** A type whose definition cannot be had, and why. */
  record Unknown(String why) implements Layout {}

  /** A structure or a union. */
  record Structure(NodeId encoding, StructureType kind, List<Member> members) implements Layout {}

  /** A field. A rank above 0 is its number of dimensions. */
  record Member(String name, Layout layout, int rank, boolean optional) {}
}
