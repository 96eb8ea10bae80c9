package io.pacvar.server.security;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509CRL;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The trust folders as they are at one moment. Each file may hold several certificates or
 * revocation lists.
 */
final class TrustFolders {
  private static final int MAX_FILE_BYTES = 16 << 20;

  /** Something read from a file. */
  record Filed<T>(Path file, T content) {}

  private final Map<Trust.Shelf, List<Filed<X509Certificate>>> certificates =
      new EnumMap<>(Trust.Shelf.class);
  private final List<Filed<X509CRL>> revocationLists = new ArrayList<>();

  /**
   * @throws IOException if anything that could keep a peer out cannot be read
   */
  TrustFolders(Path pki, Trust.Shelf... wanted) throws IOException {
    for (Trust.Shelf shelf : wanted) {
      var found = new ArrayList<Filed<X509Certificate>>();
      for (Path file : files(pki.resolve(shelf.label()))) {
        read(file, shelf, found);
      }
      certificates.put(shelf, found);
    }
  }

  /** A folder that is not there is empty; one that cannot be listed is an error. */
  static List<Path> files(Path directory) throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      return files
          .filter(
              file -> !Files.isDirectory(file) && !file.getFileName().toString().startsWith("."))
          .sorted()
          .toList();
    } catch (NoSuchFileException none) {
      return List.of();
    }
  }

  private void read(Path file, Trust.Shelf shelf, List<Filed<X509Certificate>> found)
      throws IOException {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MAX_FILE_BYTES);
    } catch (NoSuchFileException e) {
      if (Files.isSymbolicLink(file)) {
        throw e;
      }
      return; // The file has been moved to another folder since the listing.
    }
    List<X509Certificate> inFile = parseCertificates(bytes);
    inFile.forEach(certificate -> found.add(new Filed<>(file, certificate)));
    List<X509CRL> lists = parseLists(bytes);
    lists.forEach(list -> revocationLists.add(new Filed<>(file, list)));
    boolean meantToRefuse =
        shelf == Trust.Shelf.REVOKED || file.toString().toLowerCase(Locale.ROOT).endsWith(".crl");
    if (meantToRefuse && inFile.isEmpty() && lists.isEmpty()) {
      throw new FileSystemException(
          file.toString(), null, "not a certificate or a revocation list");
    }
  }

  static List<X509Certificate> parseCertificates(byte[] bytes) {
    return parse(bytes, (factory, in) -> (X509Certificate) factory.generateCertificate(in));
  }

  private static List<X509CRL> parseLists(byte[] bytes) {
    return parse(bytes, (factory, in) -> (X509CRL) factory.generateCRL(in));
  }

  private interface Parser<T> {
    T next(CertificateFactory factory, InputStream in) throws GeneralSecurityException;
  }

  /** Takes each PEM block by itself, since a file may mix kinds. */
  private static <T> List<T> parse(byte[] bytes, Parser<T> parser) {
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    var all = new ArrayList<T>();
    for (String block :
        text.contains("-----BEGIN ") ? text.split("(?=-----BEGIN )", -1) : new String[] {text}) {
      try {
        for (var in = new ByteArrayInputStream(block.getBytes(StandardCharsets.ISO_8859_1));
            in.available() > 0; ) {
          all.add(parser.next(CertificateFactory.getInstance("X.509"), in));
        }
      } catch (GeneralSecurityException anotherKind) {
        // The file holds something else. The caller reports an empty result.
      }
    }
    return all;
  }

  List<Filed<X509Certificate>> on(Trust.Shelf shelf) {
    return certificates.getOrDefault(shelf, List.of());
  }

  List<X509Certificate> certificates(Trust.Shelf shelf) {
    return on(shelf).stream().map(Filed::content).toList();
  }

  List<Filed<X509CRL>> revocationLists() {
    return revocationLists;
  }
}
