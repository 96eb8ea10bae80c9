package io.pacvar.server.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;

import io.pacvar.server.testing.Cli;
import io.pacvar.server.testing.Client;
import io.pacvar.server.testing.MockPlc;
import io.pacvar.server.testing.Proxy;
import io.pacvar.server.testing.Served;
import io.pacvar.server.testing.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.structured.ActivateSessionRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateMonitoredItemsRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateSessionRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateSubscriptionRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadRequest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each limit of a real PLC that release 0b6528b failed on, and one device with them all. */
@Tag("slow")
class DeviceLimitsTest extends OnMockPlc {
  private static final String LONG_NAME = "Line.Section.Cabinet.Rack.Slot.".repeat(8);

  private int sessionsMade() {
    return plc.seen(CreateSessionRequest.class).size();
  }

  private void assertFollows(Client client, String node, String name) {
    awaitAllGood();
    plc.set(node, -5f);
    client.awaitValue(name + ".VAL", -5);
  }

  @Test
  void smallMessagesShrinkTheCalls() {
    plc(options -> options.messageBytes = 65_536);
    floats(800, LONG_NAME);
    assertThat(check().status()).isZero();
    assertFollows(serve(), LONG_NAME + 799, "V799");
    Wait.until(() -> assertThat(plc.itemCount()).isEqualTo(800));
  }

  @Test
  void aHangUpOverALargeCallIsRememberedOverReconnects() throws IOException {
    plc()
        .manners
        .add(
            (request, context) -> {
              if (request instanceof CreateMonitoredItemsRequest create
                  && create.getItemsToCreate().length > 40) {
                context.getChannel().close().sync();
              }
              return request;
            });
    floats(300, "V");
    try (var proxy = new Proxy(url)) {
      url = proxy.url();
      Client client = serve();
      assertFollows(client, "V299", "V299");
      Wait.until(() -> assertThat(plc.itemCount()).isEqualTo(300));
      int before = sessionsMade();
      proxy.mend();
      Wait.until(() -> assertThat(sessionsMade()).isGreaterThan(before));
      assertFollows(client, "V1", "V1");
      Wait.until(() -> assertThat(plc.itemCount()).isEqualTo(300));
      assertThat(sessionsMade()).isEqualTo(before + 1);
    }
  }

  /** The old session would last a minute, which is longer than the test waits. */
  @Test
  void theOldSessionAndItsItemsAreClosedAfterAReset() throws IOException {
    plc(
        options -> {
          options.sessions = 1;
          options.items = 100;
        });
    floats(80, "V");
    try (var proxy = new Proxy(url)) {
      url = proxy.url();
      Client client = serve();
      awaitAllGood();
      proxy.mend();
      client.awaitValue("Devices.plc.Reconnects", 1);
      assertFollows(client, "V79", "V79");
      assertThat(status()).doesNotContain("are read every");
      assertThat(check().err())
          .contains("device plc", "Bad_TooManySessions", "close another of its clients");
      stop();
      assertThat(plc.sessionCount() + plc.server.getSubscriptions().size()).isZero();
    }
  }

  @Test
  void smallSubscriptionsAreMultipliedAndWhatIsLeftIsPolled() {
    plc(options -> options.items = 35).itemsPerSubscription = 10;
    floats(50, "V");
    assertThat(check().err()).contains("15 node(s) are read every 100 ms", "set pollMs");
    Client client = serve();
    assertFollows(client, "V49", "V49");
    assertFollows(client, "V20", "V20");
    assertThat(plc.server.getSubscriptions()).hasSize(4);
  }

  @ParameterizedTest
  @ValueSource(classes = {CreateSubscriptionRequest.class, CreateMonitoredItemsRequest.class})
  void aDeviceThatWillNotSubscribeIsPolledInOneSession(Class<?> refused) {
    plc().refuse(refused, StatusCodes.Bad_ServiceUnsupported);
    floats(3, "V");
    Client client = serve();
    assertFollows(client, "V2", "V2");
    assertThat(status()).contains("Bad_ServiceUnsupported", "3 node(s) are read every");
    assertThat(sessionsMade()).isOne();
    assertThat(plc.server.getSubscriptions()).isEmpty();
    deviceKeys += ", pollMs: 50";
    plc.requests.clear();
    assertThat(check().err()).isEmpty();
    assertThat(plc.seen(CreateSubscriptionRequest.class)).isEmpty();
  }

