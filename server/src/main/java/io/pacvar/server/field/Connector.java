package io.pacvar.server.field;

import static java.util.Objects.requireNonNullElse;

import io.pacvar.server.BadInput;
import io.pacvar.server.plant.DeviceSettings;
import io.pacvar.server.security.OwnCertificate;
import io.pacvar.server.security.Trust;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.milo.opcua.sdk.client.identity.AnonymousProvider;
import org.eclipse.milo.opcua.sdk.client.identity.IdentityProvider;
import org.eclipse.milo.opcua.sdk.client.identity.UsernameProvider;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.security.CertificateValidator;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.structured.EndpointDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.UserTokenPolicy;
import org.eclipse.milo.opcua.stack.core.util.CertificateUtil;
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
  DeviceSession connect(DeviceSettings device, LearnedLimits learned, RemedyWording wording)
      throws UaException {
    Endpoints offer = Endpoints.ask(device, learned, wording);
    EndpointDescription endpoint = offer.choose(device, wording);
    boolean secure = device.mode() != MessageSecurityMode.None;
    CertificateValidator validator =
        (chain, uri, hosts) -> trust.check(chain, uri, false, policy(device, endpoint));
    requireTrusted(device, endpoint);
    IdentityProvider identity =
        device.user().isEmpty()
            ? AnonymousProvider.INSTANCE
            : new UsernameProvider(
                device.user(),
                password(device),
                validator,
                offered -> Endpoints.token(endpoint, true));
    var handshake =
        new Handshake(
            new SecureChannel(device, offer.address()),
            device,
            wording,
            endpoint,
            secure ? own.get() : null,
            identity);
    var session = new DeviceSession(handshake, learned);
    try {
      open(session, handshake, validator);
      session.survey();
      return session;
    } catch (UaException | RuntimeException e) {
      session.close();
      throw e;
    }
  }

  /** Returns the device's certificate; null if the link makes no use of one. */
  @Nullable X509Certificate requireTrusted(DeviceSettings device, EndpointDescription endpoint)
      throws UaException {
    boolean secure = device.mode() != MessageSecurityMode.None;
    if (!secure && device.user().isEmpty()) {
      return null;
    }
    List<X509Certificate> chain =
        CertificateUtil.decodeCertificates(endpoint.getServerCertificate().bytesOrEmpty());
    if (chain.isEmpty()) {
      throw UaFailure.refusal(
          StatusCodes.Bad_CertificateInvalid, "the device has no certificate; give it one");
    }
    trust.check(
        chain,
        secure ? endpoint.getServer().getApplicationUri() : null,
        false,
        policy(device, endpoint));
    return chain.get(0);
  }

  /** The policy that the certificate is used under: the channel's, or with none the password's. */
  private static SecurityPolicy policy(DeviceSettings device, EndpointDescription endpoint) {
    UserTokenPolicy token = Endpoints.token(endpoint, true);
    String uri =
        device.mode() == MessageSecurityMode.None && token != null
            ? token.getSecurityPolicyUri()
            : endpoint.getSecurityPolicyUri();
    return SecurityPolicy.fromUriSafe(requireNonNullElse(uri, ""))
        .orElse(SecurityPolicy.Basic256Sha256);
  }

  /**
   * A device that turns a certificate away often just hangs up, so the reason has to be inferred.
   */
  private void open(DeviceSession session, Handshake handshake, CertificateValidator validator)
      throws UaException {
    try {
      SecureChannel.await(
          handshake.line().connect(handshake.endpoint(), handshake.own(), validator),
          handshake.device().link().connectTimeoutMs(),
          handshake.wording().connectTimeout);
      session.open();
    } catch (UaException e) {
      long code = UaFailure.of(e).getStatusCode().value();
      if (handshake.own() != null
          && (code == StatusCodes.Bad_ConnectionClosed
              || code == StatusCodes.Bad_SecurityChecksFailed
              || code == StatusCodes.Bad_CertificateUntrusted)) {
        throw UaFailure.refusal(
            code,
            "the device refused the secure connection; make the device trust pacvar's certificate, "
                + trust.ownCertificateFile());
      }
      throw e;
    }
  }
}
