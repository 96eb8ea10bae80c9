package io.pacvar.server.app;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.DAYS;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import io.pacvar.server.BadInput;
import io.pacvar.server.Failure;
import io.pacvar.server.field.FieldLinks;
import io.pacvar.server.security.OwnCertificate;
import io.pacvar.server.security.Trust;
import io.pacvar.server.store.DataFolder;
import io.pacvar.server.ua.UaServer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Applies changes of trust and of the server's own certificate while it runs, and warns of what
 * runs out.
 */
final class CertificateMonitor {
  private static final Logger LOG = LoggerFactory.getLogger(CertificateMonitor.class);

  private final DataFolder folder;
  private final Trust trust;
  private final AtomicReference<OwnCertificate> own;
  private final UaServer server;
  private final FieldLinks links;

  @GuardedBy("this")
  private final Set<String> saidToday = new HashSet<>();

  @GuardedBy("this")
  private long day = System.nanoTime();

  @GuardedBy("this")
  private int trustSeen;

  @GuardedBy("this")
  private List<Long> filesSeen;

  private volatile String trustProblem = "";
  private volatile String ownProblem = "";

  CertificateMonitor(
      DataFolder folder,
      Trust trust,
      AtomicReference<OwnCertificate> own,
      UaServer server,
      FieldLinks links) {
    this.folder = folder;
    this.trust = trust;
    this.own = own;
    this.server = server;
    this.links = links;
    filesSeen = files();
  }

  private OwnCertificate current() {
    return requireNonNull(own.get());
  }

  private List<Long> files() {
    Path file = OwnCertificate.file(folder);
    return Stream.of(file, file.resolveSibling("key.pem"))
        .map(each -> each.toFile().lastModified() + each.toFile().length())
        .toList();
  }

  /** When this returns, no session or link rests on anything that the folders no longer allow. */
  @SuppressWarnings("GuardedBy") // The lambdas run at once, under the lock.
  synchronized void review() {
    int now = trust.fingerprint();
    if (now != trustSeen) {
      trustSeen = now;
      trustProblem = trust.problem();
      links.review();
    }
    server.review();
    if (!files().equals(filesSeen)) {
      filesSeen = files();
      ownProblem = reload();
    }
    if (System.nanoTime() - day > DAYS.toNanos(1)) {
      day = System.nanoTime();
      saidToday.clear();
    }
    Stream.concat(
            problems().stream(),
            certificates().stream()
                .filter(Health.Certificate::isExpiring)
                .map(Health.Certificate::warning))
        .filter(saidToday::add)
        .forEach(text -> LOG.warn("{}", text));
  }

  private String reload() {
    try {
      OwnCertificate next = OwnCertificate.read(folder);
      if (!next.applicationUri().equals(current().applicationUri())) {
        return "the new certificate in pki/own has another application URI, and is not in use; restart the server";
      }
      if (!next.certificate().equals(current().certificate())) {
        own.set(next);
        server.present(next);
        LOG.info("The server's certificate is now {}", Trust.thumbprint(next.certificate()));
      }
      return "";
    } catch (Failure | BadInput e) {
      return "the server keeps the certificate that it has: " + e.getMessage();
    }
  }

  List<String> problems() {
    return Stream.of(trustProblem, ownProblem).filter(problem -> !problem.isEmpty()).toList();
  }

  /** The server's own first. */
  List<Health.Certificate> certificates() {
    var all =
        new ArrayList<>(
            List.of(new Health.Certificate("", current().certificate().getNotAfter().toInstant())));
    links
        .certificates()
        .forEach(
            (device, certificate) ->
                all.add(new Health.Certificate(device, certificate.getNotAfter().toInstant())));
    return all;
  }

  /** Reviews at once, and says how the certificate with a thumbprint stands. */
  String confirm(String thumbprint) {
    review();
    if (thumbprint.equals(Trust.thumbprint(current().certificate())) && ownProblem.isEmpty()) {
      return "own";
    }
    if (!trustProblem.isEmpty()) {
      throw new Failure(trustProblem);
    }
    return Stream.of(Trust.Shelf.REVOKED, Trust.Shelf.TRUSTED)
        .filter(
            shelf ->
                trust.certificates(shelf).stream()
                    .map(Trust::thumbprint)
                    .anyMatch(thumbprint::equals))
        .findFirst()
        .map(Trust.Shelf::label)
        .orElse(ownProblem.isEmpty() ? "unknown" : ownProblem);
  }
}
