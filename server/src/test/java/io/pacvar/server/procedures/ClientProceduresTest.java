package io.pacvar.server.procedures;

import io.pacvar.nodeset.Ids;
import io.pacvar.server.testing.Client;
import io.pacvar.server.testing.Served;
import java.nio.file.Path;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;

/** The shared procedures by plain writes over OPC UA, as an existing HMI would run them. */
@Tag("slow")
class ClientProceduresTest extends SharedProcedures {
  @TempDir Path directory;
  private Served served;

  @AfterEach
  void stop() {
    served.close();
  }

  @Override
  Rig rig() {
    served = new Served(directory, Rig.plant());
    Client client = served.client();
    return new Rig() {
      @Override
      public boolean write(String name, double value) {
        boolean flag =
            client
                .read(Ids.plant(name), AttributeId.DataType)
                .value()
                .value()
                .equals(NodeIds.Boolean);
        boolean taken =
            client.write(name, flag ? (Object) (value != 0) : (Object) value).equals("Good");
        client.letRun(10);
        return taken;
      }

      @Override
      public double get(String name) {
        return client.number(name);
      }
    };
  }
}
