package io.pacvar.server.security;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import io.pacvar.server.BadInput;
import io.pacvar.server.Failure;
import io.pacvar.server.Texts;
import io.pacvar.server.store.DataFolder;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.cert.CertificateEncodingException;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.util.CertificateUtil;
import org.eclipse.milo.opcua.stack.core.util.DigestUtil;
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
  private static final int MAX_CHAIN = 10;
  private static final Shelf[] DECIDING = {Shelf.TRUSTED, Shelf.ISSUERS, Shelf.REVOKED};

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

  /** Checks a peer's chain for any of the current security policies. */
  public void check(List<X509Certificate> chain, @Nullable String applicationUri, boolean isClient)
      throws UaException {
    check(chain, applicationUri, isClient, SecurityPolicy.Basic256Sha256);
  }

  /**
   * Checks a peer's chain. An unknown certificate is kept among the rejected ones.
   *
   * @throws UaException whose cause says why, and what to do about it
   */
  public void check(
      List<X509Certificate> chain,
      @Nullable String applicationUri,
      boolean isClient,
      SecurityPolicy policy)
      throws UaException {
    try {
      new ChainValidator(
              new TrustFolders(folder.pki(), DECIDING),
              folder,
              chain.subList(0, Math.min(chain.size(), MAX_CHAIN)))
          .check(applicationUri, isClient, policy);
    } catch (IOException e) {
      throw ChainValidator.refusal(StatusCodes.Bad_SecurityChecksFailed, unreadable(e));
    } catch (ChainValidator.Unknown e) {
      keepRejected(chain.get(0));
      throw e;
    }
  }

  private static String unreadable(IOException e) {
    return "no certificate is trusted while the trust folders cannot be read ("
        + Texts.cause(e)
        + "); let the server's user read that, or replace it";
  }

  /** Why nobody is trusted at present; empty if the folders can be read. */
  public String problem() {
    try {
      new TrustFolders(folder.pki(), DECIDING).revocationLists();
      return "";
    } catch (IOException e) {
      return unreadable(e);
    }
  }

  /**
   * Changes whenever the folders that decide trust do, and each hour, since certificates run out.
   */
  public int fingerprint() {
    try {
      var facts = new ArrayList<Object>(List.of(NANOSECONDS.toHours(System.nanoTime())));
      for (Shelf shelf : DECIDING) {
        for (Path file : TrustFolders.files(directory(shelf))) {
          Collections.addAll(
              facts,
              file,
              Files.getLastModifiedTime(file),
              Files.size(file),
              Files.isReadable(file));
        }
      }
      return facts.hashCode();
    } catch (IOException e) {
      return Texts.cause(e).hashCode();
    }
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

  /** Likewise, and of a file all that it holds, except the issuers that complete a chain. */
  public List<X509Certificate> findAll(String fileOrThumbprint) throws IOException {
    X509Certificate first = find(fileOrThumbprint);
    if (!new File(fileOrThumbprint).isFile()) {
      return List.of(first);
    }
    try (InputStream in = Files.newInputStream(Path.of(fileOrThumbprint))) {
      List<X509Certificate> all = TrustFolders.parseCertificates(in.readNBytes(1 << 20));
      return Stream.concat(
              Stream.of(first),
              all.stream()
                  .filter(
                      each ->
                          all.stream()
                              .noneMatch(
                                  other ->
                                      !other
                                              .getSubjectX500Principal()
                                              .equals(each.getSubjectX500Principal())
                                          && other
                                              .getIssuerX500Principal()
                                              .equals(each.getSubjectX500Principal()))))
          .distinct()
          .toList();
    }
  }

  /** Makes the folders, so that files can be put there. */
  public void makeShelves() {
    Stream.of(Shelf.values()).map(this::directory).map(Path::toFile).forEach(File::mkdirs);
  }

  /**
   * Puts a certificate on one shelf and takes it off the others. A file that holds others too is
   * left.
   */
  public void move(X509Certificate certificate, Shelf to) throws IOException {
    var shelves = new TrustFolders(folder.pki(), Shelf.values());
    List<TrustFolders.Filed<X509Certificate>> all =
        Stream.of(Shelf.values()).flatMap(shelf -> shelves.on(shelf).stream()).toList();
    Predicate<Path> isAlone =
        file ->
            all.stream()
                    .filter(entry -> entry.file().equals(file))
                    .allMatch(entry -> entry.content().equals(certificate))
                && shelves.revocationLists().stream().noneMatch(list -> list.file().equals(file));
    for (TrustFolders.Filed<X509Certificate> entry : shelves.on(Shelf.REVOKED)) {
      if (to != Shelf.REVOKED
          && entry.content().equals(certificate)
          && !isAlone.test(entry.file())) {
        throw new BadInput(
            entry.file() + " revokes this certificate among others; take it out of that file");
      }
    }
    Path target = directory(to).resolve(thumbprint(certificate) + ".der");
    folder.write(target, encoded(certificate));
    for (TrustFolders.Filed<X509Certificate> entry : all) {
      if (entry.content().equals(certificate)
          && !entry.file().equals(target)
          && isAlone.test(entry.file())) {
        Files.deleteIfExists(entry.file());
      }
    }
  }

  private synchronized void keepRejected(X509Certificate certificate) {
    try {
      Path file = directory(Shelf.REJECTED).resolve(thumbprint(certificate) + ".der");
      if (!Files.exists(file)) {
        folder.write(file, encoded(certificate));
      }
      List<Path> newestFirst =
          TrustFolders.files(directory(Shelf.REJECTED)).stream()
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
    try {
      return new TrustFolders(folder.pki(), shelf).certificates(shelf);
    } catch (IOException e) {
      throw new Failure(
          "cannot read the certificates ("
              + Texts.cause(e)
              + "); run this as the server's user, or replace that file",
          e);
    }
  }

  private Path directory(Shelf shelf) {
    return folder.pki().resolve(shelf.label());
  }

  static byte[] encoded(X509Certificate certificate) {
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
