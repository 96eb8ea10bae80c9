package io.pacvar.server.field;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.pacvar.model.FieldType;
import io.pacvar.model.Signal;
import io.pacvar.server.Csv;
import io.pacvar.server.Failure;
import io.pacvar.server.Texts;
import io.pacvar.server.plant.DeviceSettings;
import io.pacvar.server.plant.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.OpcUaDataType;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.UaSerializationException;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.BrowseDirection;
import org.eclipse.milo.opcua.stack.core.types.enumerated.BrowseResultMask;
import org.eclipse.milo.opcua.stack.core.types.enumerated.NodeClass;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseNextRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseNextResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseResult;
import org.eclipse.milo.opcua.stack.core.types.structured.EUInformation;
import org.eclipse.milo.opcua.stack.core.types.structured.Range;
import org.eclipse.milo.opcua.stack.core.types.structured.ReferenceDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.ViewDescription;
import org.jspecify.annotations.Nullable;

/** Browses a device and writes its Boolean and numeric variables as a tag list. */
public final class Discovery {
  private static final int MAX_DEPTH = 32;
  private static final int MAX_NODES = 500_000;
  private static final int MAX_TAGS = 0xFFFF;

  private static final int BROWSE_BATCH = 20;
  private static final List<String> HEADER =
      List.of(
          "NAME",
          "TYPE",
          "ID",
          "CHID",
          "AREA",
          "DESCRIPTION",
          "UNIT",
          "LOENG",
          "HIENG",
          "DEV",
          "NODE",
          "SIGNAL",
          "WRITABLE");

  /** A node met on the way, with the names of those above it. */
  private record Found(
      NodeId id, String name, List<String> above, Map<String, NodeId> properties) {}

  private final DeviceSession session;
  private final Consumer<String> remarks;
  private final Set<String> names = new HashSet<>();

  private Discovery(DeviceSession session, Consumer<String> remarks) {
    this.session = session;
    this.remarks = remarks;
  }

  /** The way that the device was reached, and the lines of the list. */
  public record Result(DeviceSettings device, List<String> lines) {}

  /**
   * Connects in the first of the ways that the device offers. Every tag is written as an input,
   * since only the user knows what is safe to drive.
   */
  public static Result run(
      List<DeviceSettings> ways, Connector connector, Consumer<String> remarks) {
    DeviceSettings device = ways.get(0);
    try (DeviceSession session = connector.connect(device)) {
      var discovery = new Discovery(session, remarks);
      return new Result(device, discovery.describe(discovery.browse(), device.name()));
    } catch (UaException e) {
      if (ways.size() > 1 && e.getStatusCode().value() == StatusCodes.Bad_SecurityPolicyRejected) {
        return run(ways.subList(1, ways.size()), connector, remarks);
      }
      throw new Failure("cannot browse " + device.endpoint() + ": " + Signals.describe(e), e);
    }
  }

  private List<Found> browse() throws UaException {
    var variables = new ArrayList<Found>();
    var seen = new HashSet<>(Set.of(NodeIds.ObjectsFolder));
    List<Found> level = List.of(new Found(NodeIds.ObjectsFolder, "", List.of(), new HashMap<>()));
    for (int depth = 0; depth < MAX_DEPTH && !level.isEmpty() && seen.size() < MAX_NODES; depth++) {
      var next = new ArrayList<Found>();
      for (int start = 0; start < level.size() && seen.size() < MAX_NODES; start += BROWSE_BATCH) {
        List<Found> parents = level.subList(start, Math.min(level.size(), start + BROWSE_BATCH));
        List<BrowseResult> results = session.inBatches(parents, this::browse);
        for (int i = 0; i < parents.size(); i++) {
          Found parent = parents.get(i);
          List<String> above =
              depth == 0
                  ? List.of()
                  : Stream.concat(parent.above().stream(), Stream.of(parent.name())).toList();
          for (ReferenceDescription child : all(results.get(i))) {
            NodeId id = child.getNodeId().isLocal() ? session.resolve(child.getNodeId()) : null;
            String name = requireNonNullElse(child.getBrowseName().name(), "");
            if (id != null && child.getReferenceTypeId().equals(NodeIds.HasProperty)) {
              parent.properties().put(name, id);
            } else if (id != null && id.getNamespaceIndex().intValue() != 0 && seen.add(id)) {
              var found = new Found(id, name, above, new HashMap<>());
              next.add(found);
              if (child.getNodeClass() == NodeClass.Variable) {
                variables.add(found);
              }
            }
          }
        }
      }
      level = next;
    }
    if (!level.isEmpty()) {
      remarks.accept(
          "warning: stopped at "
              + MAX_NODES
              + " nodes or "
              + MAX_DEPTH
              + " levels; the list is not complete");
    }
    return variables;
  }

  private BrowseResult @Nullable [] browse(List<Found> nodes) throws UaException {
    UInteger classes = uint(NodeClass.Object.getValue() | NodeClass.Variable.getValue());
    return session
        .send(
            new BrowseRequest(
                session.header(),
                new ViewDescription(NodeId.NULL_VALUE, DateTime.NULL_VALUE, uint(0)),
                uint(0),
                nodes.stream()
                    .map(
                        node ->
                            new BrowseDescription(
                                node.id(),
                                BrowseDirection.Forward,
                                NodeIds.HierarchicalReferences,
                                true,
                                classes,
                                uint(BrowseResultMask.All.getValue())))
                    .toArray(BrowseDescription[]::new)),
            BrowseResponse.class)
        .getResults();
  }

