package io.pacvar.server.security;

import static java.util.concurrent.TimeUnit.SECONDS;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import io.pacvar.server.Texts;
import io.pacvar.server.internal.RecordedRefusal;
import java.security.KeyPair;
import java.security.cert.X509Certificate;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.security.CertificateFactory;
import org.eclipse.milo.opcua.stack.core.security.CertificateGroup;
import org.eclipse.milo.opcua.stack.core.security.CertificateManager;
import org.eclipse.milo.opcua.stack.core.security.CertificateValidator;
import org.eclipse.milo.opcua.stack.core.security.DefaultCertificateManager;
import org.eclipse.milo.opcua.stack.core.security.MemoryCertificateQuarantine;
import org.eclipse.milo.opcua.stack.core.security.TrustListManager;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Presents the own certificate and the trust folders in the form that Milo's server asks for. */
public final class ServerCertificates implements CertificateGroup {
  private static final Logger LOG = LoggerFactory.getLogger(ServerCertificates.class);
  private static final long REPEAT_AFTER_NANOS = SECONDS.toNanos(60);

  /** The address whose message this thread is decoding. Milo does not tell a validator. */
  public static final ThreadLocal<String> PEER = ThreadLocal.withInitial(() -> "");

  private volatile OwnCertificate own;

  /**
   * Every pair of this run, by thumbprint: connections renew their keys with the one that they
   * began with.
   */
  private final Map<String, OwnCertificate> pairs = new ConcurrentHashMap<>();

  /** Where each recent certificate came from, for a refusal that comes with its session. */
  private final Map<X509Certificate, String> origins = new ConcurrentHashMap<>();

  private final Trust trust;
  private final BiConsumer<String, String> refused;

  @GuardedBy("this")
  private final Set<String> recentlySaid = new HashSet<>();

  @GuardedBy("this")
  private long forgottenAt = System.nanoTime();

  /** {@code refused} hears why a client was turned away, once a minute for each reason. */
  public ServerCertificates(OwnCertificate own, Trust trust, Consumer<String> refused) {
    this(own, trust, (address, reason) -> refused.accept(reason));
  }

  /** {@code refused} hears the address too. */
  public ServerCertificates(OwnCertificate own, Trust trust, BiConsumer<String, String> refused) {
    this.own = own;
    this.trust = trust;
    this.refused = refused;
    pairs.put(Trust.thumbprint(own.certificate()), own);
  }

  public OwnCertificate current() {
    return own;
  }

  /** Presents another pair from now on. */
  public void present(OwnCertificate next) {
    pairs.put(Trust.thumbprint(next.certificate()), next);
    own = next;
  }

  private Optional<OwnCertificate> pair(ByteString thumbprint) {
    return Optional.ofNullable(pairs.get(HexFormat.of().formatHex(thumbprint.bytesOrEmpty())));
  }

  public CertificateManager manager() {
    return new DefaultCertificateManager(new MemoryCertificateQuarantine(), this) {
      @Override
      public Optional<KeyPair> getKeyPair(ByteString thumbprint) {
        return pair(thumbprint).map(OwnCertificate::keys);
      }

      @Override
      public Optional<X509Certificate> getCertificate(ByteString thumbprint) {
        return pair(thumbprint).map(OwnCertificate::certificate);
      }

      @Override
      public Optional<X509Certificate[]> getCertificateChain(ByteString thumbprint) {
        return pair(thumbprint).map(pair -> pair.chain().toArray(X509Certificate[]::new));
      }

      @Override
      public Optional<CertificateGroup> getCertificateGroup(ByteString thumbprint) {
        return pair(thumbprint).map(pair -> ServerCertificates.this);
      }
    };
  }

  @Override
  public CertificateValidator getCertificateValidator() {
    return (chain, applicationUri, hosts) -> {
      if (origins.size() > 100) {
        origins.clear();
      }
      String address =
          origins.merge(chain.get(0), PEER.get(), (before, now) -> now.isEmpty() ? before : now);
      try {
        trust.check(chain, applicationUri, true);
      } catch (UaException e) {
        report(address, Texts.cause(e));
        // The reason names paths, which are not for a stranger.
        throw new RecordedRefusal(e.getStatusCode().value());
      }
    };
  }

  private synchronized void report(String address, String reason) {
    if (System.nanoTime() - forgottenAt > REPEAT_AFTER_NANOS) {
      recentlySaid.clear();
      forgottenAt = System.nanoTime();
    }
    if (recentlySaid.size() < 100 && recentlySaid.add(address + reason)) {
      LOG.warn("A client at {} was refused: {}", address, reason);
      refused.accept(address, reason);
    }
  }

  @Override
  public NodeId getCertificateGroupId() {
    return NodeIds.ServerConfiguration_CertificateGroups_DefaultApplicationGroup;
  }

  @Override
  public List<NodeId> getSupportedCertificateTypeIds() {
    return List.of(NodeIds.RsaSha256ApplicationCertificateType);
  }

  @Override
  public List<CertificateGroup.Entry> getCertificateEntries() {
    return List.of(
        new CertificateGroup.Entry(
            getCertificateGroupId(), NodeIds.RsaSha256ApplicationCertificateType, chain()));
  }

  @Override
  public Optional<KeyPair> getKeyPair(NodeId type) {
    return Optional.of(own.keys());
  }

  @Override
  public Optional<X509Certificate[]> getCertificateChain(NodeId type) {
    return Optional.of(chain());
  }

  private X509Certificate[] chain() {
    return own.chain().toArray(X509Certificate[]::new);
  }

  // The rest serves certificate management over OPC UA, which this server does not offer.

  @Override
  public TrustListManager getTrustListManager() {
    throw new UnsupportedOperationException();
  }

  @Override
  public void updateCertificate(NodeId type, KeyPair keys, X509Certificate[] chain) {
    throw new UnsupportedOperationException();
  }

  @Override
  public CertificateFactory getCertificateFactory() {
    throw new UnsupportedOperationException();
  }
}
