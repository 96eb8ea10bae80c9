package io.pacvar.server.security;

import io.pacvar.server.Failure;
import io.pacvar.server.Texts;
import io.pacvar.server.store.DataFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.GeneralSecurityException;
import java.security.KeyException;
import java.security.KeyPair;
import java.security.PrivateKey;
import java.security.Security;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.security.interfaces.RSAKey;
import java.time.Duration;
import java.time.Instant;
import java.time.Period;
import java.util.Base64;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.bouncycastle.openssl.PEMKeyPair;
import org.bouncycastle.openssl.PEMParser;
import org.bouncycastle.openssl.jcajce.JcaPEMKeyConverter;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.util.CertificateUtil;
import org.eclipse.milo.opcua.stack.core.util.SelfSignedCertificateBuilder;
import org.eclipse.milo.opcua.stack.core.util.SelfSignedCertificateGenerator;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The certificate and key with which pacvar faces both its clients and its devices. */
public record OwnCertificate(KeyPair keys, List<X509Certificate> chain, String applicationUri) {
  private static final Logger LOG = LoggerFactory.getLogger(OwnCertificate.class);
  private static final int VALID_YEARS = 20;

  static {
    Security.addProvider(
        new BouncyCastleProvider()); // Milo takes the signature of Aes256_Sha256_RsaPss from it.
  }

  public X509Certificate certificate() {
    return chain.get(0);
  }

  public static Path file(DataFolder folder) {
    return folder.pki().resolve("own").resolve("certificate.pem");
  }

  /** Reads the pair, first making one for these host names and addresses if there is none. */
  public static OwnCertificate loadOrCreate(
      DataFolder folder, String plantName, List<String> hosts) {
    Path certificateFile = file(folder.create());
    Path keyFile = certificateFile.resolveSibling("key.pem");
    try {
      if (!Files.exists(certificateFile)) {
        create(certificateFile, keyFile, plantName, hosts);
      }
      OwnCertificate own = load(certificateFile, keyFile);
      own.warnOfFlaws(certificateFile, hosts);
      return own;
    } catch (IOException | GeneralSecurityException | UaException e) {
      throw new Failure(
          "cannot use the certificate in "
              + certificateFile.getParent()
              + " ("
              + Texts.cause(e)
              + "); put a matching certificate.pem and an unencrypted RSA key.pem there, or remove both to have a new pair made",
          e);
    }
  }

  private static OwnCertificate load(Path certificateFile, Path keyFile)
      throws IOException, GeneralSecurityException, UaException {
    List<X509Certificate> chain =
        CertificateUtil.decodeCertificates(Files.readAllBytes(certificateFile));
    if (chain.isEmpty()) {
      throw new CertificateException("the file holds no certificate");
    }
    X509Certificate certificate = chain.get(0);
    PrivateKey key;
    try (var parser = new PEMParser(Files.newBufferedReader(keyFile))) {
      Object read = parser.readObject();
      if (!((read instanceof PEMKeyPair pair ? pair.getPrivateKeyInfo() : read)
          instanceof PrivateKeyInfo info)) {
        throw new KeyException("key.pem holds no plain private key");
      }
      key = new JcaPEMKeyConverter().getPrivateKey(info);
    }
    if (!(key instanceof RSAKey mine
        && certificate.getPublicKey() instanceof RSAKey theirs
        && mine.getModulus().equals(theirs.getModulus()))) {
      throw new KeyException("the key does not belong to the certificate");
    }
    try {
      DataFolder.restrictToOwner(keyFile);
    } catch (IOException readOnly) {
      LOG.warn("Could not restrict {} to its owner; check that nobody else can read it", keyFile);
    }
    String uri =
        CertificateUtil.getSanUri(certificate)
            .orElseThrow(
                () ->
                    new CertificateException(
                        "it has no application URI among its alternative names"));
    return new OwnCertificate(new KeyPair(certificate.getPublicKey(), key), chain, uri);
  }

  private void warnOfFlaws(Path file, List<String> hosts) {
    String remedy =
        "replace it, or remove it and key.pem to have a new pair made, which clients and devices must then trust anew";
    List<String> named =
        Stream.concat(
                CertificateUtil.getSanDnsNames(certificate()).stream(),
                CertificateUtil.getSanIpAddresses(certificate()).stream())
            .toList();
    List<String> missing =
        hosts.stream()
            .filter(host -> !host.contains(":") && named.stream().noneMatch(host::equalsIgnoreCase))
            .toList();
    if (!missing.isEmpty()) {
      LOG.warn(
          "{} does not name {}, so clients that use those will report a mismatch; {}",
          file,
          missing,
          remedy);
    }
    Instant end = certificate().getNotAfter().toInstant();
    if (end.isBefore(Instant.now().plus(Duration.ofDays(60)))) {
      LOG.warn("{} is valid until {}; {}", file, end, remedy);
    }
  }

  private static void create(
      Path certificateFile, Path keyFile, String plantName, List<String> hosts)
      throws IOException, GeneralSecurityException {
    KeyPair keys = SelfSignedCertificateGenerator.generateRsaKeyPair(2048);
    var builder =
        new SelfSignedCertificateBuilder(keys)
            .setCommonName(
                Texts.shorten(
                    (plantName.equals("pacvar")
                        ? plantName
                        : ("pacvar " + Texts.printable(plantName)).strip()),
                    64))
            .setOrganization("pacvar")
            .setApplicationUri("urn:pacvar:server:" + UUID.randomUUID())
            .setValidityPeriod(Period.ofYears(VALID_YEARS));
    for (String host : hosts) {
      if (host.matches("[\\d.]+|.*:.*")) {
        builder.addIpAddress(host);
      } else {
        builder.addDnsName(host);
      }
    }
    X509Certificate certificate;
    try {
      certificate = builder.build();
    } catch (Exception e) {
      throw new CertificateException(e);
    }
    Files.createDirectories(certificateFile.getParent());
    writePem(keyFile, "PRIVATE KEY", keys.getPrivate().getEncoded());
    writePem(certificateFile, "CERTIFICATE", certificate.getEncoded());
    LOG.info("Made the certificate {} for {}", certificateFile, hosts);
  }

  private static void writePem(Path file, String label, byte[] content) throws IOException {
    Path draft = Files.createTempFile(file.getParent(), "new-", ".pem");
    DataFolder.restrictToOwner(draft);
    String body = Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(content);
    Files.writeString(
        draft,
        "-----BEGIN " + label + "-----\n" + body + "\n-----END " + label + "-----\n",
        StandardOpenOption.WRITE,
        StandardOpenOption.SYNC);
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
  }
}
