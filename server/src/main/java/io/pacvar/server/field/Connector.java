package io.pacvar.server.field;

import static java.util.Objects.requireNonNullElse;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.pacvar.server.BadInput;
import io.pacvar.server.plant.DeviceSettings;
import io.pacvar.server.plant.ServerSettings;
import io.pacvar.server.security.OwnCertificate;
import io.pacvar.server.security.Trust;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.milo.opcua.sdk.client.DiscoveryClient;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.sdk.client.OpcUaClientConfig;
import org.eclipse.milo.opcua.sdk.client.OpcUaClientConfigBuilder;
import org.eclipse.milo.opcua.sdk.client.identity.UsernameProvider;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.security.CertificateValidator;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.UserTokenType;
import org.eclipse.milo.opcua.stack.core.types.structured.EndpointDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.UserTokenPolicy;
import org.eclipse.milo.opcua.stack.core.util.CertificateUtil;
import org.eclipse.milo.opcua.stack.core.util.EndpointUtil;
import org.jspecify.annotations.Nullable;

/** Opens sessions on devices, with this server's certificate and trust. */
public record Connector(
    Supplier<OwnCertificate> own, Trust trust, UnaryOperator<@Nullable String> environment) {
  /** Fails early if a device's password is not in the environment. */
  public void requireSecret(DeviceSettings device) {
    if (!device.user().isEmpty()) {
      password(device);
    }
  }

  private String password(DeviceSettings device) {
    String password = environment.apply(device.passwordVariable());
    if (password == null) {
      throw new BadInput(
          "device "
              + device.name()
              + ": the environment variable "
              + device.passwordVariable()
              + " is not set; set it to the password of user "
              + device.user());
    }
    return password;
  }

  /**
   * Connects once. Endpoints and certificate are asked for anew each time, since both may change.
   */
  DeviceSession connect(DeviceSettings device) throws UaException {
    var session = new DeviceSession(device.timeoutMs());
    try {
      // A short first step keeps the next attempt near when a silent link comes back.
      List<EndpointDescription> offered =
          DeviceSession.await(
              DiscoveryClient.getEndpoints(device.endpoint(), session::configure),
              device.timeoutMs() * 5 / 8);
      // A device often advertises a name that only it can resolve.
      EndpointDescription endpoint =
          EndpointUtil.updateUrl(
              choose(device, offered),
              EndpointUtil.getHost(device.endpoint()),
              EndpointUtil.getPort(device.endpoint()));
      open(session, OpcUaClient.create(config(device, endpoint), session::configure), device);
      return session;
    } catch (UaException | RuntimeException e) {
      session.close();
      throw e;
    }
  }

  /**
   * A device that turns a certificate away often just hangs up, so the reason has to be inferred.
   */
  private static void open(DeviceSession session, OpcUaClient client, DeviceSettings device)
      throws UaException {
    try {
      session.open(client);
    } catch (UaException e) {
      long code = e.getStatusCode().value();
      if (device.mode() != MessageSecurityMode.None
          && (code == StatusCodes.Bad_ConnectionClosed
              || code == StatusCodes.Bad_SecurityChecksFailed
              || code == StatusCodes.Bad_CertificateUntrusted)) {
        throw new UaException(
            code,
            "the device refused the secure connection; make the device trust pacvar's certificate, pki/own/certificate.pem in the data folder");
      }
      throw e;
    }
  }

  private static EndpointDescription choose(
      DeviceSettings device, List<EndpointDescription> offered) throws UaException {
    SecurityPolicy wanted = device.security();
    for (SecurityPolicy policy :
        wanted != null ? List.of(wanted) : ServerSettings.SECURE_POLICIES) {
      for (EndpointDescription endpoint : offered) {
        if (policy.getUri().equals(endpoint.getSecurityPolicyUri())
            && endpoint.getSecurityMode() == device.mode()
            && requireNonNullElse(endpoint.getEndpointUrl(), "").startsWith("opc.tcp")) {
          return endpoint;
        }
      }
    }
    List<String> choices =
        offered.stream()
            .map(
                e ->
                    requireNonNullElse(e.getSecurityPolicyUri(), "").replaceFirst(".*#", "")
                        + "/"
                        + e.getSecurityMode())
            .distinct()
            .toList();
    throw new UaException(
        StatusCodes.Bad_SecurityPolicyRejected,
        "the device offers "
            + choices
            + " and not "
            + (wanted == null ? "a secure policy" : wanted.name())
            + " in mode "
            + device.mode()
            + "; set its 'security' and 'mode' to match");
  }

  private OpcUaClientConfig config(DeviceSettings device, EndpointDescription endpoint)
      throws UaException {
    boolean secure = device.mode() != MessageSecurityMode.None;
    CertificateValidator validator = (chain, uri, hosts) -> trust.check(chain, uri, false);
    OpcUaClientConfigBuilder config =
        OpcUaClientConfig.builder()
            .setEndpoint(endpoint)
            .setApplicationName(LocalizedText.english("pacvar"))
            .setApplicationUri("urn:pacvar:client")
            .setProductUri("urn:pacvar")
            .setSessionName(() -> "pacvar " + device.name())
            .setSessionTimeout(uint(Math.max(10_000, 3L * device.timeoutMs())))
            .setRequestTimeout(uint(device.timeoutMs()))
            .setSessionEndpointValidationEnabled(false)
            .setCertificateValidator(validator);
    if (secure || !device.user().isEmpty()) {
      UserTokenPolicy token = device.user().isEmpty() ? null : passwordPolicy(device, endpoint);
      List<X509Certificate> chain =
          CertificateUtil.decodeCertificates(endpoint.getServerCertificate().bytesOrEmpty());
      if (chain.isEmpty()) {
        throw new UaException(
            StatusCodes.Bad_CertificateInvalid, "the device has no certificate; give it one");
      }
      trust.check(chain, null, false);
      if (token != null) {
        config.setIdentityProvider(
            new UsernameProvider(device.user(), password(device), validator, offered -> token));
      }
    }
    if (secure) {
      OwnCertificate mine = own.get();
      config
          .setApplicationUri(mine.applicationUri())
          .setKeyPair(mine.keys())
          .setCertificate(mine.certificate())
          .setCertificateChain(mine.chain().toArray(X509Certificate[]::new));
    }
    return config.build();
  }

  /** A way to send the password that does not show it on the wire. */
  private static UserTokenPolicy passwordPolicy(DeviceSettings device, EndpointDescription endpoint)
      throws UaException {
    for (UserTokenPolicy token :
        requireNonNullElse(endpoint.getUserIdentityTokens(), new UserTokenPolicy[0])) {
      String own = requireNonNullElse(token.getSecurityPolicyUri(), "");
      boolean encrypted =
          !SecurityPolicy.None.getUri()
              .equals(own.isEmpty() ? endpoint.getSecurityPolicyUri() : own);
      if (token.getTokenType() == UserTokenType.UserName
          && (encrypted || device.mode() == MessageSecurityMode.SignAndEncrypt)) {
        return token;
      }
    }
    throw new UaException(
        StatusCodes.Bad_IdentityTokenRejected,
        "the device takes no encrypted password on this endpoint; use mode SignAndEncrypt, or no user");
  }
}