  @Test
  void aDeviceThatKeepsRefusingIsAskedLessAndLessOften() {
    plc().refuse(CreateSessionRequest.class, StatusCodes.Bad_ResourceUnavailable);
    floats(1, "V");
    Client client = serve();
    client.letRun(4000);
    assertThat(sessionsMade()).isBetween(1, 5);
    assertThat(client.number("Devices.plc.Reconnects")).isZero();
  }

  @Test
  void discoverGetsEverythingWithFiveContinuationPoints() {
    plc(options -> options.continuationPoints = 5).referencesPerPage = 10;
    for (int group = 0; group < 12; group++) {
      plc.add("G" + group, "a group");
      for (int i = 0; i < 30; i++) {
        plc.add("G" + group + "/T" + i, 1f);
      }
    }
    assertThat(Cli.ok("discover", url).lines()).hasSize(361);
  }

  @Test
  void aSlowHandshakeHasItsOwnLimitWhichATimeOutNames() {
    plc().delay(ActivateSessionRequest.class, request -> 1500);
    floats(1, "V");
    deviceKeys = ", timeoutMs: 1000, connectTimeoutMs: 1000";
    assertThat(check().err())
        .contains("device plc", "no answer within 1000 ms", "raise connectTimeoutMs");
    deviceKeys = ", timeoutMs: 1000";
    assertFollows(serve(), "V0", "V0");
  }

  /** Milo's own client gives up after 15 s. */
  @Test
  void aLongTimeoutHolds() {
    plc();
    floats(1, "V");
    deviceKeys = ", timeoutMs: 60000";
    Client client = serve();
    awaitAllGood();
    var first = new AtomicBoolean(true);
    plc.delay(ReadRequest.class, request -> first.getAndSet(false) ? 25_000 : 0);
    client.letRun(26_000);
    assertFollows(client, "V0", "V0");
    assertThat(sessionsMade()).isOne();
  }

  @Test
  void revisedSamplingIsTold() {
    plc();
    floats(1, "V");
    plc.node("V0").setMinimumSamplingInterval(1000.0);
    serve();
    Wait.until(
        () -> assertThat(status()).contains("samples every 1000 ms", "set samplingMs: 1000"));
    deviceKeys += ", samplingMs: 1000";
    assertThat(check().err()).isEmpty();
  }

  @Test
  void aWriteOnlyOutputIsGoodOnceAWriteIsAccepted() {
    UaVariableNode node = plc().add("Out", (short) 0);
    node.setAccessLevel(ubyte(2));
    node.setUserAccessLevel(ubyte(2));
    row("OUT", "AO", "Out", "");
    assertThat(check().status()).isZero();
    Client client = serve();
    client.awaitStatus("OUT.VAL", "Bad_NotReadable");
    client.set("OUT.VAL", 7);
    client.awaitStatus("OUT.VAL", "Good");
    client.letRun(2500);
    assertThat(client.status("OUT.VAL")).isEqualTo("Good");
    assertThat(plc.writes()).containsExactly("Out");
  }

  @Test
  void aFloatOnTheSpanOfCountsIsWarnedOfAndNothingIsWritten() throws IOException {
    plc().add("mA", 12f);
    plc.add("Out", (short) 13_824);
    Files.writeString(
        directory.resolve("tags.csv"),
        "NAME,TYPE,ID,DEV,NODE,SIGNAL,RAWMIN,RAWMAX,ONSTART\n"
            + "A,AI,1,plc,%1$smA,4-20mA,,,\nB,AI,2,plc,%1$smA,4-20mA,4,20,\nC,AO,3,plc,%1$sOut,,,,10\n"
                .formatted("nsu=" + MockPlc.NAMESPACE + ";s="));
    Cli check = check("--values");
    assertThat(check.err().lines().filter(line -> line.contains("floating-point")))
        .singleElement()
        .asString()
        .contains("CHAI.1", "rawMin: 4, rawMax: 20");
    assertThat(check.out()).contains("\",12,50,,Good", "\",13824,50,,Good");
    assertThat(plc.writes()).isEmpty();
  }

  @Test
  void theCheckShowsAWireBreakAsTheServerWillAfterItsDelay() throws IOException {
    plc().add("In", Short.MIN_VALUE);
    Files.writeString(
        directory.resolve("tags.csv"),
        "NAME,TYPE,ID,DEV,NODE,SIGNAL\nA,AI,1,plc,nsu=" + MockPlc.NAMESPACE + ";s=In,4-20mA\n");
    assertThat(check("--values").out()).contains(",-32768,,,Bad_SensorFailure");
  }

