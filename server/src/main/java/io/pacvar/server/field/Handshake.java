package io.pacvar.server.field;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.pacvar.server.internal.link.LinkFailure;
import io.pacvar.server.plant.DeviceSettings;
import io.pacvar.server.security.OwnCertificate;
import java.nio.ByteBuffer;
import java.security.cert.CertificateEncodingException;
import java.security.cert.X509Certificate;
import org.eclipse.milo.opcua.sdk.client.identity.IdentityProvider;
import org.eclipse.milo.opcua.sdk.client.identity.SignedIdentityToken;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.UaServiceFaultException;
import org.eclipse.milo.opcua.stack.core.security.SecurityAlgorithm;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.UaRequestMessageType;
import org.eclipse.milo.opcua.stack.core.types.UaResponseMessageType;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.enumerated.ApplicationType;
import org.eclipse.milo.opcua.stack.core.types.structured.ActivateSessionRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.ActivateSessionResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.ApplicationDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.CloseSessionRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateSessionRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateSessionResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.EndpointDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.RequestHeader;
import org.eclipse.milo.opcua.stack.core.types.structured.SignatureData;
import org.eclipse.milo.opcua.stack.core.types.structured.SignedSoftwareCertificate;
import org.eclipse.milo.opcua.stack.core.util.CertificateUtil;
import org.eclipse.milo.opcua.stack.core.util.NonceUtil;
import org.eclipse.milo.opcua.stack.core.util.SignatureUtil;
import org.jspecify.annotations.Nullable;

/**
 * Opens and closes sessions on a line (OPC 10000-4, 5.7). Milo's client does this too, but drops a
 * session by a keep-alive of its own, and cannot close one that an earlier client has left behind.
 *
 * @param own null with no security
 */
