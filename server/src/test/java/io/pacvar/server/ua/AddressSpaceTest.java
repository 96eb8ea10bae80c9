package io.pacvar.server.ua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.pacvar.model.Kind;
import io.pacvar.nodeset.Ids;
import io.pacvar.server.testing.Client;
import io.pacvar.server.testing.Served;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.enumerated.BrowseDirection;
import org.eclipse.milo.opcua.stack.core.types.enumerated.NodeClass;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.Argument;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowsePath;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowsePathResult;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseResult;
import org.eclipse.milo.opcua.stack.core.types.structured.EUInformation;
import org.eclipse.milo.opcua.stack.core.types.structured.Range;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.ReferenceDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.RelativePath;
import org.eclipse.milo.opcua.stack.core.types.structured.RelativePathElement;
import org.eclipse.milo.opcua.stack.core.types.structured.StructureDefinition;
import org.eclipse.milo.opcua.stack.core.types.structured.ViewDescription;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Crawls everything that a running server shows. */
class AddressSpaceTest {
  private static final String PLANT =
      Served.OPEN
          + """
      devices: [{name: rio, endpoint: "opc.tcp://127.0.0.1:1", security: None}]
      channels: [{type: AI, id: 1}, {type: AO, id: 1}, {type: DI, id: 1}, {type: DO, id: 1}]
      variables:
        - {name: Рівень, type: AI, id: 1, CHID: 1, area: Prod/T1, unit: "m³/h", LOENG: 50, HIENG: 0.1, description: Level}
        - {name: AO, type: AO, id: 2, CHID: 1, area: Prod, unit: furlongs}
        - {name: DI, type: DI, id: 3, CHID: 1}
        - {name: DO, type: DO, id: 4, CHID: 1}
      """;
  private static final Set<AttributeId> OPTIONAL =
      EnumSet.of(
          AttributeId.RolePermissions,
          AttributeId.UserRolePermissions,
          AttributeId.AccessRestrictions,
          AttributeId.AccessLevelEx,
          AttributeId.InverseName,
          AttributeId.DataTypeDefinition);

  private static Served served;
  private static Client client;
  private static final Map<NodeId, List<ReferenceDescription>> REFERENCES = new HashMap<>();
  private static final Map<NodeId, NodeClass> CLASSES = new HashMap<>();

  @BeforeAll
  static void crawl(@TempDir Path directory) {
    served = new Served(directory, PLANT);
    client = served.client();
    var due = new ArrayDeque<>(List.of(NodeIds.RootFolder));
    CLASSES.put(NodeIds.RootFolder, NodeClass.Object);
    while (!due.isEmpty()) {
      NodeId node = due.remove();
      REFERENCES.put(node, client.browse(node, BrowseDirection.Both, NodeId.NULL_VALUE));
      for (ReferenceDescription reference : REFERENCES.get(node)) {
        if (CLASSES.putIfAbsent(client.local(reference.getNodeId()), reference.getNodeClass())
            == null) {
          due.add(client.local(reference.getNodeId()));
        }
      }
    }
  }

  @AfterAll
  static void stop() {
    served.close();
  }

  private static List<ReferenceDescription> references(
      NodeId node, boolean forward, NodeId... types) {
    return REFERENCES.get(node).stream()
        .filter(r -> r.getIsForward() == forward && List.of(types).contains(r.getReferenceTypeId()))
        .toList();
  }

  private static List<ReferenceDescription> children(NodeId node) {
    return references(node, true, NodeIds.HasComponent, NodeIds.HasProperty, NodeIds.Organizes);
  }

  @Test
  void everyReferenceLeadsToANodeAndThoseOfOursLeadBack() {
    assertThat(REFERENCES)
        .hasSizeGreaterThan(5000)
        .containsKeys(
            Ids.plant("Рівень.STA.HI"),
            Ids.plant("Devices.rio.Connected"),
            Ids.plant("VARBUFOUT.MSG"));
    REFERENCES.forEach(
        (node, references) ->
            references.stream()
                .filter(
                    r ->
                        node.getNamespaceIndex().intValue() >= Ids.TYPES
                            && !Set.of(NodeIds.HasTypeDefinition, NodeIds.HasModellingRule)
                                .contains(r.getReferenceTypeId()))
                .forEach(
                    r ->
                        assertThat(
                                references(
                                    client.local(r.getNodeId()),
                                    !r.getIsForward(),
                                    r.getReferenceTypeId()))
                            .as("%s back to %s", r.getNodeId(), node)
                            .anyMatch(back -> back.getNodeId().equalTo(node))));
  }

