package io.pacvar.server.security;

import static java.util.Objects.requireNonNullElse;

import io.pacvar.server.Texts;
import io.pacvar.server.store.DataFolder;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.cert.CertPathValidator;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.PKIXParameters;
import java.security.cert.TrustAnchor;
import java.security.cert.X509CRL;
import java.security.cert.X509Certificate;
import java.security.interfaces.RSAKey;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.bouncycastle.asn1.x509.Extension;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.util.CertificateUtil;
import org.eclipse.milo.opcua.stack.core.util.validation.CertificateValidationUtil;
import org.jspecify.annotations.Nullable;

/**
 * Judges one peer's chain by the steps of OPC 10000-4, 6.1.3. Each refusal names its cause and
 * remedy.
 */
record ChainValidator(TrustFolders shelves, DataFolder folder, List<X509Certificate> chain) {
  /** The chain has no trusted certificate in it. */
  static final class Unknown extends UaException {
    private static final long serialVersionUID = 1L;

    Unknown(String reason) {
      super(StatusCodes.Bad_SecurityChecksFailed, new CertificateException(reason));
    }
  }

  static UaException refusal(long status, String reason) {
    return new UaException(status, new CertificateException(reason));
  }

  private X509Certificate peer() {
    return chain.get(0);
  }

  private String who(X509Certificate certificate) {
    return "certificate "
        + Texts.quote(Trust.subject(peer()))
        + (certificate.equals(peer())
            ? ""
            : " has the issuer " + Texts.quote(Trust.subject(certificate)) + ", which");
  }

  private String trustCommand(X509Certificate certificate) {
    return "pacvar cert trust " + Trust.thumbprint(certificate) + " " + folder.option();
  }

  private Path issuers() {
    return folder.pki().resolve(Trust.Shelf.ISSUERS.label());
  }

  void check(@Nullable String applicationUri, boolean isClient, SecurityPolicy policy)
      throws UaException {
    List<X509Certificate> path = path();
    for (X509Certificate certificate : Stream.concat(path.stream(), chain.stream()).toList()) {
      if (shelves.certificates(Trust.Shelf.REVOKED).contains(certificate)) {
        throw refusal(
            StatusCodes.Bad_SecurityChecksFailed,
            who(certificate) + " is revoked; to trust it again, run: " + trustCommand(certificate));
      }
    }
    for (X509Certificate certificate : path) {
      checkValidity(certificate);
      checkStrength(certificate, policy);
    }
    checkTrusted(path);
    for (int i = 0; i < path.size(); i++) {
      checkRevocation(path.get(i), path.get(Math.min(i + 1, path.size() - 1)));
    }
    checkUse(applicationUri, isClient);
  }

  /** The peer and its issuers as far as they are known, whether they are fit to issue or not. */
  private List<X509Certificate> path() {
    List<X509Certificate> known =
        Stream.of(
                shelves.certificates(Trust.Shelf.REVOKED),
                shelves.certificates(Trust.Shelf.TRUSTED),
                shelves.certificates(Trust.Shelf.ISSUERS),
                chain)
            .flatMap(List::stream)
            .sorted(Comparator.comparing(certificate -> !isCurrent(certificate)))
            .toList();
    var path = new ArrayList<>(List.of(peer()));
    for (X509Certificate last = peer(); !isSignedBy(last, last); last = path.get(path.size() - 1)) {
      X509Certificate child = last;
      Optional<X509Certificate> issuer =
          known.stream()
              .filter(each -> !path.contains(each) && isSignedBy(child, each))
              .findFirst();
      if (issuer.isEmpty()) {
        break;
      }
      path.add(issuer.get());
    }
    return path;
  }

  private static boolean isSignedBy(X509Certificate certificate, X509Certificate issuer) {
    return certificate.getIssuerX500Principal().equals(issuer.getSubjectX500Principal())
        && verifies(() -> certificate.verify(issuer.getPublicKey()));
  }

  private interface Check {
    void run() throws GeneralSecurityException;
  }

  private static boolean verifies(Check check) {
    try {
      check.run();
      return true;
    } catch (GeneralSecurityException e) {
      return false;
    }
  }

  private static boolean isCurrent(X509Certificate certificate) {
    return verifies(certificate::checkValidity);
  }

  private void checkValidity(X509Certificate certificate) throws UaException {
    if (!isCurrent(certificate)) {
      throw refusal(
          certificate.equals(peer())
              ? StatusCodes.Bad_CertificateTimeInvalid
              : StatusCodes.Bad_CertificateIssuerTimeInvalid,
          who(certificate)
              + " is valid only from "
              + certificate.getNotBefore().toInstant()
              + " to "
              + certificate.getNotAfter().toInstant()
              + "; renew it, or correct the clock");
    }
  }

  private void checkStrength(X509Certificate certificate, SecurityPolicy policy)
      throws UaException {
    boolean old = policy == SecurityPolicy.Basic256 || policy == SecurityPolicy.Basic128Rsa15;
    int bits = certificate.getPublicKey() instanceof RSAKey key ? key.getModulus().bitLength() : 0;
    boolean own = certificate.equals(peer());
    boolean weakHash =
        certificate.getSigAlgName().matches(old ? "(?i)MD.*" : "(?i)(MD|SHA-?1with).*")
            && (own || !isSignedBy(certificate, certificate));
    if (weakHash || ((own || bits > 0) && bits < (old ? 1024 : 2048)) || (own && bits > 4096)) {
      throw refusal(
          StatusCodes.Bad_CertificatePolicyCheckFailed,
          who(certificate)
              + " has "
              + (bits == 0 ? "no RSA key" : "a key of " + bits + " bits")
              + " and is signed with "
              + certificate.getSigAlgName()
              + "; issue one with SHA-256 and an RSA key of 2048 to 4096 bits");
    }
  }

