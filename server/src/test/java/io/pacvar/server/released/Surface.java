package io.pacvar.server.released;

import io.pacvar.nodeset.Ids;
import io.pacvar.server.cli.Main;
import io.pacvar.server.testing.Client;
import io.pacvar.server.testing.Served;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.enumerated.BrowseDirection;
import org.eclipse.milo.opcua.stack.core.types.enumerated.NodeClass;
import org.eclipse.milo.opcua.stack.core.types.structured.Argument;
import org.eclipse.milo.opcua.stack.core.types.structured.ReferenceDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.StructureDefinition;
import picocli.CommandLine;

/**
 * Lists what a program can bind to, one fact a line, so that a later release can only add lines.
 */
final class Surface {
  /** One block of every class. */
  static final String PLANT =
      Served.OPEN
          + """
      devices: [{name: rio, endpoint: "opc.tcp://127.0.0.1:1", security: None}]
      channels:
        - {type: AI, id: 1, device: rio, node: "ns=2;s=AI"}
        - {type: AO, id: 1}
        - {type: DI, id: 1, device: rio, node: "ns=2;s=DI", bit: 1}
        - {type: DO, id: 1}
      variables:
        - {name: AI, type: AI, id: 1, CHID: 1, area: A/B}
        - {name: AO, type: AO, id: 2, CHID: 1}
        - {name: DI, type: DI, id: 3, CHID: 1}
        - {name: DO, type: DO, id: 4, CHID: 1}
      """;

  private Surface() {}

  /** Every node of our two namespaces, with its type, its arguments and its structure. */
  static Set<String> nodes(Client client) {
    var facts = new TreeSet<String>();
    var seen = new HashSet<NodeId>();
    var todo =
        new ArrayDeque<>(List.of(NodeIds.ObjectsFolder, NodeIds.BaseObjectType, NodeIds.Structure));
    while (!todo.isEmpty()) {
      for (ReferenceDescription child :
          client.browse(todo.remove(), BrowseDirection.Forward, NodeIds.HierarchicalReferences)) {
        NodeId id = client.local(child.getNodeId());
        if (id.getNamespaceIndex().intValue() >= Ids.TYPES && seen.add(id)) {
          todo.add(id);
          describe(client, id, child)
              .forEach(fact -> facts.add(id.toParseableString() + " " + fact));
        }
      }
    }
    return facts;
  }

  private static List<String> describe(Client client, NodeId id, ReferenceDescription node) {
    Function<AttributeId, Object> read = attribute -> client.read(id, attribute).value().value();
    var facts = new ArrayList<String>();
    String type = client.local(node.getTypeDefinition()).toParseableString();
    if (node.getNodeClass() == NodeClass.Variable) {
      facts.add(
          "%s of %s rank %s"
              .formatted(
                  type,
                  ((NodeId) read.apply(AttributeId.DataType)).toParseableString(),
                  read.apply(AttributeId.ValueRank)));
      if ((((Number) read.apply(AttributeId.AccessLevel)).intValue() & 2) != 0) {
        facts.add("writable");
      }
    } else {
      facts.add(node.getNodeClass() + " " + type);
    }
    if (node.getBrowseName().name().endsWith("Arguments")) {
      facts.add(
          Stream.of((Object[]) read.apply(AttributeId.Value))
              .map(encoded -> client.decode(encoded, Argument.class))
              .map(a -> member(a.getName(), a.getDataType(), a.getValueRank()))
              .toList()
              .toString());
    }
    if (node.getBrowseName().name().equals("OptionSetValues")) {
      var bits = (LocalizedText[]) read.apply(AttributeId.Value);
      IntStream.range(0, bits.length)
          .filter(bit -> bits[bit].text() != null)
          .forEach(bit -> facts.add("bit " + bit + " " + bits[bit].text()));
    }
    if (node.getNodeClass() == NodeClass.DataType) {
      var structure =
          client.decode(read.apply(AttributeId.DataTypeDefinition), StructureDefinition.class);
      facts.add(
          structure.getDefaultEncodingId().toParseableString()
              + " "
              + Stream.of(structure.getFields())
                  .map(f -> member(f.getName(), f.getDataType(), f.getValueRank()))
                  .toList());
    }
    return facts;
  }

  private static String member(String name, NodeId type, int rank) {
    return name + ":" + type.toParseableString() + (rank > 0 ? "[]" : "");
  }

  /** Every command with its flags, and how many arguments it needs. */
  static Set<String> commands() {
    var facts = new TreeSet<String>();
    commands("pacvar", CommandLine.Model.CommandSpec.forAnnotatedObject(Main.class), facts);
    return facts;
  }

  private static void commands(
      String name, CommandLine.Model.CommandSpec command, Set<String> facts) {
    facts.add(
        name
            + " needs "
            + command.requiredArgs().stream()
                .map(
                    a ->
                        a instanceof CommandLine.Model.OptionSpec o
                            ? o.longestName()
                            : "an argument")
                .sorted()
                .toList());
    for (CommandLine.Model.OptionSpec option : command.options()) {
      Stream.of(option.names())
          .forEach(flag -> facts.add(name + " " + flag + " takes " + option.arity().min()));
    }
    command
        .subcommands()
        .forEach((sub, line) -> commands(name + " " + sub, line.getCommandSpec(), facts));
  }
}