  @Test
  void everyAttributeOfEveryNodeCanBeRead() throws UaException {
    List<ReadValueId> all =
        CLASSES.entrySet().stream()
            .flatMap(
                node ->
                    AttributeId.getAttributes(node.getValue()).stream()
                        .filter(
                            a ->
                                !OPTIONAL.contains(a)
                                    && !(a == AttributeId.Value
                                        && node.getValue() == NodeClass.VariableType))
                        .map(a -> Client.id(node.getKey(), a)))
            .toList();
    var unreadable = new ArrayList<String>();
    for (int start = 0; start < all.size(); start += 2000) {
      List<ReadValueId> some = all.subList(start, Math.min(all.size(), start + 2000));
      DataValue[] values = client.milo.read(0, TimestampsToReturn.Both, some).getResults();
      for (int i = 0; i < values.length; i++) {
        if (values[i].statusCode().isBad()) {
          unreadable.add(
              some.get(i).getNodeId().toParseableString()
                  + "/"
                  + some.get(i).getAttributeId()
                  + " "
                  + Client.name(values[i].statusCode()));
        }
      }
    }
    assertThat(unreadable).isEmpty();
  }

  @Test
  void everyInstanceHasTheMandatoryChildrenOfItsType() {
    var missing = new ArrayList<String>();
    var due = new ArrayDeque<>(List.of(NodeIds.ObjectsFolder));
    for (var seen = new HashSet<NodeId>(); !due.isEmpty(); ) {
      NodeId node = due.remove();
      children(node).stream()
          .map(r -> client.local(r.getNodeId()))
          .filter(seen::add)
          .forEach(due::add);
      for (List<ReferenceDescription> types = references(node, true, NodeIds.HasTypeDefinition);
          !types.isEmpty(); ) {
        NodeId type = client.local(types.get(0).getNodeId());
        findMissing(node, type, missing);
        types = references(type, false, NodeIds.HasSubtype);
      }
    }
    assertThat(missing).isEmpty();
  }

  private static void findMissing(NodeId instance, NodeId declaration, List<String> missing) {
    for (ReferenceDescription child : children(declaration)) {
      NodeId declared = client.local(child.getNodeId());
      if (references(declared, true, NodeIds.HasModellingRule).stream()
          .anyMatch(rule -> rule.getNodeId().equalTo(NodeIds.ModellingRule_Mandatory))) {
        children(instance).stream()
            .filter(r -> r.getBrowseName().equals(child.getBrowseName()))
            .findFirst()
            .ifPresentOrElse(
                found -> findMissing(client.local(found.getNodeId()), declared, missing),
                () ->
                    missing.add(
                        instance.toParseableString() + " lacks " + child.getBrowseName().name()));
      }
    }
  }

