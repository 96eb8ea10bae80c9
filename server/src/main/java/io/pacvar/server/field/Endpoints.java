package io.pacvar.server.field;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;

import io.pacvar.server.internal.link.LinkFailure;
import io.pacvar.server.plant.DeviceSettings;
import io.pacvar.server.plant.ServerSettings;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.transport.TransportProfile;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.UserTokenType;
import org.eclipse.milo.opcua.stack.core.types.structured.EndpointDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.GetEndpointsRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.GetEndpointsResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.UserTokenPolicy;
import org.eclipse.milo.opcua.stack.core.util.EndpointUtil;
import org.jspecify.annotations.Nullable;

/** The ways in that a device offers, and the choice among them. */
record Endpoints(InetAddress address, List<EndpointDescription> offered) {
  private static final int PROBE_MS = 2000;
  private static final List<MessageSecurityMode> MODES =
      List.of(
          MessageSecurityMode.SignAndEncrypt, MessageSecurityMode.Sign, MessageSecurityMode.None);

  /** Asks at each address of the device's name, and first at the one that last answered. */
  static Endpoints ask(DeviceSettings device, LearnedLimits learned, RemedyWording wording)
      throws UaException {
    UaException failure = null;
    for (InetAddress address : addresses(device, learned.address)) {
      try {
        Endpoints found = ask(device, address, wording);
        learned.address = address;
        return found;
      } catch (UaException e) {
        if (Thread.currentThread().isInterrupted()) {
          throw e;
        }
        // An address that answers says more than one that does not.
        failure = failure == null || UaFailure.of(e).kind != LinkFailure.Kind.OUTAGE ? e : failure;
      }
    }
    throw requireNonNull(failure);
  }

  private static List<InetAddress> addresses(DeviceSettings device, @Nullable InetAddress first)
      throws UaFailure {
    try {
      return Stream.of(InetAddress.getAllByName(EndpointUtil.getHost(device.endpoint())))
          .sorted(Comparator.comparing(address -> !address.equals(first)))
          .toList();
    } catch (UnknownHostException e) {
      throw UaFailure.of(e);
    }
  }

  /**
   * The first request gets all the time that a slow device may need. A second is made anew every
   * few seconds, since the first may have gone into a link that was dead.
   */
  private static Endpoints ask(DeviceSettings device, InetAddress address, RemedyWording wording)
      throws UaException {
    int limitMs = device.link().connectTimeoutMs();
    var answer = new CompletableFuture<Endpoints>();
    try (var first = new SecureChannel(device, address)) {
      request(first, device, address)
          .handle(
              (found, failure) ->
                  failure == null ? answer.complete(found) : answer.completeExceptionally(failure))
          .getNow(false);
      for (int waited = 0; waited < limitMs; waited += PROBE_MS) {
        try (SecureChannel second = waited == 0 ? null : new SecureChannel(device, address)) {
          if (second != null) {
            request(second, device, address)
                .thenApply(answer::complete)
                .exceptionally(e -> false)
                .getNow(false);
          }
          return SecureChannel.await(
              answer, Math.min(PROBE_MS, limitMs - waited), wording.connectTimeout);
        } catch (UaFailure e) {
          if (answer.isCompletedExceptionally() || Thread.currentThread().isInterrupted()) {
            throw e;
          }
        }
      }
    }
    throw UaFailure.silence(limitMs, wording.connectTimeout);
  }

  private static CompletableFuture<Endpoints> request(
      SecureChannel line, DeviceSettings device, InetAddress address) {
    var open =
        new EndpointDescription(
            device.endpoint(),
            null,
            null,
            MessageSecurityMode.None,
            SecurityPolicy.None.getUri(),
            null,
            TransportProfile.TCP_UASC_UABINARY.getUri(),
            ubyte(0));
    return line.connect(open, null, (chain, uri, hosts) -> {})
        .thenCompose(
            connected ->
                line.send(
                    new GetEndpointsRequest(
                        line.header(NodeId.NULL_VALUE, 0), device.endpoint(), null, null)))
        .thenApply(
            response ->
                new Endpoints(
                    address,
                    Stream.of(
                            requireNonNullElse(
                                ((GetEndpointsResponse) response).getEndpoints(),
                                new EndpointDescription[0]))
                        .filter(
                            endpoint ->
                                requireNonNullElse(endpoint.getEndpointUrl(), "")
                                    .startsWith("opc.tcp"))
                        .toList()));
  }

