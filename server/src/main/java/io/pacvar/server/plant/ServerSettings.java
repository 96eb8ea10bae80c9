package io.pacvar.server.plant;

import io.pacvar.model.Role;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.jspecify.annotations.Nullable;

/**
 * The {@code server} section.
 *
 * @param publicHost the host in the first advertised URL; empty to derive it
 * @param publicPort the advertised port; 0 for the bound one
 * @param anonymous the role of a client that does not log in; null refuses such clients
 */
public record ServerSettings(
    String bind,
    int port,
    List<String> hostnames,
    String publicHost,
    int publicPort,
    List<SecurityPolicy> security,
    @Nullable Role anonymous,
    Limits limits,
    @Nullable Http http,
    @Nullable Http web) {
  public ServerSettings(
      String bind,
      int port,
      List<String> hostnames,
      String publicHost,
      int publicPort,
      List<SecurityPolicy> security,
      @Nullable Role anonymous,
      Limits limits,
      @Nullable Http http) {
    this(bind, port, hostnames, publicHost, publicPort, security, anonymous, limits, http, null);
  }

  /** The policies that the OPC Foundation has not deprecated, the strongest first. */
  public static final List<SecurityPolicy> SECURE_POLICIES =
      List.of(
          SecurityPolicy.Aes256_Sha256_RsaPss,
          SecurityPolicy.Basic256Sha256,
          SecurityPolicy.Aes128_Sha256_RsaOaep);

  /** How many of each all clients together may have. */
  public record Limits(int sessions, int subscriptions, int items) {}

  /** Where health and metrics, or the page, are served. */
  public record Http(String bind, int port) {
    /** Whether it is this machine's own usual address, which no other can reach. */
    public boolean isLocal() {
      return List.of("127.0.0.1", "localhost", "::1").contains(bind);
    }
  }
}
