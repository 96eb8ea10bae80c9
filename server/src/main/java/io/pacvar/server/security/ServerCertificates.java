package io.pacvar.server.security;

import static java.util.concurrent.TimeUnit.SECONDS;

import io.pacvar.server.Texts;
import java.security.KeyPair;
import java.security.cert.X509Certificate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Presents the own certificate and the trust folders in the form that Milo's server asks for. */
public final class ServerCertificates implements CertificateGroup {
  private static final Logger LOG = LoggerFactory.getLogger(ServerCertificates.class);
  private static final long REPEAT_AFTER_NANOS = SECONDS.toNanos(60);

  private final OwnCertificate own;
  private final Trust trust;
  private final Consumer<String> refused;
  private final Set<String> recentlySaid = new HashSet<>();
  private long forgottenAt = System.nanoTime();

  /** {@code refused} hears why a client was turned away, once a minute for each reason. */
  public ServerCertificates(OwnCertificate own, Trust trust, Consumer<String> refused) {
    this.own = own;
    this.trust = trust;
    this.refused = refused;
  }

  public CertificateManager manager() {
    return new DefaultCertificateManager(new MemoryCertificateQuarantine(), this);
  }

  @Override
  public CertificateValidator getCertificateValidator() {
    return (chain, applicationUri, hosts) -> {
      try {
        trust.check(chain, applicationUri, true);
      } catch (UaException e) {
        report(Texts.cause(e));
        throw new UaException(
            e.getStatusCode()); // The reason names paths, which are not for a stranger.
      }
    };
  }

  private synchronized void report(String reason) {
    if (System.nanoTime() - forgottenAt > REPEAT_AFTER_NANOS) {
      recentlySaid.clear();
      forgottenAt = System.nanoTime();
    }
    if (recentlySaid.size() < 100 && recentlySaid.add(reason)) {
      LOG.warn("A client was refused: {}", reason);
      refused.accept(reason);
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
