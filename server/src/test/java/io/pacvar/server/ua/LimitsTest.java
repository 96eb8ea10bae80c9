package io.pacvar.server.ua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.netty.buffer.PooledByteBufAllocator;
import io.pacvar.nodeset.Ids;
import io.pacvar.server.testing.Client;
import io.pacvar.server.testing.Proxy;
import io.pacvar.server.testing.Served;
import io.pacvar.server.testing.Wait;
import io.pacvar.server.testing.Watch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodRequest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class LimitsTest {
  private Served served;
  private Client client;

  @BeforeEach
  void start(@TempDir Path directory) {
    served =
        new Served(
            directory,
            "scanMs: 10\nserver: {port: 0, security: [None], anonymous: observer, limits: {sessions: 3, subscriptions: 2, items: 5000}}\n");
    client = served.client();
  }

  @AfterEach
  void stop() {
    served.close();
  }

  @Test
  void sessionsAreLimitedAndReleased() {
    for (int i = 0; i < 100; i++) {
      Client.open(served.url()).close();
      Wait.until(() -> assertThat(served.application.health().clients().sessions()).isOne());
    }
    try (Client second = Client.open(served.url());
        Client third = Client.open(served.url())) {
      assertThat(Client.failure(() -> Client.open(served.url()))).isEqualTo("Bad_TooManySessions");
      assertThat(List.of(second.status("PLC.TQ"), third.status("PLC.TQ"))).containsOnly("Good");
    }
  }

  @Test
  void subscriptionsAndItemsAreLimited() {
    var first = new Watch(client, 100);
    var second = new Watch(client, 100);
    assertThat(Client.failure(() -> new Watch(client, 100))).isEqualTo("Bad_TooManySubscriptions");
    first.add(Collections.nCopies(5000, first.item("PLC.CNTALM", 0, 1, null)));
    assertThat(Client.name(second.add("PLC.TQ").getStatusCode()))
        .isEqualTo("Bad_TooManyMonitoredItems");
    first.close();
    assertThat(Client.name(second.add("PLC.TQ").getStatusCode())).isEqualTo("Good");
  }

  @Test
  void operationsAndMessagesAreLimitedAsTheServerStates() {
    assertThat(
            client
                .read(
                    NodeIds.Server_ServerCapabilities_OperationLimits_MaxNodesPerRead,
                    AttributeId.Value)
                .value()
                .value())
        .isEqualTo(uint(10_000));
    assertThat(
            Client.failure(
                () ->
                    client.milo.readValues(
                        0,
                        TimestampsToReturn.Both,
                        Collections.nCopies(10_001, Ids.plant("PLC.TQ")))))
        .isEqualTo("Bad_TooManyOperations");
    assertThat(
            Client.failure(
                () ->
                    client.milo.call(
                        Collections.nCopies(
                            1001,
                            new CallMethodRequest(
                                Ids.plant("PLC"), Ids.plant("PLC.ListForces"), null)))))
        .isEqualTo("Bad_TooManyOperations");
    assertThat(Client.failure(() -> client.write("PLC.CMD", "x".repeat(5 << 20))))
        .startsWith("Bad_");
    assertThat(client.status("PLC.TQ")).isEqualTo("Good");
  }

  @Test
  void aClientThatStopsReadingPilesNothingUpAndOthersGoOn() throws IOException {
    try (var proxy = new Proxy(served.url());
        Client stalled = Client.open(proxy.url())) {
      var watch = new Watch(stalled, 10);
      watch.sink(item -> {}).add(Collections.nCopies(4000, watch.item("PLC.TQMS", 0, 1000, null)));
      watch.start(90);
      proxy.holdAnswers();
      for (int i = 0; i < 300; i++) {
        var unused =
            stalled.milo.readValuesAsync(
                0,
                TimestampsToReturn.Both,
                Collections.nCopies(2000, Ids.plant("PLC.STA.OptionSetValues")));
      }
      client.letRun(3000);
      // Unchecked, the answers to these requests would come to 100 MB.
      assertThat(PooledByteBufAllocator.DEFAULT.pinnedDirectMemory()).isLessThan(64 << 20);
      assertThat(served.application.health().scanning()).isTrue();
    }
  }
}