  @Test
  void eachRemedyForAnOldPolicyAndALoginWorksWhenFollowed() {
    plc(
        options -> {
          options.security = SecurityPolicy.Basic256;
          options.password = "secret";
        });
    floats(1, "V");
    Path data = directory.resolve("data");
    assertThat(Cli.run("discover", url, "--data", data).err())
        .contains("use --security Basic256 --mode SignAndEncrypt and add --user NAME");
    String plant = plant().replace("security: None", "security: Basic256Sha256");
    assertThat(Cli.run("check", Served.write(directory, plant), "--online").err())
        .contains(
            "give it 'security: Basic256, mode: SignAndEncrypt' and give it 'user' and 'password'");
    try (var served =
        new Served(
            directory,
            plant.replace(
                "Basic256Sha256", "Basic256, mode: SignAndEncrypt, user: u, password: \"${P}\""),
            Map.of("P", "secret"))) {
      Cli.ok(
          "cert",
          "trust",
          awaitAdvice(served.client(), "pacvar cert trust (\\w+)"),
          "--data",
          data);
      MockPlc.trust(awaitAdvice(served.client(), "trust pacvar's certificate, (.*)"));
      served.client().awaitStatus("V0.VAL", "Good");
    }
  }

  private static String awaitAdvice(Client client, String pattern) {
    Wait.until(
        () -> assertThat((String) client.value("Devices.plc.LastError")).containsPattern(pattern));
    return Pattern.compile(pattern)
        .matcher((String) client.value("Devices.plc.LastError"))
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }

  @Test
  void aStoppedProgramCountsAsDownAndGetsNoWrite() {
    plc().add("Tick", 0);
    plc.add("Out", false);
    floats(1, "V");
    row("OUT", "DO", "Out", "");
    deviceKeys += ", alive: {node: \"nsu=" + MockPlc.NAMESPACE + ";s=Tick\", timeoutMs: 1000}";
    assertThat(check().err()).contains("s=Tick, has not changed for 1000 ms");
    Client client = serve();
    for (int round = 0; round < 2; round++) {
      Wait.until(
          () ->
              assertThat(client.status("V0.VAL") + client.value("Devices.plc.LastError"))
                  .startsWith("Bad_NoCommunication")
                  .contains("has not changed"));
      client.set("OUT.VAL", false);
      client.letRun(1000);
      assertThat(client.is("Devices.plc.Connected")).isFalse();
      assertThat(plc.writes()).hasSize(round);
      int written = round + 1;
      Wait.until(
          () -> {
            plc.set("Tick", (int) plc.get("Tick") + 1);
            assertThat(plc.writes()).hasSize(written);
            assertThat(client.status("V0.VAL")).isEqualTo("Good");
          });
    }
  }

  @Test
  void anAliveNodeThatIsSampledTooSlowlyIsNotBlamedOnTheProgram() {
    plc().add("Tick", 0).setMinimumSamplingInterval(2000.0);
    floats(1, "V");
    deviceKeys += ", alive: {node: \"nsu=" + MockPlc.NAMESPACE + ";s=Tick\", timeoutMs: 1500}";
    assertThat(check().err()).contains("reports changes only every 2010 ms");
  }

  @Test
  void aPlcWithEveryLimitGoesFromDiscoverToGoodValuesAndComesBackAfterACut() throws IOException {
    plc = MockPlc.withEveryLimit();
    try (var proxy = new Proxy(plc.url())) {
      url = proxy.url();
      assertThat(
              Cli.run("discover", url, "--name", "plc", "-o", directory.resolve("tags.csv")).err())
          .contains("Found 1000 tags");
      Client client = serve();
      awaitAllGood();
      proxy.mend();
      client.awaitValue("Devices.plc.Reconnects", 1);
      awaitAllGood();
      Wait.until(() -> assertThat(plc.itemCount()).isEqualTo(210));
      assertThat(plc.server.getSubscriptions()).hasSize(3);
      plc.set("Pump199", plc.structure("Pump", body -> body.put((byte) 1).putFloat(42)));
      client.awaitValue("Pump199_Speed.VAL", 42);
    }
  }
}
