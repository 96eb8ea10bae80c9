package io.pacvar.server.conformance;

import io.pacvar.nodeset.Ids;
import io.pacvar.server.testing.Client;
import io.pacvar.server.testing.Served;
import io.pacvar.server.testing.Watch;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/**
 * What the conformance tests share. They reach the server only through its socket, and each is
 * named for its clause of OPC 10000, version 1.05: p4_5_7_3_1 is part 4, 5.7.3.1.
 */
abstract class OnServer {
  static final String PLANT =
      Served.OPEN
          + """
      channels: [{type: AI, id: 1}, {type: AO, id: 1}, {type: DI, id: 1}]
      variables:
        - {name: LT, type: AI, id: 1, CHID: 1, HISP: 80, HIHISP: 95, history: true}
        - {name: V, type: AO, id: 2, CHID: 1, history: true}
        - {name: LS, type: DI, id: 3, CHID: 1, ISALM: yes}
      """;

  @TempDir Path directory;
  Served served;
  Client client;
  Watch watch;

  void start(String plant) {
    served = new Served(directory, plant);
    client = served.client();
    watch = new Watch(client, 10);
  }

  void start() {
    start(PLANT);
  }

  /** A plant of inputs V0, V1... that are all in alarm. */
  void startMany(int count) {
    Client.attempt(
        () ->
            Files.writeString(
                directory.resolve("tags.csv"),
                IntStream.range(0, count)
                    .mapToObj(i -> "V%d,DI,%2$d,%2$d,1,1".formatted(i, i + 1))
                    .collect(Collectors.joining("\n", "NAME,TYPE,ID,CHID,ISALM,NRMVAL\n", ""))));
    start(Served.OPEN + "tags: tags.csv");
    client.awaitValue("PLC.CNTALM", count);
  }

  void level(double percent) {
    client.set("CHAI.1.RAW", percent * 276.48);
  }

  String call(NodeId object, NodeId method, Object... arguments) {
    return Client.name(client.call(object, method, arguments).getStatusCode());
  }

  static ReadValueId value(String name) {
    return Client.id(Ids.plant(name), AttributeId.Value);
  }

  @AfterEach
  void stop() {
    served.close();
  }
}
