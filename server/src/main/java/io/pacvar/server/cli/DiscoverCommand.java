package io.pacvar.server.cli;

import static java.util.Objects.requireNonNullElse;

import io.pacvar.model.Device;
import io.pacvar.server.BadInput;
import io.pacvar.server.Texts;
import io.pacvar.server.field.Discovery;
import io.pacvar.server.internal.registers.ModbusEndpoint;
import io.pacvar.server.plant.DeviceSettings;
import io.pacvar.server.plant.Plant;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    name = "discover",
    description = "Browses a device and writes its variables as a tag list, all as inputs.")
@SuppressWarnings("NullAway.Init")
final class DiscoverCommand extends Subcommand {
  private static final String PASSWORD = Discovery.PASSWORD_VARIABLE;

  @Parameters(paramLabel = "URL", description = "The device, as opc.tcp://HOST:PORT.")
  private String url;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "A new CSV file. Default: standard output.")
  private @Nullable Path output;

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "The device's name in the plant. Default: ${DEFAULT-VALUE}.")
  private String name = "dev1";

  @Option(
      names = "--security",
      paramLabel = "POLICY",
      description =
          "None, Basic256Sha256, Aes128_Sha256_RsaOaep, Aes256_Sha256_RsaPss, or the deprecated Basic256 or Basic128Rsa15. Default: None if the device offers it and there is no user, else its strongest.")
  private @Nullable SecurityPolicy security;

  @Option(
      names = "--mode",
      paramLabel = "MODE",
      description = "Sign or SignAndEncrypt (the default).")
  private MessageSecurityMode mode = MessageSecurityMode.SignAndEncrypt;

  @Option(
      names = "--user",
      paramLabel = "USER",
      description = "A user name, whose password is in the environment variable " + PASSWORD + ".")
  private String user = "";

  @Option(
      names = "--timeout",
      paramLabel = "MS",
      description = "How long to wait for each answer. Default: ${DEFAULT-VALUE}.")
  private int timeoutMs = DeviceSettings.DEFAULT_CONNECT_TIMEOUT_MS;

  @Option(
      names = "--paths",
      description = "Name the nodes by browse path, for a device whose NodeIds change.")
  private boolean paths;

  @Mixin private final DataOption data = new DataOption();

  @Override
  void run() throws IOException {
    if (ModbusEndpoint.isMeant(url)) {
      throw new BadInput(
          "a Modbus device cannot be asked what it has; take the addresses from its manual, and try them with 'pacvar check --online --values'");
    }
    if (!DeviceSettings.isEndpoint(url)) {
      throw new BadInput(
          Texts.quote(url) + " is not an OPC UA address; write it as opc.tcp://HOST:PORT");
    }
    if (timeoutMs < 500 || timeoutMs > 600_000) {
      throw new BadInput("--timeout " + timeoutMs + " does not fit; give 500 to 600000 ms");
    }
    if (security != null && !DeviceSettings.POLICIES.contains(security)) {
      throw new BadInput(
          security.name() + " is not supported; use one of " + DeviceSettings.POLICIES);
    }
    if (mode != MessageSecurityMode.Sign
        && mode != MessageSecurityMode.SignAndEncrypt
        && security != null
        && security != SecurityPolicy.None) {
      throw new BadInput(
          "--mode "
              + mode
              + " does not go with "
              + security.name()
              + "; use Sign or SignAndEncrypt");
    }
    List<DeviceSettings> ways =
        security == null && user.isEmpty()
            ? List.of(way(SecurityPolicy.None), way(null))
            : List.of(way(security));
    Discovery.Result found =
        Discovery.run(
            ways,
            connector(data.folder(), "", List.of("localhost", "127.0.0.1")),
            paths ? Discovery.NodeNames.BROWSE_PATHS : Discovery.NodeNames.NODE_IDS,
            this::say);
    deliver(output, String.join("\r\n", found.lines()) + "\r\n");
    SecurityPolicy used = found.device().security();
    say(
        "Found "
            + (found.lines().size() - 1)
            + " tags. To use them, put this in the plant file:\n\ndevices:\n  - {name: "
            + name
            + ", endpoint: \""
            + url
            + "\""
            + (used == null ? "" : ", security: " + used.name())
            + (found.device().mode() == MessageSecurityMode.Sign ? ", mode: Sign" : "")
            + (timeoutMs > DeviceSettings.DEFAULT_CONNECT_TIMEOUT_MS
                ? ", connectTimeoutMs: " + timeoutMs
                : "")
            + (user.isEmpty() ? "" : ", user: " + user + ", password: \"${" + PASSWORD + "}\"")
            + "}\ntags: "
            + requireNonNullElse(output, "tags.csv")
            + "\n"
            + Plant.ADVISED_OUTPUTS
            + "\n");
  }

  private DeviceSettings way(@Nullable SecurityPolicy policy) {
    return new DeviceSettings(
        new Device(name),
        url,
        policy,
        policy == SecurityPolicy.None ? MessageSecurityMode.None : mode,
        user,
        PASSWORD,
        timeoutMs,
        0,
        List.of(),
        new DeviceSettings.Link(timeoutMs, 0, null));
  }
}
