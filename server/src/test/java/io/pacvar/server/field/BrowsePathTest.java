package io.pacvar.server.field;

import static org.assertj.core.api.Assertions.assertThat;

import io.pacvar.server.internal.NodePath;
import io.pacvar.server.testing.Cli;
import io.pacvar.server.testing.Client;
import io.pacvar.server.testing.MockPlc;
import io.pacvar.server.testing.Served;
import io.pacvar.server.testing.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseRequest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class BrowsePathTest {
  @TempDir Path directory;
  private final MockPlc plc = new MockPlc();
  private Served served;

  @AfterEach
  void unplug() {
    if (served != null) {
      served.close();
    }
    plc.close();
  }

  private void add(String id, int namespace, String name, float value) {
    plc.add(id, value).setBrowseName(new QualifiedName(namespace, name));
  }

  /** A variable V0, V1... for each type and path. */
  private Client serve(String policy, String... typesAndPaths) {
    var rows = new StringBuilder("NAME,TYPE,ID,DEV,NODE,SIGNAL\n");
    for (int i = 0; i < typesAndPaths.length; i += 2) {
      rows.append(
          "V%d,%s,%d,plc,%s,engineering\n"
              .formatted(i / 2, typesAndPaths[i], i + 1, typesAndPaths[i + 1]));
    }
    Client.attempt(() -> Files.writeString(directory.resolve("tags.csv"), rows));
    served = new Served(directory, plant(policy));
    return served.client();
  }

  private String plant(String policy) {
    return Served.OPEN
        + "outputs: {onReconnect: %s}\ntags: tags.csv\ndevices: [{name: plc, endpoint: \"%s\", security: None}]"
            .formatted(policy, plc.url());
  }

  @Test
  void aPathThatIsMissingOrAmbiguousFailsItsChannelAloneAndSaysWhy() {
    add("a", 1, "Level", 1);
    add("b", 2, "Level", 2);
    add("c", 2, "Twin", 3);
    add("d", 2, "Twin", 4);
    Client client =
        serve(
            "adopt",
            "AI",
            "/Objects/{urn:test:plc}Level",
            "AI",
            "/Objects/Level",
            "AI",
            "/Objects/Twin",
            "AI",
            "/Objects/Late/X");
    client.awaitValue("V0.VAL", 2);
    Map.of(
            3,
            "write the step as one of {",
            5,
            "in one namespace; give the NodeId",
            7,
            "/Objects has no 'Late', but")
        .forEach(
            (id, why) ->
                assertThat(client.value("CHAI." + id + ".LastError")).asString().contains(why));
    assertThat(client.status("V1.VAL")).isEqualTo("Bad_ConfigurationError");
    plc.add("Late", 0f);
    plc.add("Late/X", 7f);
    client.awaitValue("V3.VAL", 7);
    assertThat(client.number("Devices.plc.Reconnects")).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"adopt", "rewrite"})
  void toAnOutputAPathThatLeadsToAnotherNodeIsAReconnect(String policy) {
    add("old", 2, "Valve", 0);
    Client client = serve(policy, "AO", "/Objects/Valve");
    client.awaitStatus("V0.VAL", "Good");
    client.set("V0.VAL", 40);
    client.awaitValue("V0.ACTUAL", 40);
    // As after a download: the old NodeId lives on, as another signal.
    plc.node("old").setBrowseName(new QualifiedName(2, "Heater"));
    add("new", 2, "Valve", 10);
    if (policy.equals("adopt")) {
      client.awaitValue("V0.VAL", 10);
      assertThat(plc.writes()).containsExactly("old");
    } else {
      Wait.until(() -> assertThat(plc.get("new")).isEqualTo(40f));
      assertThat(plc.writes()).containsExactly("old", "new");
    }
    client.awaitStatus("V0.VAL", "Good");
  }

  @Test
  void onceAPathsNodeIsGoneNothingIsWrittenUntilAllPathsHaveBeenFollowed() {
    add("a", 2, "Valve", 1);
    add("b", 2, "Level", 2);
    Client client = serve("adopt", "AO", "/Objects/Valve", "AI", "/Objects/Level");
    client.awaitValue("V1.VAL", 2);
    client.awaitValue("V0.VAL", 1);
    plc.delay(BrowseRequest.class, browse -> 300);
    plc.node("a").setBrowseName(new QualifiedName(2, "Heater"));
    add("c", 2, "Valve", 1);
    plc.node("b").setValue(new DataValue(StatusCodes.Bad_NodeIdUnknown));
    client.awaitStatus("V1.VAL", "Bad_ConfigurationError");
    client.set("V0.VAL", 77);
    Wait.until(() -> assertThat(plc.get("c")).isEqualTo(77f));
    assertThat(plc.writes()).containsExactly("c");
  }

  @Test
  void aReturnReachesItsNodeThoughThePlantNowSpellsThatAsAPath() {
    add("v", 2, "Valve", 20);
    Client client = serve("adopt", "AO", "ns=2;s=v");
    client.awaitValue("V0.VAL", 20);
    client.call("V0", "ForceFor", 70, 600);
    client.awaitValue("V0.ACTUAL", 70);
    served.close();
    serve("adopt", "AO", "/Objects/Valve").awaitValue("V0.VAL", 20);
    assertThat(plc.writes()).containsExactly("v", "v");
  }

  @Test
  void discoverWritesPathsThatFindEachNodeWhateverItsName() throws IOException {
    List<String> names = List.of("Level", "m3/h", "{x}", "R&D", "a&", "&/", "Twin", "Twin", "end ");
    for (int i = 0; i < names.size(); i++) {
      add("n" + i, 2, names.get(i), i);
    }
    add("other", 1, "Level", 9);
    Path tags = directory.resolve("tags.csv");
    assertThat(
            Cli.said(
                "discover",
                plc.url(),
                "--paths",
                "--name",
                "plc",
                "-o",
                tags,
                "--data",
                directory.resolve("d")))
        .contains("3 node(s) have no browse path");
    assertThat(Files.readString(tags)).contains(",/Objects/{urn:test:plc}Level,", ",/Objects/R&D,");
    served = new Served(directory, plant("adopt"));
    for (int i = 0; i < 10; i++) {
      served.client().awaitValue("CHAI." + (i + 1) + ".RAW", i);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"/", "/Objects/", "/Objects//X", "/Objects/{urn:a", "/Objects/{urn:a}", "/{}X"})
  void aMalformedPathIsRefusedInThePlantFile(String path) {
    Path file =
        Served.write(
            directory,
            "devices: [{name: p, endpoint: opc.tcp://a:1}]\nchannels: [{type: AI, id: 1, device: p, node: \""
                + path
                + "\"}]");
    assertThat(Cli.run("check", file).err()).contains("is not a browse path");
  }

  @Test
  void anyStepsReadBackAsTheyWereWritten() {
    var random = new Random(1);
    Supplier<String> text =
        () ->
            random
                .ints(1 + random.nextInt(4), 0, 5)
                .mapToObj(i -> "/{}&a".substring(i, i + 1))
                .collect(Collectors.joining());
    for (int i = 0; i < 2000; i++) {
      var path =
          new NodePath(
              Stream.generate(
                      () -> new NodePath.Step(random.nextBoolean() ? "" : text.get(), text.get()))
                  .limit(2)
                  .toList());
      assertThat(NodePath.parse(path.toString())).isEqualTo(path);
    }
  }
}
