package io.pacvar.server.security;

import static org.assertj.core.api.Assertions.assertThat;

import io.pacvar.model.Block;
import io.pacvar.model.Engine;
import io.pacvar.model.Field;
import io.pacvar.model.Method;
import io.pacvar.model.Role;
import io.pacvar.nodeset.Ids;
import io.pacvar.server.testing.Client;
import io.pacvar.server.testing.Served;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UByte;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every role against every node and method, generated from the field tables. */
@Tag("slow")
class RoleMatrixTest {
  private static final String PLANT =
      """
      scanMs: 10
      server: {port: 0, security: [None], anonymous: %s}
      channels: [{type: AI, id: 1}, {type: AO, id: 1}, {type: DI, id: 1}, {type: DO, id: 1}]
      variables:
        - {name: AI, type: AI, id: 1, CHID: 1}
        - {name: AO, type: AO, id: 2, CHID: 1}
        - {name: DI, type: DI, id: 3, CHID: 1}
        - {name: DO, type: DO, id: 4, CHID: 1}
      """;

  /** All that an operator may do, written out apart from the tables under test. */
  private static final Pattern OPERATOR_WRITES =
      Pattern.compile(
          "[AD]O\\.VAL|DO\\.STA\\.VALB|..\\.STA\\.ALDIS|(?!PLC|VARBUFOUT).*\\.CMD|(?!PLC|VARBUF|CHBUF).*\\.STA(\\.CMDLOAD)?|(VARBUF|VARBUFIN|CHBUF)\\.(ID|CLSID)");

  private static final Set<String> OPERATOR_CALLS =
      Set.of("LoadToBuffer", "DisableAlarms", "EnableAlarms", "Command");
  private static final Set<String> OBSERVER_CALLS = Set.of("ReadConfig", "ListForces");

  @TempDir Path directory;

  private static List<Block> blocks(Served served) {
    Engine engine = served.application.loop().engine();
    return Stream.of(engine.variables(), engine.channels(), engine.buffers(), List.of(engine.plc()))
        .<Block>flatMap(List::stream)
        .toList();
  }

