package io.pacvar.server.security;

import io.pacvar.server.BadInput;
import io.pacvar.server.Texts;
import io.pacvar.server.store.DataFolder;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.GeneralSecurityException;
import java.security.cert.CertificateEncodingException;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.PKIXCertPathBuilderResult;
import java.security.cert.X509CRL;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.util.CertificateUtil;
import org.eclipse.milo.opcua.stack.core.util.DigestUtil;
import org.eclipse.milo.opcua.stack.core.util.validation.CertificateValidationUtil;
import org.eclipse.milo.opcua.stack.core.util.validation.ValidationCheck;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The certificates of clients and devices, as files in folders. They are read for each decision, so
 * a change needs no restart.
 */
public final class Trust {
  private static final Logger LOG = LoggerFactory.getLogger(Trust.class);
  private static final int MAX_REJECTED = 100;
  private static final Set<ValidationCheck> CHECKS =
      Set.of(ValidationCheck.VALIDITY, ValidationCheck.REVOCATION);

  /** The folders. Issuers complete a chain without being trusted themselves. */
  public enum Shelf {
    TRUSTED,
    ISSUERS,
    REJECTED,
    REVOKED;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A certificate on a shelf. */
  private record Entry(Path file, X509Certificate certificate) {}

  private final DataFolder folder;

  public Trust(DataFolder folder) {
    this.folder = folder;
  }

  public static String thumbprint(X509Certificate certificate) {
    return HexFormat.of().formatHex(DigestUtil.sha1(encoded(certificate)));
  }

  public static String subject(X509Certificate certificate) {
    return Texts.printable(Texts.shorten(certificate.getSubjectX500Principal().getName(), 120));
  }

  /**
   * Checks a peer's chain. An unknown certificate is kept among the rejected ones.
   *
   * @throws UaException whose cause says why, and what to do about it
   */
  public void check(List<X509Certificate> chain, @Nullable String applicationUri, boolean isClient)
      throws UaException {
    X509Certificate peer = chain.get(0);
    String who = "certificate " + Texts.quote(subject(peer));
    String command = "pacvar cert trust " + thumbprint(peer) + " " + folder.option();
    if (chain.stream().anyMatch(certificates(Shelf.REVOKED)::contains)) {
      throw refusal(
          StatusCodes.Bad_SecurityChecksFailed,
          who + " is revoked; to trust it again, run: " + command);
    }
    try {
      peer.checkValidity();
    } catch (CertificateException e) {
      throw refusal(
          StatusCodes.Bad_CertificateTimeInvalid,
          who
              + " is valid only from "
              + peer.getNotBefore().toInstant()
              + " to "
              + peer.getNotAfter().toInstant()
              + "; renew it, or correct the clock");
    }
    PKIXCertPathBuilderResult path;
    try {
      path =
          CertificateValidationUtil.buildTrustedCertPath(
              chain, certificates(Shelf.TRUSTED), certificates(Shelf.ISSUERS));
    } catch (UaException e) {
      if (certificates(Shelf.TRUSTED).contains(peer)) {
        throw refusal(
            StatusCodes.Bad_SecurityChecksFailed,
            who
                + " is trusted but its issuer is unknown; copy the issuer's certificate into "
                + directory(Shelf.ISSUERS));
      }
      keepRejected(peer);
      throw refusal(
          StatusCodes.Bad_SecurityChecksFailed,
          who + " is not trusted; if it is yours, run: " + command);
    }
    try {
      CertificateValidationUtil.validateTrustedCertPath(
          path.getCertPath(), path.getTrustAnchor(), revocationLists(), CHECKS, isClient);
      if (applicationUri != null) {
        CertificateValidationUtil.checkApplicationUri(peer, applicationUri);
      }
    } catch (UaException e) {
      throw refusal(
          e.getStatusCode().value(),
          who + " fails a check (" + Texts.cause(e) + "); issue a new one");
    }
  }

  private static UaException refusal(long status, String reason) {
    return new UaException(status, new CertificateException(reason));
  }

  private List<Entry> list(Shelf shelf) {
    var entries = new ArrayList<Entry>();
    for (Path file : files(shelf)) {
      try {
        if (!isRevocationList(file)) {
          entries.add(new Entry(file, CertificateUtil.decodeCertificate(Files.readAllBytes(file))));
        }
      } catch (IOException | UaException e) {
        LOG.debug("{} is not a certificate", file, e);
      }
    }
    return entries;
  }