  private List<ReferenceDescription> all(BrowseResult first) throws UaException {
    var references = new ArrayList<ReferenceDescription>();
    for (BrowseResult page = first; ; ) {
      if (page.getStatusCode().isBad()) {
        remarks.accept(
            "warning: a node could not be browsed ("
                + Signals.name(page.getStatusCode())
                + "); the list may not be complete");
      }
      Collections.addAll(
          references, requireNonNullElse(page.getReferences(), new ReferenceDescription[0]));
      if (page.getContinuationPoint().isNullOrEmpty() || references.size() > MAX_NODES) {
        return references;
      }
      page =
          requireNonNull(
              session
                  .send(
                      new BrowseNextRequest(
                          session.header(), false, new ByteString[] {page.getContinuationPoint()}),
                      BrowseNextResponse.class)
                  .getResults())[0];
    }
  }

  private List<String> describe(List<Found> variables, String device) throws UaException {
    List<NodeId> ids = variables.stream().map(Found::id).toList();
    List<DataValue> values = session.read(ids, AttributeId.Value);
    List<DataValue> types = session.read(ids, AttributeId.DataType);
    List<DataValue> ranks = session.read(ids, AttributeId.ValueRank);
    List<DataValue> access = session.read(ids, AttributeId.UserAccessLevel);
    List<DataValue> descriptions = session.read(ids, AttributeId.Description);
    List<DataValue> ranges = property(variables, "EURange");
    List<DataValue> units = property(variables, "EngineeringUnits");

    var lines = new ArrayList<>(List.of(Csv.row(HEADER)));
    for (int i = 0; i < variables.size() && lines.size() <= MAX_TAGS; i++) {
      Object value = values.get(i).value().value();
      OpcUaDataType type = Signals.scalarType(types.get(i));
      boolean scalar = ranks.get(i).value().value() instanceof Integer rank && rank < 0;
      if (value == null
          ? type == null || !scalar
          : !(value instanceof Number || value instanceof Boolean)) {
        continue;
      }
      boolean discrete = value instanceof Boolean || type == OpcUaDataType.Boolean;
      Range range =
          structure(ranges.get(i)) instanceof Range r && !discrete && isUsable(r) ? r : null;
      String unit =
          structure(units.get(i)) instanceof EUInformation information
              ? text(information.getDisplayName())
              : "";
      boolean writable =
          access.get(i).value().value() instanceof Number level && (level.intValue() & 2) != 0;
      Found found = variables.get(i);
      String id = Integer.toString(lines.size());
      lines.add(
          Csv.row(
              List.of(
                  uniqueName(found),
                  discrete ? "DI" : "AI",
                  id,
                  id,
                  area(found),
                  text(descriptions.get(i).value().value()),
                  unit,
                  range == null ? "" : FieldType.FLOAT.format(range.getLow()),
                  range == null ? "" : FieldType.FLOAT.format(range.getHigh()),
                  device,
                  address(found.id()),
                  discrete ? "" : Signal.ENGINEERING.label(),
                  writable ? "yes" : "no")));
    }
    if (lines.size() > MAX_TAGS) {
      remarks.accept(
          "warning: a plant holds " + MAX_TAGS + " variables at most; the rest are left out");
    }
    return lines;
  }

  private static boolean isUsable(Range range) {
    return FieldType.FLOAT.fits(range.getLow())
        && FieldType.FLOAT.fits(range.getHigh())
        && range.getLow().floatValue() != range.getHigh().floatValue();
  }

  private List<DataValue> property(List<Found> variables, String name) throws UaException {
    Iterator<DataValue> read =
        session
            .read(
                variables.stream()
                    .flatMap(v -> Stream.ofNullable(v.properties().get(name)))
                    .toList(),
                AttributeId.Value)
            .iterator();
    return variables.stream()
        .map(
            v -> v.properties().containsKey(name) ? read.next() : new DataValue(Variant.NULL_VALUE))
        .toList();
  }

  private @Nullable Object structure(DataValue value) {
    try {
      return value.value().value() instanceof ExtensionObject encoded && !encoded.isNull()
          ? session.decode(encoded)
          : null;
    } catch (UaSerializationException notStandard) {
      return null;
    }
  }

  private static String text(@Nullable Object value) {
    return value instanceof LocalizedText localized
        ? Texts.printable(Texts.shorten(requireNonNullElse(localized.text(), ""), 500))
        : "";
  }

  private static String clean(String name) {
    String word =
        Texts.shorten(name, 50).replaceAll("[^\\p{L}\\p{N}]+", "_").replaceAll("^_|_$", "");
    return word.isEmpty() || Names.isReserved(word) ? word + "_" : word;
  }

  private static String area(Found found) {
    return found.above().stream()
        .limit(Names.MAX_AREA_DEPTH)
        .map(Discovery::clean)
        .collect(Collectors.joining("/"));
  }

  private String uniqueName(Found found) {
    String plain = clean(found.name());
    String base =
        names.contains(plain) && !found.above().isEmpty()
            ? clean(found.above().get(found.above().size() - 1)) + "_" + plain
            : plain;
    String name = base;
    for (int n = 2; !names.add(name); n++) {
      name = base + "_" + n;
    }
    return name;
  }

  /** The NodeId by namespace URI, which outlives a renumbering. */
  private String address(NodeId id) {
    int index = id.getNamespaceIndex().intValue();
    String text = id.toParseableString();
    if (index >= session.namespaces().size()) {
      return text;
    }
    return "nsu="
        + session.namespaces().get(index).replace("%", "%25").replace(";", "%3B")
        + text.substring(text.indexOf(';'));
  }
}