record Handshake(
    SecureChannel line,
    DeviceSettings device,
    RemedyWording wording,
    EndpointDescription endpoint,
    @Nullable OwnCertificate own,
    IdentityProvider identity) {
  /** What it takes to use a session again, on any line. */
  record Ticket(NodeId token, ByteString nonce) {}

  /** Opens a session and returns its token. A device may have room for only one of ours. */
  NodeId open(LearnedLimits learned) throws UaException {
    Ticket old = learned.unclosed;
    if (old != null) {
      closeOld(old, learned);
    }
    Ticket created = create();
    learned.unclosed = created;
    try {
      learned.unclosed = activate(created);
    } catch (UaServiceFaultException e) {
      throw explain(e);
    }
    return created.token();
  }

  private void closeOld(Ticket old, LearnedLimits learned) throws UaException {
    try {
      learned.unclosed = activate(old);
    } catch (UaServiceFaultException gone) {
      // The old session has timed out, or cannot be activated. Closing it is tried next.
    } catch (UaException e) {
      learned.unclosed = null; // If the device disconnects at this request, do not repeat it.
      throw e;
    }
    try {
      call(new CloseSessionRequest(header(old.token()), true));
    } catch (UaServiceFaultException gone) {
      // The old session is gone already.
    } finally {
      learned.unclosed = null;
    }
  }

  private Ticket create() throws UaException {
    ByteString nonce = NonceUtil.generateNonce(32);
    byte[] certificate = own == null ? null : encoded(own.certificate());
    var client =
        new ApplicationDescription(
            own == null ? "urn:pacvar:client" : own.applicationUri(),
            "urn:pacvar",
            LocalizedText.english("pacvar"),
            ApplicationType.Client,
            null,
            null,
            null);
    var created =
        (CreateSessionResponse)
            call(
                new CreateSessionRequest(
                    header(NodeId.NULL_VALUE),
                    client,
                    null,
                    endpoint.getEndpointUrl(),
                    "pacvar " + device.name(),
                    nonce,
                    certificate == null ? ByteString.NULL_VALUE : ByteString.of(certificate),
                    Math.max(10_000.0, 3.0 * device.timeoutMs()),
                    uint(0)));
    if (certificate != null) {
      X509Certificate shown =
          CertificateUtil.decodeCertificate(created.getServerCertificate().bytesOrEmpty());
      if (!shown.equals(deviceCertificate())) {
        throw UaFailure.refusal(
            StatusCodes.Bad_SecurityChecksFailed,
            "the device's session has another certificate than its endpoint; restart its OPC UA server");
      }
      SignatureUtil.verify(
          algorithm(),
          shown,
          concat(certificate, nonce.bytesOrEmpty()),
          created.getServerSignature().getSignature().bytesOrEmpty());
    }
    return new Ticket(created.getAuthenticationToken(), created.getServerNonce());
  }

  private Ticket activate(Ticket ticket) throws UaException {
    var signature = new SignatureData(null, null);
    if (own != null) {
      NonceUtil.validateNonce(ticket.nonce());
      signature =
          new SignatureData(
              algorithm().getUri(),
              ByteString.of(
                  SignatureUtil.sign(
                      algorithm(),
                      own.keys().getPrivate(),
                      ByteBuffer.wrap(
                          concat(encoded(deviceCertificate()), ticket.nonce().bytesOrEmpty())))));
    }
    SignedIdentityToken user;
    try {
      user = identity.getIdentityToken(endpoint, ticket.nonce());
    } catch (Exception e) {
      throw UaFailure.of(e);
    }
    var activated =
        (ActivateSessionResponse)
            call(
                new ActivateSessionRequest(
                    header(ticket.token()),
                    signature,
                    new SignedSoftwareCertificate[0],
                    new String[0],
                    ExtensionObject.encode(SecureChannel.ENCODING, user.getToken()),
                    user.getSignature()));
    return new Ticket(ticket.token(), activated.getServerNonce());
  }

  private UaException explain(UaServiceFaultException fault) {
    long code = fault.getStatusCode().value();
    if (code != StatusCodes.Bad_UserAccessDenied
        && code != StatusCodes.Bad_IdentityTokenInvalid
        && code != StatusCodes.Bad_IdentityTokenRejected) {
      return fault;
    }
    return new UaFailure(
        LinkFailure.Kind.LOGIN,
        code,
        device.user().isEmpty()
            ? "the device wants a login; " + wording.addLogin
            : "the device refuses user "
                + device.user()
                + " ("
                + ValueConverter.name(fault.getStatusCode())
                + "); check the name, and the password in "
                + device.passwordVariable());
  }

  /**
   * Closes the session with its subscriptions. If the device does not answer, a later line will.
   */
  void close(LearnedLimits learned, int waitMs) {
    Ticket ticket = learned.unclosed;
    if (ticket != null
        && line.send(new CloseSessionRequest(header(ticket.token()), true))
            .handle(
                (response, failure) ->
                    failure == null
                        || UaException.extract(failure).orElse(null)
                            instanceof UaServiceFaultException)
            .completeOnTimeout(false, waitMs, MILLISECONDS)
            .join()) {
      learned.unclosed = null;
    }
  }

  private X509Certificate deviceCertificate() throws UaException {
    return CertificateUtil.decodeCertificate(endpoint.getServerCertificate().bytesOrEmpty());
  }

  private SecurityAlgorithm algorithm() throws UaException {
    return SecurityPolicy.fromUri(endpoint.getSecurityPolicyUri())
        .getAsymmetricSignatureAlgorithm();
  }

  private static byte[] encoded(X509Certificate certificate) throws UaException {
    try {
      return certificate.getEncoded();
    } catch (CertificateEncodingException e) {
      throw new UaException(StatusCodes.Bad_CertificateInvalid, e);
    }
  }

  private RequestHeader header(NodeId token) {
    return line.header(token, device.link().connectTimeoutMs());
  }

  private UaResponseMessageType call(UaRequestMessageType request) throws UaException {
    return SecureChannel.await(
        line.send(request), device.link().connectTimeoutMs(), wording.connectTimeout);
  }

  private static byte[] concat(byte[] first, byte[] second) {
    return ByteBuffer.allocate(first.length + second.length).put(first).put(second).array();
  }
}