  /** Changes whenever the folders that decide trust do. */
  public int fingerprint() {
    return Stream.of(Shelf.TRUSTED, Shelf.ISSUERS, Shelf.REVOKED)
        .flatMap(shelf -> files(shelf).stream())
        .map(file -> file + "@" + file.toFile().lastModified())
        .toList()
        .hashCode();
  }

  /** The certificate in a file, or the known one whose thumbprint starts with the text. */
  public X509Certificate find(String fileOrThumbprint) {
    String prefix = fileOrThumbprint.replace(":", "").toLowerCase(Locale.ROOT);
    List<X509Certificate> matches =
        Stream.of(Shelf.values())
            .flatMap(shelf -> certificates(shelf).stream())
            .filter(
                certificate -> prefix.length() >= 8 && thumbprint(certificate).startsWith(prefix))
            .distinct()
            .toList();
    if (matches.size() == 1) {
      return matches.get(0);
    }
    try (InputStream in = Files.newInputStream(Path.of(fileOrThumbprint))) {
      return CertificateUtil.decodeCertificate(in.readNBytes(1 << 20));
    } catch (IOException | UaException | InvalidPathException e) {
      throw new BadInput(
          Texts.quote(fileOrThumbprint)
              + " is neither a certificate file (PEM or DER) nor 8 or more digits of one known thumbprint; 'pacvar cert list' shows those",
          e);
    }
  }

  /** Puts a certificate on one shelf and takes it off the others. */
  public void move(X509Certificate certificate, Shelf to) throws IOException {
    Path target = Files.createDirectories(directory(to)).resolve(thumbprint(certificate) + ".der");
    Files.write(
        target,
        encoded(certificate),
        StandardOpenOption.CREATE,
        StandardOpenOption.WRITE,
        StandardOpenOption.SYNC);
    for (Shelf shelf : Shelf.values()) {
      for (Entry entry : list(shelf)) {
        if (entry.certificate().equals(certificate) && !entry.file().equals(target)) {
          Files.deleteIfExists(entry.file());
        }
      }
    }
  }

  private synchronized void keepRejected(X509Certificate certificate) {
    try {
      folder.create();
      Path file =
          Files.createDirectories(directory(Shelf.REJECTED))
              .resolve(thumbprint(certificate) + ".der");
      if (!Files.exists(file)) {
        Files.write(file, encoded(certificate));
      }
      List<Path> newestFirst =
          files(Shelf.REJECTED).stream()
              .sorted(Comparator.comparing((Path p) -> p.toFile().lastModified()).reversed())
              .toList();
      for (Path old :
          newestFirst.subList(Math.min(MAX_REJECTED, newestFirst.size()), newestFirst.size())) {
        Files.deleteIfExists(old);
      }
    } catch (IOException e) {
      LOG.warn("Could not keep a rejected certificate: {}", Texts.cause(e));
    }
  }

  public List<X509Certificate> certificates(Shelf shelf) {
    return list(shelf).stream().map(Entry::certificate).toList();
  }

  private List<X509CRL> revocationLists() throws UaException {
    var lists = new ArrayList<X509CRL>();
    for (Path file :
        Stream.of(Shelf.TRUSTED, Shelf.ISSUERS)
            .flatMap(shelf -> files(shelf).stream())
            .filter(Trust::isRevocationList)
            .toList()) {
      try (InputStream in = Files.newInputStream(file)) {
        lists.add((X509CRL) CertificateFactory.getInstance("X.509").generateCRL(in));
      } catch (IOException | GeneralSecurityException e) {
        throw new UaException(
            StatusCodes.Bad_CertificateRevocationUnknown,
            file + " is not a readable revocation list");
      }
    }
    return lists;
  }

  private static boolean isRevocationList(Path file) {
    return file.toString().endsWith(".crl");
  }

  private Path directory(Shelf shelf) {
    return folder.pki().resolve(shelf.label());
  }

  private List<Path> files(Shelf shelf) {
    File[] files = directory(shelf).toFile().listFiles(File::isFile);
    return files == null ? List.of() : Stream.of(files).map(File::toPath).sorted().toList();
  }

  private static byte[] encoded(X509Certificate certificate) {
    try {
      return certificate.getEncoded();
    } catch (CertificateEncodingException e) {
      throw new IllegalStateException("a decoded certificate has an encoding", e);
    }
  }

  /** The certificate that the other side must trust. */
  public Path ownCertificateFile() {
    return OwnCertificate.file(folder).toAbsolutePath().normalize();
  }
}
