package io.pacvar.server.plant;

import io.pacvar.model.Channel;
import io.pacvar.model.Device;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.jspecify.annotations.Nullable;

/**
 * How to reach a device, and which of its nodes the channels stand for.
 *
 * @param security null for the strongest of the secure policies that the device offers
 * @param user empty to connect anonymously
 * @param passwordVariable the environment variable that holds the password
 */
public record DeviceSettings(
    Device device,
    String endpoint,
    @Nullable SecurityPolicy security,
    MessageSecurityMode mode,
    String user,
    String passwordVariable,
    int timeoutMs,
    int samplingMs,
    List<Wire> wires) {

  public static final int DEFAULT_TIMEOUT_MS = 4000;

  /** A channel and its node. The bit is -1 unless the channel is one bit of an integer. */
  public record Wire(Channel channel, String node, int bit) {}

  public String name() {
    return device.label();
  }

  /** Whether text has the form opc.tcp://HOST:PORT, with an optional path. */
  public static boolean isEndpoint(String url) {
    Matcher parts =
        Pattern.compile(
                "opc\\.tcp://(?:\\[[0-9a-fA-F:.]+]|[^\\s/:@\\[\\]]+)(?::(\\d{1,5}))?(?:/\\S*)?")
            .matcher(url);
    return parts.matches()
        && (parts.group(1) == null || Integer.parseInt(parts.group(1)) <= 0xFFFF);
  }
}
