package io.pacvar.server.testing;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.security.KeyPair;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.channel.EncodingLimits;
import org.eclipse.milo.opcua.stack.core.encoding.DefaultEncodingContext;
import org.eclipse.milo.opcua.stack.core.encoding.EncodingContext;
import org.eclipse.milo.opcua.stack.core.security.CertificateValidator;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.UaRequestMessageType;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.ApplicationType;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MonitoringMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.ActivateSessionRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.ActivateSessionResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.ApplicationDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateMonitoredItemsRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateMonitoredItemsResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateSessionRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateSessionResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateSubscriptionRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateSubscriptionResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.DataChangeNotification;
import org.eclipse.milo.opcua.stack.core.types.structured.EndpointDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemCreateRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoringParameters;
import org.eclipse.milo.opcua.stack.core.types.structured.NotificationMessage;
import org.eclipse.milo.opcua.stack.core.types.structured.PublishRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.PublishResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.RequestHeader;
import org.eclipse.milo.opcua.stack.core.types.structured.SignatureData;
import org.eclipse.milo.opcua.stack.core.util.NonceUtil;
import org.eclipse.milo.opcua.stack.transport.client.ClientApplicationContext;
import org.eclipse.milo.opcua.stack.transport.client.tcp.OpcTcpClientTransport;
import org.eclipse.milo.opcua.stack.transport.client.tcp.OpcTcpClientTransportConfig;

/**
 * An anonymous session with no client library in the way: it sends nothing unasked, and can move to
 * another connection.
 */
public final class RawSession implements AutoCloseable {
  private final String url;
  private final EncodingContext encoding;
  private final List<OpcTcpClientTransport> connections = new ArrayList<>();
  private final AtomicInteger handles = new AtomicInteger();
  private NodeId token = NodeId.NULL_VALUE;

  /** States a message size in Hello, and a response size in CreateSession; 0 is no limit. */
  public RawSession(String url, int helloBytes, int responseBytes) {
    this.url = url;
    encoding =
        new DefaultEncodingContext() {
          @Override
          public EncodingLimits getEncodingLimits() {
            return helloBytes == 0
                ? EncodingLimits.DEFAULT
                : new EncodingLimits(8196, 1000, helloBytes, 32);
          }
        };
    connect();
    var client =
        new ApplicationDescription(
            "urn:raw", null, LocalizedText.NULL_VALUE, ApplicationType.Client, null, null, null);
    token =
        call(
                header ->
                    new CreateSessionRequest(
                        header,
                        client,
                        null,
                        url,
                        "raw",
                        NonceUtil.generateNonce(32),
                        null,
                        60_000.0,
                        uint(responseBytes)),
                CreateSessionResponse.class)
            .getAuthenticationToken();
    activate();
  }

  public RawSession(String url) {
    this(url, 0, 0);
  }

  /** Activates the session on a new connection, and leaves the old one open. */
  public void move() {
    connect();
    activate();
  }

  private void connect() {
    var endpoint =
        new EndpointDescription(
            url,
            null,
            null,
            MessageSecurityMode.None,
            SecurityPolicy.None.getUri(),
            null,
            null,
            ubyte(0));
    var transport = new OpcTcpClientTransport(OpcTcpClientTransportConfig.newBuilder().build());
    connections.add(0, transport);
    transport
        .connect(
            new Context(
                endpoint,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                (chain, uri, hosts) -> {},
                encoding,
                uint(45_000)))
        .join();
  }

  private record Context(
      EndpointDescription getEndpoint,
      Optional<KeyPair> getKeyPair,
      Optional<X509Certificate> getCertificate,
      Optional<X509Certificate[]> getCertificateChain,
      CertificateValidator getCertificateValidator,
      EncodingContext getEncodingContext,
      UInteger getRequestTimeout)
      implements ClientApplicationContext {}

  private void activate() {
    call(
        header ->
            new ActivateSessionRequest(
                header,
                new SignatureData(null, null),
                null,
                null,
                null,
                new SignatureData(null, null)),
        ActivateSessionResponse.class);
  }

  public UInteger lastHandle() {
    return uint(handles.get());
  }

  public <R> CompletableFuture<R> send(
      Function<RequestHeader, UaRequestMessageType> request, Class<R> response) {
    return connections
        .get(0)
        .sendRequestMessage(
            request.apply(
                new RequestHeader(
                    token,
                    DateTime.now(),
                    uint(handles.incrementAndGet()),
                    uint(0),
                    "entry " + handles.get(),
                    uint(45_000),
                    null)))
        .thenApply(response::cast);
  }

  public <R> R call(Function<RequestHeader, UaRequestMessageType> request, Class<R> response) {
    return send(request, response).join();
  }

  /** A subscription to values, whose keep-alive comes after an hour. */
  public UInteger subscribe(List<ReadValueId> values) {
    UInteger id =
        call(
                header ->
                    new CreateSubscriptionRequest(
                        header, 10.0, uint(1_000_000), uint(360_000), uint(0), true, ubyte(0)),
                CreateSubscriptionResponse.class)
            .getSubscriptionId();
    for (ReadValueId value : values) {
      var item =
          new MonitoredItemCreateRequest(
              value,
              MonitoringMode.Reporting,
              new MonitoringParameters(uint(1), 0.0, null, uint(100), true));
      call(
          header ->
              new CreateMonitoredItemsRequest(
                  header, id, TimestampsToReturn.Both, new MonitoredItemCreateRequest[] {item}),
          CreateMonitoredItemsResponse.class);
    }
    return id;
  }

  public CompletableFuture<PublishResponse> publish() {
    return send(header -> new PublishRequest(header, null), PublishResponse.class);
  }

  public List<Object> values(NotificationMessage message) {
    return Stream.of(message.getNotificationData())
        .flatMap(
            data -> Stream.of(((DataChangeNotification) data.decode(encoding)).getMonitoredItems()))
        .map(item -> item.getValue().value().value())
        .toList();
  }

  @Override
  public void close() {
    connections.forEach(transport -> transport.disconnect().join());
  }
}
