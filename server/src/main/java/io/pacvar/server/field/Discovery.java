package io.pacvar.server.field;

import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.TimeUnit.SECONDS;

import io.pacvar.model.FieldType;
import io.pacvar.model.Signal;
import io.pacvar.server.Csv;
import io.pacvar.server.Failure;
import io.pacvar.server.Texts;
import io.pacvar.server.plant.DeviceSettings;
import io.pacvar.server.plant.Names;
import io.pacvar.server.plant.Part;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.UaStructuredType;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.structured.EUInformation;
import org.eclipse.milo.opcua.stack.core.types.structured.Range;
import org.eclipse.milo.opcua.stack.core.util.Lists;
import org.jspecify.annotations.Nullable;

/** Browses a device and writes every number and Boolean that can be wired as a tag list. */
public final class Discovery {
  /** The environment variable that holds the password. */
  public static final String PASSWORD_VARIABLE = "PACVAR_DEVICE_PASSWORD";

  private static final int MAX_TAGS = 0xFFFF;
  private static final int MAX_ATTEMPTS = 40;
  private static final int VARIABLES_AT_A_TIME = 500;
  private static final long PROGRESS_NANOS = SECONDS.toNanos(2);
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
          "WRITABLE",
          "INDEX",
          "MEMBER");

  /** What a variable says of itself. */
  private record Facts(
      ObjectWalker.Found node,
      DataValue value,
      Layout layout,
      boolean scalar,
      DataValue access,
      String description,
      @Nullable Range range,
      String unit) {}

  private record Row(Facts facts, List<Part.Step> path, boolean discrete) {}

  /** The way that the device was reached, and the lines of the list. */
  public record Result(DeviceSettings device, List<String> lines) {}

  /** How the list names its nodes. */
  public enum NodeNames {
    NODE_IDS,
    BROWSE_PATHS
  }

  private final DeviceSession session;
  private final NodeNames nodeNames;
  private final Consumer<String> remarks;
  private final SkippedNodes omissions = new SkippedNodes();
  private final List<Row> rows = new ArrayList<>();
  private long toldAt = System.nanoTime();

  private Discovery(DeviceSession session, NodeNames nodeNames, Consumer<String> remarks) {
    this.nodeNames = nodeNames;
    this.session = session;
    this.remarks = remarks;
  }

  /**
   * Connects in the first of the ways that the device offers. Every tag is written as an input,
   * since only the user knows what is safe to drive.
   */
  public static Result run(
      List<DeviceSettings> ways, Connector connector, Consumer<String> remarks) {
    return run(ways, connector, NodeNames.NODE_IDS, remarks);
  }

  public static Result run(
      List<DeviceSettings> ways,
      Connector connector,
      NodeNames nodeNames,
      Consumer<String> remarks) {
    DeviceSettings device = ways.get(0);
    var learned = new LearnedLimits();
    for (int attempt = 1; ; attempt++) {
      int lessons = learned.lessons();
      try (DeviceSession session = connector.connect(device, learned, RemedyWording.FLAGS)) {
        return new Result(device, new Discovery(session, nodeNames, remarks).list());
      } catch (UaException e) {
        if (ways.size() > 1
            && e.getStatusCode().value() == StatusCodes.Bad_SecurityPolicyRejected) {
          return run(ways.subList(1, ways.size()), connector, nodeNames, remarks);
        }
        if (learned.lessons() == lessons || attempt == MAX_ATTEMPTS) {
          throw new Failure(
              "cannot browse " + device.endpoint() + ": " + UaFailure.of(e).text(), e);
        }
      }
    }
  }

  private List<String> list() throws UaException {
    List<ObjectWalker.Found> variables = new ObjectWalker(session, omissions).run(this::progress);
    var types = new TypeDefinitions(session);
    int done = 0;
    for (List<ObjectWalker.Found> some : Lists.partition(variables, VARIABLES_AT_A_TIME).toList()) {
      read(some, types).forEach(this::add);
      done += some.size();
      progress("Reading: " + done + " of " + variables.size() + " variables");
    }
    omissions.tell(remarks);
    long writeOnly =
        rows.stream()
            .filter(row -> !ValueConverter.allows(row.facts().access(), ValueConverter.READ))
            .count();
    if (writeOnly > 0) {
      remarks.accept(
          "notice: "
              + writeOnly
              + " row(s) have 'only' under WRITABLE, and cannot be read; make them DO or AO, or remove them");
    }
    adviseOnNodeNames();
    List<String> names = TagNames.unique(rows.stream().map(Discovery::name).toList());
    var lines = new ArrayList<>(List.of(Csv.row(HEADER)));
    for (int i = 0; i < rows.size(); i++) {
      lines.add(line(rows.get(i), names.get(i), Integer.toString(i + 1)));
    }
    return lines;
  }

  private void adviseOnNodeNames() {
    List<ObjectWalker.Found> nodes =
        rows.stream().map(row -> row.facts().node()).distinct().toList();
    if (nodeNames == NodeNames.BROWSE_PATHS) {
      long pathless = nodes.stream().filter(node -> node.browsePath().isEmpty()).count();
      if (pathless > 0) {
        remarks.accept(
            "notice: "
                + pathless
                + " node(s) have no browse path of their own, and are listed by NodeId");
      }
    } else if (nodes.stream().anyMatch(node -> !(node.id.getIdentifier() instanceof String))) {
      remarks.accept(
          "notice: some NodeIds are not names, and a device may draw those anew at each start or download, as 4diac FORTE does; if this one does, add --paths");
    }
  }

  private void progress(String line) {
    if (System.nanoTime() - toldAt > PROGRESS_NANOS) {
      toldAt = System.nanoTime();
      remarks.accept(line);
    }
  }

  private List<Facts> read(List<ObjectWalker.Found> variables, TypeDefinitions types)
      throws UaException {
    List<NodeId> ids = variables.stream().map(found -> found.id).toList();
    List<DataValue> values = session.read(ids, AttributeId.Value);
    List<DataValue> dataTypes = session.read(ids, AttributeId.DataType);
    List<DataValue> ranks = session.read(ids, AttributeId.ValueRank);
    List<DataValue> access = session.read(ids, AttributeId.UserAccessLevel);
    List<DataValue> descriptions = session.read(ids, AttributeId.Description);
    List<Optional<UaStructuredType>> ranges = property(variables, "EURange");
    List<Optional<UaStructuredType>> units = property(variables, "EngineeringUnits");
    var facts = new ArrayList<Facts>();
    for (int i = 0; i < ids.size(); i++) {
      facts.add(
          new Facts(
              variables.get(i),
              values.get(i),
              types.ofNode(dataTypes.get(i), values.get(i).value().value()),
              ranks.get(i).value().value() instanceof Integer rank && rank < 0,
              access.get(i),
              text(descriptions.get(i).value().value()),
              ranges.get(i).orElse(null) instanceof Range range && isUsable(range) ? range : null,
              units.get(i).orElse(null) instanceof EUInformation unit
                  ? text(unit.getDisplayName())
                  : ""));
    }
    return facts;
  }

  private List<Optional<UaStructuredType>> property(List<ObjectWalker.Found> variables, String name)
      throws UaException {
    Iterator<DataValue> read =
        session
            .read(
                variables.stream().flatMap(v -> Stream.ofNullable(v.properties.get(name))).toList(),
                AttributeId.Value)
            .iterator();
    return variables.stream()
        .map(
            v ->
                Optional.ofNullable(
                    v.properties.containsKey(name)
                        ? DeviceSession.decode(read.next().value().value())
                        : null))
        .toList();
  }

  private void add(Facts facts) {
    Object value = facts.value().value().value();
    StatusCode status = facts.value().statusCode();
    if (!ValueConverter.allows(facts.access(), ValueConverter.READ)
        && !ValueConverter.allows(facts.access(), ValueConverter.WRITE)) {
      omissions.add(
          "this user may not read it; allow that on the device, or try --user",
          facts.node().path());
    } else if (value != null) {
      add(facts, new NodeValue(value, facts.layout()), List.of());
    } else if (facts.scalar() && ValueConverter.zero(facts.layout()) != null) {
      add(facts, new NodeValue(ValueConverter.zero(facts.layout()), facts.layout()), List.of());
    } else if (ValueConverter.isUnreadable(status)
        && ValueConverter.allows(facts.access(), ValueConverter.WRITE)) {
      omissions.add(
          "it can only be written, and is no single number or Boolean; add output rows for its elements by hand",
          facts.node().path());
    } else if (facts.node().inside.isEmpty()) {
      omissions.add(
          status.isBad()
              ? ValueConverter.refusedBy(status).problem()
              : "it has no value, and is not declared a single number or Boolean; discover again when it has one",
          facts.node().path());
    }
  }

  /** A part that has a node of its own is listed under that. */
  private void add(Facts facts, NodeValue contents, List<Part.Step> path) {
    Set<String> inside = path.isEmpty() ? facts.node().inside : Set.of();
    Supplier<String> place = () -> (facts.node().path() + " " + Part.text(path)).strip();
    try {
      Object found = contents.get(path);
      if (path.size() == Part.MAX_STEPS
          && (found instanceof NodeValue.Members || found instanceof NodeValue.Elements)) {
        omissions.add("nested more than " + Part.MAX_STEPS + " deep", place.get());
      } else if (found instanceof NodeValue.Members structure) {
        structure.byName().keySet().stream()
            .filter(name -> !inside.contains(name))
            .forEach(name -> add(facts, contents, plus(path, new Part.Member(name))));
      } else if (found instanceof NodeValue.Elements array) {
        boolean covered =
            !inside.isEmpty()
                && (inside.size() >= array.items().size()
                    || inside.size() == array.dimensions().get(0));
        if (array.items().isEmpty()) {
          omissions.add("an empty array; discover again when it has elements", place.get());
        }
        for (int i = 0; !covered && i < array.items().size(); i++) {
          add(facts, contents, plus(path, new Part.Element(array.index(i))));
        }
      } else if (!(found instanceof Number || found instanceof Boolean)) {
        omissions.add(
            found == null
                ? "an optional member that is absent"
                : "a " + found.getClass().getSimpleName() + ", which no channel can hold",
            place.get());
      } else if (rows.size() == MAX_TAGS) {
        omissions.add(
            "a plant holds " + MAX_TAGS + " variables at most; expose fewer on the device",
            place.get());
      } else {
        rows.add(new Row(facts, path, found instanceof Boolean));
      }
    } catch (UnusableValue e) {
      if (inside.isEmpty()) {
        omissions.add(e.problem(), place.get());
      }
    }
  }

  private static List<Part.Step> plus(List<Part.Step> path, Part.Step step) {
    return Stream.concat(path.stream(), Stream.of(step)).toList();
  }

  /** What is inside a variable bears that variable's name. */
  private static TagNames.Name name(Row row) {
    List<ObjectWalker.Found> lineage = row.facts().node().lineage();
    var words = new ArrayList<>(lineage.stream().map(node -> node.name).toList());
    row.path()
        .forEach(
            step ->
                words.add(
                    step instanceof Part.Member member
                        ? member.name()
                        : Part.indexText(((Part.Element) step).index())));
    return new TagNames.Name(
        words, words.size() - (int) lineage.stream().takeWhile(node -> !node.variable).count());
  }

  private String line(Row row, String name, String id) {
    Facts facts = row.facts();
    List<Part.Step> path = row.path();
    List<ObjectWalker.Found> lineage = facts.node().lineage();
    String area =
        lineage.stream()
            .limit(Math.min(Names.MAX_AREA_DEPTH, lineage.size() - (path.isEmpty() ? 1 : 0)))
            .map(node -> TagNames.clean(node.name))
            .collect(Collectors.joining("/"));
    Range range = row.discrete() ? null : facts.range();
    String index =
        !path.isEmpty() && path.get(0) instanceof Part.Element element
            ? Part.indexText(element.index())
            : "";
    return Csv.row(
        List.of(
            name,
            row.discrete() ? "DI" : "AI",
            id,
            id,
            area,
            facts.description(),
            facts.unit(),
            range == null ? "" : FieldType.FLOAT.format(range.getLow()),
            range == null ? "" : FieldType.FLOAT.format(range.getHigh()),
            session.device.name(),
            address(facts.node()),
            row.discrete() ? "" : Signal.ENGINEERING.label(),
            !ValueConverter.allows(facts.access(), ValueConverter.READ)
                ? "only"
                : ValueConverter.allows(facts.access(), ValueConverter.WRITE) ? "yes" : "no",
            index,
            Part.text(path.subList(index.isEmpty() ? 0 : 1, path.size()))));
  }

  private static boolean isUsable(Range range) {
    return FieldType.FLOAT.fits(range.getLow())
        && FieldType.FLOAT.fits(range.getHigh())
        && range.getLow().floatValue() != range.getHigh().floatValue();
  }

  private static String text(@Nullable Object value) {
    return value instanceof LocalizedText localized
        ? Texts.printable(Texts.shorten(requireNonNullElse(localized.text(), ""), 500))
        : "";
  }

  private String address(ObjectWalker.Found node) {
    String path = nodeNames == NodeNames.BROWSE_PATHS ? node.browsePath() : "";
    return path.isEmpty() ? address(node.id) : path;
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