  @Test
  void theNodeSetFileHoldsExactlyTheTypesThatTheServerShows() throws Exception {
    NodeList elements =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new File("../nodeset/Pacvar.NodeSet2.xml"))
            .getElementsByTagName("*");
    var inFile = new HashSet<NodeId>();
    for (int i = 0; i < elements.getLength(); i++) {
      Element element = (Element) elements.item(i);
      if (element.hasAttribute("NodeId")) {
        inFile.add(compare(element));
      }
    }
    assertThat(inFile)
        .containsExactlyInAnyOrderElementsOf(
            CLASSES.keySet().stream()
                .filter(id -> id.getNamespaceIndex().intValue() == Ids.TYPES)
                .toList());
  }

  private static NodeId onServer(String inFile) {
    return NodeId.parse(inFile.replace("ns=1;", "ns=" + Ids.TYPES + ";"));
  }

  private static List<Element> below(Element element, String tag) {
    NodeList found = element.getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }

  private static NodeId compare(Element element) {
    NodeId id = onServer(element.getAttribute("NodeId"));
    Function<AttributeId, Object> read = attribute -> client.read(id, attribute).value().value();
    QualifiedName name = (QualifiedName) read.apply(AttributeId.BrowseName);
    assertThat("UA" + CLASSES.get(id)).isEqualTo(element.getTagName());
    assertThat((name.namespaceIndex().intValue() == Ids.TYPES ? "1:" : "") + name.name())
        .isEqualTo(element.getAttribute("BrowseName"));
    assertThat(((LocalizedText) read.apply(AttributeId.Description)).text())
        .isEqualTo(
            below(element, "Description").stream()
                .findFirst()
                .map(Element::getTextContent)
                .orElse(null));
    assertThat(
            REFERENCES.get(id).stream()
                .filter(r -> !children(id).contains(r))
                .map(
                    r ->
                        List.of(
                            r.getReferenceTypeId(), r.getIsForward(), client.local(r.getNodeId()))))
        .containsExactlyInAnyOrderElementsOf(
            below(element, "Reference").stream()
                .map(
                    r ->
                        List.of(
                            onServer(r.getAttribute("ReferenceType")),
                            !r.hasAttribute("IsForward"),
                            onServer(r.getTextContent())))
                .toList());
    if (CLASSES.get(id) == NodeClass.DataType) {
      assertThat(
              Stream.of(
                      client
                          .decode(
                              read.apply(AttributeId.DataTypeDefinition), StructureDefinition.class)
                          .getFields())
                  .map(f -> f.getName() + f.getDataType()))
          .containsExactlyElementsOf(
              below(element, "Field").stream()
                  .map(f -> f.getAttribute("Name") + onServer(f.getAttribute("DataType")))
                  .toList());
    } else if (CLASSES.get(id) == NodeClass.Variable) {
      assertThat(read.apply(AttributeId.DataType))
          .isEqualTo(onServer(element.getAttribute("DataType")));
      assertThat(read.apply(AttributeId.ValueRank))
          .isEqualTo(element.hasAttribute("ValueRank") ? 1 : -1);
      assertThat(read.apply(AttributeId.AccessLevel))
          .isEqualTo(ubyte(element.hasAttribute("AccessLevel") ? 3 : 1));
      Object value = read.apply(AttributeId.Value);
      Stream<Object> shown =
          value instanceof Object[] array ? Stream.of(array) : Stream.ofNullable(value);
      assertThat(
              shown
                  .map(
                      v ->
                          v instanceof LocalizedText text
                              ? text
                              : client.decode(v, Argument.class).getDescription())
                  .map(LocalizedText::text)
                  .filter(Objects::nonNull))
          .containsExactlyElementsOf(
              below(element, "uax:Text").stream().map(Element::getTextContent).toList());
    }
    return id;
  }

  @Test
  void valHasItsRangeAndItsUneceUnit() {
    assertThat(client.decode(client.value("Рівень.VAL.EURange"), Range.class))
        .isEqualTo(new Range(0.1, 50.0));
    EUInformation unit =
        client.decode(client.value("Рівень.VAL.EngineeringUnits"), EUInformation.class);
    assertThat(unit.getUnitId()).isEqualTo('M' << 16 | 'Q' << 8 | 'H');
    assertThat(unit.getDisplayName().text()).isEqualTo("m³/h");
    assertThat(
            client.decode(client.value("AO.VAL.EngineeringUnits"), EUInformation.class).getUnitId())
        .isEqualTo(-1);
  }

  @ParameterizedTest
  @CsvSource({
    "3:Plant/3:Prod/3:T1/3:Рівень/2:VAL/0:EURange, Рівень.VAL.EURange",
    "3:Plant/3:Channels/3:CHAI.1/2:RAW, CHAI.1.RAW",
    "3:Plant/3:Devices/3:rio, Devices.rio",
    "3:Plant/3:PLC/2:CNTALM, PLC.CNTALM",
    "3:Plant/3:Buffers/3:VARBUF, VARBUF",
    "3:Plant/3:Рівень, Bad_NoMatch",
    "3:Plant/2:Prod, Bad_NoMatch",
    "3:Plant/3:, Bad_BrowseNameInvalid"
  })
  void aBrowsePathLeadsToOneNode(String path, String expected) throws UaException {
    RelativePathElement[] steps =
        Stream.of(path.split("/", -1))
            .map(
                step ->
                    new RelativePathElement(
                        NodeIds.HierarchicalReferences,
                        false,
                        true,
                        new QualifiedName(step.charAt(0) - '0', step.substring(2))))
            .toArray(RelativePathElement[]::new);
    BrowsePathResult result =
        client.milo.translateBrowsePaths(
                List.of(new BrowsePath(NodeIds.ObjectsFolder, new RelativePath(steps))))
            .getResults()[0];
    assertThat(
            result.getStatusCode().isBad()
                ? Stream.<Object>of(Client.name(result.getStatusCode()))
                : Stream.of(result.getTargets()).map(t -> t.getTargetId().getIdentifier()))
        .containsExactly(expected);
  }

  @Test
  void browsingPagesAndAnswersEachNodeOfABatch() throws UaException {
    Function<NodeId, BrowseDescription> of =
        type ->
            new BrowseDescription(
                Ids.plant("AO"),
                BrowseDirection.Forward,
                type,
                true,
                uint(NodeClass.Method.getValue()),
                uint(63));
    BrowseResult[] results =
        client
            .milo
            .browse(
                new ViewDescription(NodeId.NULL_VALUE, DateTime.NULL_VALUE, uint(0)),
                uint(10),
                List.of(
                    of.apply(NodeIds.Server),
                    of.apply(NodeIds.Aggregates),
                    of.apply(NodeIds.HasComponent)))
            .getResults();
    assertThat(Stream.of(results).map(r -> Client.name(r.getStatusCode())))
        .containsExactly("Bad_ReferenceTypeIdInvalid", "Good", "Good");
    BrowseResult rest =
        client.milo.browseNext(false, List.of(results[1].getContinuationPoint())).getResults()[0];
    assertThat(results[1].getReferences().length + rest.getReferences().length)
        .isEqualTo(Kind.AO.variableTable().methods().size());
    client.milo.browseNext(true, List.of(results[2].getContinuationPoint()));
    assertThat(
            Client.name(
                client
                    .milo
                    .browseNext(false, List.of(results[2].getContinuationPoint()))
                    .getResults()[0]
                    .getStatusCode()))
        .isEqualTo("Bad_ContinuationPointInvalid");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "AO.",
        "AO.NOPE",
        "AO.OPTR1",
        "CHAI.01.RAW",
        "CHAI.2",
        "CHAI.-1",
        "CHAI",
        "Devices.nope",
        "ao.VAL",
        ""
      })
  void aNameThatIsNearlyRightIsUnknown(String name) {
    assertThat(client.status(name)).isEqualTo("Bad_NodeIdUnknown");
  }
}
