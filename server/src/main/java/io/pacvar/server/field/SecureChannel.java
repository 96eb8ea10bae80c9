package io.pacvar.server.field;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.netty.channel.ChannelOption;
import io.pacvar.server.internal.link.LinkFailure;
import io.pacvar.server.plant.DeviceSettings;
import io.pacvar.server.security.OwnCertificate;
import java.net.InetAddress;
import java.security.KeyPair;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.UaServiceFaultException;
import org.eclipse.milo.opcua.stack.core.encoding.DefaultEncodingContext;
import org.eclipse.milo.opcua.stack.core.encoding.EncodingContext;
import org.eclipse.milo.opcua.stack.core.security.CertificateValidator;
import org.eclipse.milo.opcua.stack.core.types.UaRequestMessageType;
import org.eclipse.milo.opcua.stack.core.types.UaResponseMessageType;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.structured.EndpointDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.RequestHeader;
import org.eclipse.milo.opcua.stack.transport.client.ClientApplicationContext;
import org.eclipse.milo.opcua.stack.transport.client.tcp.OpcTcpClientTransport;
import org.eclipse.milo.opcua.stack.transport.client.tcp.OpcTcpClientTransportConfig;
import org.jspecify.annotations.Nullable;

/**
 * One secure channel to a device, used until its first failure. Milo's own reconnection is never
 * relied on: it would hold writes back and deliver them late.
 */
final class SecureChannel implements AutoCloseable {
  static final EncodingContext ENCODING = DefaultEncodingContext.INSTANCE;

  private static final int SLICE_MS = 100;

  private final OpcTcpClientTransport transport;
  private final List<io.netty.channel.Channel> sockets = new CopyOnWriteArrayList<>();
  private final CompletableFuture<Boolean> lost = new CompletableFuture<>();
  private final AtomicLong handles = new AtomicLong();
  private final AtomicLong answers = new AtomicLong();
  private final int connectTimeoutMs;

  final StaleWrites staleWrites = new StaleWrites();

  /** Runs for each response. */
  volatile Runnable onAnswer = () -> {};

  /** {@code address} is one of those that the name in the device's endpoint stands for. */
  SecureChannel(DeviceSettings device, InetAddress address) {
    connectTimeoutMs = device.link().connectTimeoutMs();
    transport =
        new OpcTcpClientTransport(
            OpcTcpClientTransportConfig.newBuilder()
                // The system answers a TCP connection, however slow the server behind it.
                .setConnectTimeout(uint(device.timeoutMs() * 5 / 8))
                .setAcknowledgeTimeout(uint(2L * connectTimeoutMs))
                // Closing discards unsent data, so that the system cannot deliver an old write
                // afterwards.
                .setBootstrapCustomizer(bootstrap -> bootstrap.option(ChannelOption.SO_LINGER, 0))
                .setChannelPipelineCustomizer(
                    pipeline -> {
                      pipeline.addLast(new EarlyHangUp(), new FixedAddress(address));
                      sockets.add(pipeline.channel());
                      if (lost.isDone() || sockets.size() > 1) {
                        pipeline.channel().close().addListener(done -> {});
                      }
                    })
                .build());
  }

  /** {@code own} is null for a channel with no security. */
  CompletableFuture<?> connect(
      EndpointDescription endpoint, @Nullable OwnCertificate own, CertificateValidator validator) {
    return transport
        .connect(
            new Context(endpoint, Optional.ofNullable(own), validator, uint(2L * connectTimeoutMs)))
        .thenRun(
            () -> {
              // Last in the pipeline, it sees a request before Milo gives that a sequence number.
              sockets.get(0).pipeline().addLast(staleWrites);
              sockets.get(0).closeFuture().addListener(done -> lost.complete(true));
            });
  }

  boolean isLost() {
    return lost.isDone();
  }

  /** How many responses have come. */
  long answers() {
    return answers.get();
  }

  RequestHeader header(NodeId token, int timeoutHintMs) {
    return new RequestHeader(
        token,
        DateTime.now(),
        uint(handles.incrementAndGet() & 0xFFFFFFFFL),
        uint(0),
        null,
        uint(timeoutHintMs),
        null);
  }

  CompletableFuture<UaResponseMessageType> send(UaRequestMessageType request) {
    if (lost.isDone()) {
      return CompletableFuture.failedFuture(UaFailure.closed());
    }
    return transport
        .sendRequestMessage(request)
        .whenComplete(
            (response, failure) -> {
              answers.incrementAndGet();
              if (failure == null) {
                onAnswer.run();
              }
            });
  }

  /** Waits for an answer. {@code key} is the setting that allows more time. */
  static <T> T await(CompletableFuture<T> future, int timeoutMs, String key) throws UaException {
    try {
      return getWhileAwake(future, timeoutMs);
    } catch (ExecutionException e) {
      UaException error =
          UaException.extract(e)
              .orElseGet(() -> new UaException(StatusCodes.Bad_CommunicationError, e));
      boolean late =
          error.getStatusCode().value() == StatusCodes.Bad_Timeout
              && !(error instanceof UaServiceFaultException);
      throw late ? UaFailure.silence(timeoutMs, key) : error;
    } catch (TimeoutException e) {
      throw UaFailure.silence(timeoutMs, key);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new UaFailure(
          LinkFailure.Kind.OUTAGE, StatusCodes.Bad_Shutdown, "the link was stopped");
    }
  }

  /** Waits in slices, so that a pause of the server uses up only one of them. */
  private static <T> T getWhileAwake(CompletableFuture<T> future, int timeoutMs)
      throws ExecutionException, InterruptedException, TimeoutException {
    int left = timeoutMs;
    for (; left > SLICE_MS; left -= SLICE_MS) {
      try {
        return future.get(SLICE_MS, MILLISECONDS);
      } catch (TimeoutException notYet) { // Wait for another slice of time.
      }
    }
    return future.get(left, MILLISECONDS);
  }

  @Override
  public void close() {
    lost.complete(true);
    transport
        .disconnect()
        .exceptionally(e -> null)
        .completeOnTimeout(null, 100, MILLISECONDS)
        .join();
    sockets.forEach(socket -> socket.close().addListener(done -> {}));
  }

  private record Context(
      EndpointDescription getEndpoint,
      Optional<OwnCertificate> own,
      CertificateValidator getCertificateValidator,
      UInteger getRequestTimeout)
      implements ClientApplicationContext {
    @Override
    public Optional<KeyPair> getKeyPair() {
      return own.map(OwnCertificate::keys);
    }

    @Override
    public Optional<X509Certificate> getCertificate() {
      return own.map(OwnCertificate::certificate);
    }

    @Override
    public Optional<X509Certificate[]> getCertificateChain() {
      return own.map(mine -> mine.chain().toArray(X509Certificate[]::new));
    }

    @Override
    public EncodingContext getEncodingContext() {
      return ENCODING;
    }
  }
}
