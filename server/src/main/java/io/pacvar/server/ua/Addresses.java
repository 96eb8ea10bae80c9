package io.pacvar.server.ua;

import io.pacvar.server.BadInput;
import io.pacvar.server.Failure;
import io.pacvar.server.Texts;
import io.pacvar.server.plant.ServerSettings;
import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.ServerSocket;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.server.util.HostnameUtil;

/** The names and ports under which the server offers itself. */
public final class Addresses {
  private Addresses() {}

  /** Every advertised host, the one that clients should prefer first. All go in the certificate. */
  public static List<String> hosts(ServerSettings settings) {
    var hosts = new LinkedHashSet<String>();
    if (!settings.publicHost().isEmpty()) {
      hosts.add(settings.publicHost());
    }
    hosts.addAll(settings.hostnames());
    InetAddress bound = resolve(settings.bind());
    if (bound.isAnyLocalAddress()) {
      hosts.addAll(ownAddresses());
    } else {
      hosts.add(settings.bind());
    }
    if (bound.isAnyLocalAddress() || bound.isLoopbackAddress()) {
      Collections.addAll(hosts, "localhost", "127.0.0.1");
    }
    return List.copyOf(hosts);
  }

  /** The names by which a browser may ask for the page. */
  public static List<String> webHosts(ServerSettings settings) {
    ServerSettings.Http web = settings.web();
    if (web == null) {
      return List.of();
    }
    var hosts =
        new LinkedHashSet<>(
            resolve(web.bind()).isAnyLocalAddress() ? ownAddresses() : List.of(web.bind()));
    hosts.addAll(hosts(settings));
    Collections.addAll(hosts, "localhost", "127.0.0.1");
    return List.copyOf(hosts);
  }

  /** Every name that the server's certificate should have. */
  public static List<String> certified(ServerSettings settings) {
    ServerSettings.Http web = settings.web();
    return Stream.concat(
            hosts(settings).stream(),
            web == null || web.isLocal() ? Stream.empty() : webHosts(settings).stream())
        .distinct()
        .toList();
  }

  /** The port advertised with a host. A public port goes with the public host, if there is one. */
  static int port(ServerSettings settings, String host, int boundPort) {
    return settings.publicPort() != 0
            && (settings.publicHost().isEmpty() || settings.publicHost().equals(host))
        ? settings.publicPort()
        : boundPort;
  }

  /** A host as a URL writes it. */
  public static String inUrl(String host) {
    return host.contains(":") ? "[" + host + "]" : host;
  }

  public static InetAddress resolve(String bind) {
    try {
      return InetAddress.getByName(bind);
    } catch (UnknownHostException e) {
      throw new BadInput(
          "bind: "
              + Texts.quote(bind)
              + " is not known on this machine; give one of its addresses, or 0.0.0.0 for all",
          e);
    }
  }

  /** The given port, or for 0 one that is free now. */
  public static int choosePort(InetAddress address, int port) {
    if (port != 0) {
      return port;
    }
    try (var probe = new ServerSocket(0, 1, address)) {
      return probe.getLocalPort();
    } catch (IOException e) {
      throw cannotListen(new InetSocketAddress(address, port), e);
    }
  }

  public static Failure cannotListen(InetSocketAddress address, Exception cause) {
    return new Failure(
        "cannot listen on "
            + address.getHostString()
            + ":"
            + address.getPort()
            + " ("
            + Texts.cause(cause)
            + "); stop what uses that port, or choose another port or address",
        cause);
  }

  private static List<String> ownAddresses() {
    var found = new ArrayList<String>();
    try {
      found.add(HostnameUtil.getHostname());
      NetworkInterface.networkInterfaces()
          .flatMap(NetworkInterface::inetAddresses)
          .filter(address -> address instanceof Inet4Address && !address.isLoopbackAddress())
          .forEach(address -> found.add(address.getHostAddress()));
    } catch (SocketException e) {
      throw new Failure(
          "cannot list this machine's addresses ("
              + Texts.cause(e)
              + "); set server.bind to one of them",
          e);
    }
    return found;
  }
}
