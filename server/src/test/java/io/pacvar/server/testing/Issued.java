package io.pacvar.server.testing;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.math.BigInteger;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Date;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cert.jcajce.JcaX509v2CRLBuilder;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.util.SelfSignedCertificateGenerator;

/** A real certificate with its key, and the issuers above it. */
public record Issued(KeyPair keys, X509Certificate certificate, Issued issuer) {
  private static final String URI = "urn:test:scada";
  private static final Map<String, KeyPair> KEYS = new ConcurrentHashMap<>();
  private static final AtomicLong SERIALS = new AtomicLong();

  public static Issued authority(String name, Issued issuer) {
    return make(name, issuer, true, 2048, "SHA256withRSA", 365);
  }

  public static Issued application(String name, Issued issuer) {
    return make(name, issuer, false, 2048, "SHA256withRSA", 365);
  }

  public static Issued make(
      String name, Issued issuer, boolean authority, int bits, String signature, int daysLeft) {
    KeyPair keys =
        KEYS.computeIfAbsent(
            name + bits,
            key -> Client.attempt(() -> SelfSignedCertificateGenerator.generateRsaKeyPair(bits)));
    return Client.attempt(
        () -> {
          var subject = new X500Name("CN=" + name);
          var builder =
              new JcaX509v3CertificateBuilder(
                  issuer == null
                      ? subject
                      : X500Name.getInstance(
                          issuer.certificate.getSubjectX500Principal().getEncoded()),
                  BigInteger.valueOf(SERIALS.incrementAndGet()),
                  day(-9),
                  day(daysLeft),
                  subject,
                  keys.getPublic());
          builder.addExtension(Extension.basicConstraints, true, new BasicConstraints(authority));
          builder.addExtension(
              Extension.keyUsage,
              true,
              new KeyUsage(
                  KeyUsage.keyCertSign
                      | KeyUsage.cRLSign
                      | KeyUsage.digitalSignature
                      | KeyUsage.nonRepudiation
                      | KeyUsage.keyEncipherment
                      | KeyUsage.dataEncipherment));
          builder.addExtension(
              Extension.subjectAlternativeName,
              false,
              new GeneralNames(
                  new GeneralName[] {
                    new GeneralName(GeneralName.uniformResourceIdentifier, URI),
                    new GeneralName(GeneralName.dNSName, "localhost"),
                    new GeneralName(GeneralName.iPAddress, "127.0.0.1")
                  }));
          return new Issued(
              keys,
              new JcaX509CertificateConverter()
                  .getCertificate(
                      builder.build(
                          new JcaContentSignerBuilder(signature)
                              .build((issuer == null ? keys : issuer.keys).getPrivate()))),
              issuer);
        });
  }

  private static Date day(int fromNow) {
    return Date.from(Instant.now().plus(Duration.ofDays(fromNow)));
  }

  /** This authority's revocation list, as DER. */
  public byte[] list(int daysLeft, Issued... revoked) {
    var builder = new JcaX509v2CRLBuilder(certificate, day(-5)).setNextUpdate(day(daysLeft));
    for (Issued each : revoked) {
      builder.addCRLEntry(each.certificate.getSerialNumber(), day(-5), 0);
    }
    return Client.attempt(
        () ->
            builder
                .build(new JcaContentSignerBuilder("SHA256withRSA").build(keys.getPrivate()))
                .getEncoded());
  }

  public Path save(Path file) {
    return Client.attempt(
        () -> {
          Files.createDirectories(file.getParent());
          return Files.write(file, certificate.getEncoded());
        });
  }

  /** Makes this the pair of the server with this data folder. */
  public void install(Path data) {
    save(data.resolve("pki/own/certificate.pem"));
    Client.attempt(
        () ->
            Files.writeString(
                data.resolve("pki/own/key.pem"),
                "-----BEGIN PRIVATE KEY-----\n"
                    + Base64.getMimeEncoder().encodeToString(keys.getPrivate().getEncoded())
                    + "\n-----END PRIVATE KEY-----\n"));
  }

  /** Connects anonymously, signed and encrypted. */
  public Client connect(String url) throws UaException {
    return connect(url, SecurityPolicy.Basic256Sha256);
  }

  public Client connect(String url, SecurityPolicy policy) throws UaException {
    X509Certificate[] chain =
        Stream.iterate(this, Objects::nonNull, Issued::issuer)
            .map(Issued::certificate)
            .toArray(X509Certificate[]::new);
    return Client.connect(
        url,
        policy,
        config ->
            config
                .setApplicationUri(URI)
                .setKeyPair(keys)
                .setCertificate(certificate)
                .setCertificateChain(chain)
                .setRequestTimeout(uint(20_000)));
  }

  public boolean getsIn(String url) {
    try (Client client = connect(url)) {
      return client.status("PLC.CNTALM").equals("Good");
    } catch (UaException refused) {
      return false;
    }
  }
}