  @ParameterizedTest
  @EnumSource(Role.class)
  void eachWriteIsAllowedExactlyWhereUserAccessLevelSays(Role role) {
    try (var served = new Served(directory, PLANT.formatted(role.label()))) {
      Client client = served.client();
      for (Block block : blocks(served)) {
        for (Field field :
            block.table().allFields().stream().filter(field -> !field.hidden()).toList()) {
          String name = block.name() + "." + field.path();
          boolean allowed =
              field.writer() != null
                  && (role == Role.ENGINEER
                      || (role == Role.OPERATOR && OPERATOR_WRITES.matcher(name).matches()));
          assertThat(
                  (((UByte)
                                  client
                                      .read(Ids.plant(name), AttributeId.UserAccessLevel)
                                      .value()
                                      .value())
                              .intValue()
                          & 2)
                      != 0)
              .as("UserAccessLevel of %s", name)
              .isEqualTo(allowed);
          String result = client.write(name, client.value(name));
          if (allowed) {
            assertThat(result).as(name).isIn("Good", "Bad_InvalidState");
          } else {
            assertThat(result)
                .as(name)
                .isEqualTo(field.writer() == null ? "Bad_NotWritable" : "Bad_UserAccessDenied");
          }
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Role.class)
  void eachMethodIsAllowedExactlyWhereUserExecutableSays(Role role) {
    try (var served = new Served(directory, PLANT.formatted(role.label()))) {
      Client client = served.client();
      for (Block block : blocks(served)) {
        for (Method method : block.table().methods()) {
          String name = block.name() + "." + method.label();
          boolean allowed =
              role == Role.ENGINEER
                  || OBSERVER_CALLS.contains(method.label())
                  || (role == Role.OPERATOR && OPERATOR_CALLS.contains(method.label()));
          Object[] arguments =
              switch (method) {
                case FORCE, SIMULATE -> new Object[] {client.value(block.name() + ".VAL")};
                case FORCE_FOR -> new Object[] {client.value(block.name() + ".VAL"), 600};
                case COMMAND -> new Object[] {0x100};
                case WRITE_CONFIG ->
                    new Object[] {
                      client.invoke(block.name(), "ReadConfig").getOutputArguments()[0].value()
                    };
                default -> new Object[0];
              };
          assertThat(client.read(Ids.plant(name), AttributeId.UserExecutable).value().value())
              .as("UserExecutable of %s", name)
              .isEqualTo(allowed);
          assertThat(client.call(block.name(), method.label(), arguments))
              .as(name)
              .isIn(
                  allowed ? List.of("Good", "Bad_InvalidState") : List.of("Bad_UserAccessDenied"));
        }
      }
    }
  }

  @Test
  void noCommandCodeOnAnyRouteMakesAnOperatorAnEngineer() {
    try (var served = new Served(directory, PLANT.formatted("operator"))) {
      Client client = served.client();
      Map.of(
              "AI.STA.CMDLOAD",
              true,
              "CHAO.1.STA.CMDLOAD",
              true,
              "VARBUFIN.ID",
              1,
              "VARBUFIN.CLSID",
              0x1030)
          .forEach(client::set);
      for (int code :
          new int[] {
            1, 2, 3, 0x101, 0x102, 0x160, 0x163, 0x300, 0x301, 0x302, 0x311, 0x312, 0x4101, 0x4302,
            0x4304
          }) {
        assertThat(
                Stream.of("AI", "DO", "CHAO.1", "VARBUF", "VARBUFIN", "CHBUF", "PLC")
                    .map(name -> client.write(name + ".CMD", code)))
            .containsOnly("Bad_UserAccessDenied");
        assertThat(client.call("AO", "Command", code)).isEqualTo("Bad_UserAccessDenied");
      }
    }
  }

  @Test
  void anOperatorsValueFollowsUnchangedSettingsAndNotARefusedSimulation() throws UaException {
    try (var served = new Served(directory, PLANT.formatted("operator"))) {
      for (boolean simulate : List.of(false, true)) {
        served
            .client()
            .milo
            .writeValues(
                Stream.of("AO.STA.SML", "AO.HIENG", "AO.VAL").map(Ids::plant).toList(),
                Stream.of(simulate, 100, simulate ? 80 : 50)
                    .map(value -> DataValue.valueOnly(new Variant(value)))
                    .toList());
        assertThat(served.client().number("AO.VAL")).isEqualTo(50);
      }
    }
  }

  @Test
  void anOperatorCannotAimAnEngineersCommandThroughASharedBuffer() throws UaException {
    try (var served = new Served(directory, PLANT.formatted("operator"));
        var accounts = new Accounts(served.folder)) {
      accounts.add("eng", Role.ENGINEER, () -> "a long secret");
      Client operator = served.client();
      try (Client engineer = Client.login(served.url(), "eng", "a long secret")) {
        Map.of("AI.CMD", 0x100, "CHAI.1.CMD", 0x100, "VARBUFIN.ID", 3, "VARBUFIN.CLSID", 0x1020)
            .forEach(engineer::set);
        Map.of("AO.CMD", 0x100, "CHBUF.CLSID", 0x40, "VARBUFIN.ID", 4).forEach(operator::set);
        assertThat(
                List.of(
                    engineer.write("VARBUF.CMD", 0x301),
                    engineer.write("CHBUF.CMD", 0x301),
                    engineer.write("VARBUFIN.CMD", 0x101),
                    engineer.write("AO.CMD", 0x101)))
            .containsOnly("Bad_InvalidState");
        assertThat(engineer.is("PLC.STA.FRC") || engineer.number("DO.CHID") == 0).isFalse();
        engineer.set("VARBUF.CMD", 0x100);
        engineer.set("VARBUF.CMD", 0x301);
        assertThat(engineer.value("AO.ForcedBy")).isEqualTo("eng");
      }
    }
  }
}
