package io.pacvar.server.security;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.pacvar.server.BadInput;
import io.pacvar.server.Failure;
import io.pacvar.server.Texts;
import io.pacvar.server.store.DataFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.GeneralSecurityException;
import java.security.KeyException;
import java.security.KeyPair;
import java.security.PrivateKey;
import java.security.Security;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.security.interfaces.RSAKey;
import java.time.Period;
import java.util.Base64;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.asn1.x500.RDN;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x500.style.BCStyle;
import org.bouncycastle.openssl.PEMKeyPair;
import org.bouncycastle.openssl.PEMParser;
import org.bouncycastle.openssl.jcajce.JcaPEMKeyConverter;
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
    Security.addProvider(new LazyCryptoProvider());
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
      if (!Files.exists(certificateFile)
          && Files.exists(keyFile)
          && !Files.exists(staged(folder))) {
        throw new CertificateException("there is a key.pem and no certificate.pem");
      }
      if (!Files.exists(certificateFile) && !Files.exists(keyFile)) {
        create(
            folder,
            Texts.shorten(
                (plantName.equals("pacvar")
                    ? plantName
                    : ("pacvar " + Texts.printable(plantName)).strip()),
                64),
            "urn:pacvar:server:" + UUID.randomUUID(),
            hosts);
      }
      finishCreation(folder);
      OwnCertificate own = load(certificateFile, keyFile);
      own.warnOfMissing(certificateFile, hosts);
      return own;
    } catch (IOException | GeneralSecurityException e) {
      throw new Failure(
          "cannot use the certificate in "
              + certificateFile.getParent()
              + " ("
              + Texts.cause(e)
              + "); put a matching certificate.pem and an unencrypted RSA key.pem there, or move both away to have a new pair made",
          e);
    }
  }

  /** Reads the pair that is there. */
  public static OwnCertificate read(DataFolder folder) {
    if (!Files.exists(file(folder))) {
      throw new BadInput(
          folder.path()
              + " has no certificate yet; start the server once, or name its folder with --data");
    }
    return loadOrCreate(folder, "", List.of());
  }

  /**
   * Makes a new pair for the same application, and keeps the old one beside it. Returns the old
   * certificate's file.
   */
  public Path renew(DataFolder folder, List<String> moreHosts) throws IOException {
    String suffix = "-" + Trust.thumbprint(certificate()).substring(0, 8) + ".pem";
    for (String name : List.of("key", "certificate")) {
      folder.write(
          file(folder).resolveSibling(name + suffix),
          Files.readAllBytes(file(folder).resolveSibling(name + ".pem")));
    }
    RDN[] names =
        X500Name.getInstance(certificate().getSubjectX500Principal().getEncoded())
            .getRDNs(BCStyle.CN);
    try {
      create(
          folder,
          names.length == 0 ? "pacvar" : names[0].getFirst().getValue().toString(),
          applicationUri,
          Stream.concat(hosts().stream(), moreHosts.stream()).distinct().toList());
    } catch (GeneralSecurityException e) {
      throw new Failure(
          "cannot make a certificate (" + Texts.cause(e) + "); check the host names", e);
    }
    return file(folder).resolveSibling("certificate" + suffix);
  }

  private List<String> hosts() {
    return Stream.concat(
            CertificateUtil.getSanDnsNames(certificate()).stream(),
            CertificateUtil.getSanIpAddresses(certificate()).stream())
        .toList();
  }

  public byte[] der() {
    return Trust.encoded(certificate());
  }

  public String pem() {
    return pem("CERTIFICATE", der());
  }

  /** A new certificate waits here until its key is in place. */
  private static Path staged(DataFolder folder) {
    return file(folder).resolveSibling("certificate.new");
  }

  /** Completes a creation that was cut short after the key was written. */
  private static void finishCreation(DataFolder folder) throws IOException {
    try {
      if (Files.exists(staged(folder))) {
        load(staged(folder), file(folder).resolveSibling("key.pem"));
        Files.move(staged(folder), file(folder), StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (GeneralSecurityException | NoSuchFileException notThatFar) {
      // The present key and certificate stay in use.
    }
  }

  private static OwnCertificate load(Path certificateFile, Path keyFile)
      throws IOException, GeneralSecurityException {
    List<X509Certificate> chain =
        TrustFolders.parseCertificates(Files.readAllBytes(certificateFile));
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

  private void warnOfMissing(Path file, List<String> wanted) {
    List<String> missing =
        wanted.stream()
            .filter(
                host -> !host.contains(":") && hosts().stream().noneMatch(host::equalsIgnoreCase))
            .toList();
    if (!missing.isEmpty()) {
      LOG.warn(
          "{} does not name {}, so clients that use those will report a mismatch; run 'pacvar cert renew' while the server runs",
          file,
          missing);
    }
  }

  private static void create(DataFolder folder, String name, String uri, List<String> hosts)
      throws IOException, GeneralSecurityException {
    KeyPair keys = SelfSignedCertificateGenerator.generateRsaKeyPair(2048);
    var builder =
        new SelfSignedCertificateBuilder(keys)
            .setCommonName(name)
            .setOrganization("pacvar")
            .setApplicationUri(uri)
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
    folder.write(staged(folder), pem("CERTIFICATE", certificate.getEncoded()).getBytes(US_ASCII));
    folder.write(
        file(folder).resolveSibling("key.pem"),
        pem("PRIVATE KEY", keys.getPrivate().getEncoded()).getBytes(US_ASCII));
    finishCreation(folder);
    LOG.info("Made the certificate {} for {}", file(folder), hosts);
  }

  private static String pem(String label, byte[] content) {
    return "-----BEGIN "
        + label
        + "-----\n"
        + Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(content)
        + "\n-----END "
        + label
        + "-----\n";
  }
}