  private void checkTrusted(List<X509Certificate> path) throws UaException {
    List<X509Certificate> trusted = shelves.certificates(Trust.Shelf.TRUSTED);
    X509Certificate root = path.get(path.size() - 1);
    if (path.stream().noneMatch(trusted::contains)) {
      throw new Unknown(
          who(peer()) + " is not trusted; if it is yours, run: " + trustCommand(peer()));
    }
    for (X509Certificate issuer : path.subList(1, path.size())) {
      boolean[] usage = issuer.getKeyUsage();
      if (issuer.getBasicConstraints() < 0 || (usage != null && !usage[5])) {
        throw refusal(
            StatusCodes.Bad_CertificateIssuerUseNotAllowed,
            who(issuer)
                + " is no certificate authority; use a self-signed certificate, or one from an authority");
      }
    }
    if (!isSignedBy(root, root)
        || !(trusted.contains(root) || shelves.certificates(Trust.Shelf.ISSUERS).contains(root))) {
      throw refusal(
          StatusCodes.Bad_SecurityChecksFailed,
          who(peer())
              + " is trusted but its issuer "
              + Texts.quote(root.getIssuerX500Principal().getName())
              + " is unknown; copy that one's certificate into "
              + issuers());
    }
    if (path.size() > 1) {
      try { // Path lengths, name constraints and critical extensions.
        var parameters = new PKIXParameters(Set.of(new TrustAnchor(root, null)));
        parameters.setRevocationEnabled(false);
        CertPathValidator.getInstance("PKIX")
            .validate(
                CertificateFactory.getInstance("X.509")
                    .generateCertPath(path.subList(0, path.size() - 1)),
                parameters);
      } catch (GeneralSecurityException e) {
        throw refusal(
            StatusCodes.Bad_SecurityChecksFailed,
            who(peer())
                + " breaks a rule of its issuers ("
                + Texts.cause(e)
                + "); have a new one issued");
      }
    }
  }

  /**
   * An authority with no list revokes nothing. One whose lists have all run out vouches for nobody.
   */
  private void checkRevocation(X509Certificate certificate, X509Certificate issuer)
      throws UaException {
    List<TrustFolders.Filed<X509CRL>> named =
        shelves.revocationLists().stream()
            .filter(
                list ->
                    list.content()
                        .getIssuerX500Principal()
                        .equals(issuer.getSubjectX500Principal()))
            .toList();
    List<TrustFolders.Filed<X509CRL>> lists =
        named.stream()
            .filter(list -> verifies(() -> list.content().verify(issuer.getPublicKey())))
            .toList();
    for (TrustFolders.Filed<X509CRL> list : lists) {
      if (list.content().isRevoked(certificate)) {
        throw refusal(
            certificate.equals(peer())
                ? StatusCodes.Bad_CertificateRevoked
                : StatusCodes.Bad_CertificateIssuerRevoked,
            who(certificate)
                + " is revoked by the list "
                + list.file()
                + "; have a new one issued");
      }
    }
    if (!named.isEmpty()
        && issuer.getBasicConstraints() >= 0
        && lists.stream()
            .map(list -> list.content().getNextUpdate())
            .noneMatch(end -> end == null || end.toInstant().isAfter(Instant.now()))) {
      TrustFolders.Filed<X509CRL> list = (lists.isEmpty() ? named : lists).get(0);
      throw refusal(
          StatusCodes.Bad_CertificateRevocationUnknown,
          who(certificate)
              + " cannot be checked: the revocation list (CRL) "
              + list.file()
              + (lists.isEmpty()
                  ? " is not signed by its issuer"
                  : " expired at " + list.content().getNextUpdate().toInstant())
              + "; put the authority's current list in its place");
    }
  }

  private void checkUse(@Nullable String applicationUri, boolean isClient) throws UaException {
    Set<String> critical = requireNonNullElse(peer().getCriticalExtensionOIDs(), Set.of());
    try {
      if (critical.contains(Extension.keyUsage.getId())) {
        CertificateValidationUtil.checkEndEntityKeyUsage(peer());
      }
      if (critical.contains(Extension.extendedKeyUsage.getId())) {
        CertificateValidationUtil.checkEndEntityExtendedKeyUsage(peer(), isClient);
      }
    } catch (UaException e) {
      throw refusal(
          StatusCodes.Bad_CertificateUseNotAllowed,
          who(peer())
              + " is not made for this use ("
              + Texts.cause(e)
              + "); issue an OPC UA application certificate");
    }
    String named = CertificateUtil.getSanUri(peer()).orElse("");
    if (applicationUri != null && !named.equals(applicationUri)) {
      throw refusal(
          StatusCodes.Bad_CertificateUriInvalid,
          who(peer())
              + " is for "
              + Texts.quote(named)
              + " and its application calls itself "
              + Texts.quote(applicationUri)
              + "; make the two the same");
    }
  }
}