  /** The endpoint that the settings name, at the address that they give. */
  EndpointDescription choose(DeviceSettings device, RemedyWording wording) throws UaFailure {
    boolean login = !device.user().isEmpty();
    SecurityPolicy wanted = device.security();
    List<EndpointDescription> named =
        find(
                wanted != null ? List.of(wanted) : ServerSettings.SECURE_POLICIES,
                List.of(device.mode()))
            .toList();
    for (EndpointDescription endpoint : named) {
      if (token(endpoint, login) != null) {
        // A device often advertises a name that only it can resolve.
        return EndpointUtil.updateUrl(
            endpoint,
            EndpointUtil.getHost(device.endpoint()),
            EndpointUtil.getPort(device.endpoint()));
      }
    }
    if (named.isEmpty()) {
      List<String> choices =
          offered.stream()
              .map(
                  e ->
                      requireNonNullElse(e.getSecurityPolicyUri(), "").replaceFirst(".*#", "")
                          + "/"
                          + e.getSecurityMode())
              .distinct()
              .toList();
      throw UaFailure.refusal(
          StatusCodes.Bad_SecurityPolicyRejected,
          "the device offers "
              + choices
              + " and not "
              + (wanted == null ? "a current secure policy" : wanted.name())
              + " in mode "
              + device.mode()
              + "; "
              + remedy(named, login, wording));
    }
    throw UaFailure.refusal(
        StatusCodes.Bad_IdentityTokenRejected,
        (login
                ? "the device takes no encrypted password on this endpoint; "
                : "the device wants a login on this endpoint; ")
            + remedy(named, login, wording));
  }

  /**
   * A change of the settings that leads to an endpoint that exists, and takes that kind of user.
   */
  private String remedy(List<EndpointDescription> named, boolean login, RemedyWording wording) {
    if (!login && named.stream().anyMatch(endpoint -> token(endpoint, true) != null)) {
      return wording.addLogin;
    }
    // Encryption by an old policy is still better than none.
    List<SecurityPolicy> bestFirst =
        DeviceSettings.POLICIES.stream()
            .sorted(Comparator.comparing(policy -> policy == SecurityPolicy.None))
            .toList();
    for (boolean withLogin : List.of(login, !login)) {
      for (EndpointDescription endpoint : find(bestFirst, MODES).toList()) {
        if (token(endpoint, withLogin) != null) {
          String use =
              wording.use(
                  SecurityPolicy.fromUriSafe(endpoint.getSecurityPolicyUri()).orElseThrow(),
                  endpoint.getSecurityMode());
          return withLogin == login
              ? use
              : use + " and " + (withLogin ? wording.addLogin : wording.removeLogin);
        }
      }
    }
    return "pacvar sends no password in clear, so turn on Basic256Sha256 on the device"
        + (login ? "" : ", and then " + wording.addLogin);
  }

  private Stream<EndpointDescription> find(
      List<SecurityPolicy> policies, List<MessageSecurityMode> modes) {
    return policies.stream()
        .flatMap(
            policy ->
                modes.stream()
                    .flatMap(
                        mode ->
                            offered.stream()
                                .filter(
                                    endpoint ->
                                        policy.getUri().equals(endpoint.getSecurityPolicyUri())
                                            && endpoint.getSecurityMode() == mode)));
  }

  /** A way to be anonymous, or to send a password that does not show it on the wire. */
  static @Nullable UserTokenPolicy token(EndpointDescription endpoint, boolean login) {
    for (UserTokenPolicy token :
        requireNonNullElse(endpoint.getUserIdentityTokens(), new UserTokenPolicy[0])) {
      String own = requireNonNullElse(token.getSecurityPolicyUri(), "");
      boolean hidden =
          !SecurityPolicy.None.getUri()
                  .equals(own.isEmpty() ? endpoint.getSecurityPolicyUri() : own)
              || endpoint.getSecurityMode() == MessageSecurityMode.SignAndEncrypt;
      if (login
          ? token.getTokenType() == UserTokenType.UserName && hidden
          : token.getTokenType() == UserTokenType.Anonymous) {
        return token;
      }
    }
    return null;
  }
}
