package io.pacvar.server.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.pacvar.server.BadInput;
import io.pacvar.server.Failure;
import io.pacvar.server.Texts;
import io.pacvar.server.app.Control;
import io.pacvar.server.security.OwnCertificate;
import io.pacvar.server.security.Trust;
import io.pacvar.server.store.AuditRecord;
import io.pacvar.server.store.AuditTrail;
import io.pacvar.server.store.DataFolder;
import io.pacvar.server.store.Database;
import io.pacvar.server.store.Schema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    name = "cert",
    description =
        "Manages trust in the certificates of clients and devices. Changes need no restart.",
    subcommands = {
      CertCommand.Show.class,
      CertCommand.Accept.class,
      CertCommand.Revoke.class,
      CertCommand.Renew.class,
      CertCommand.Export.class
    })
final class CertCommand {
  @CommandLine.Command(
      name = "list",
      description =
          "Lists the server's own certificate and the trusted, rejected and revoked ones.")
  static final class Show extends Subcommand {
    @Mixin private final DataOption data = new DataOption();

    @Override
    void run() {
      var trust = new Trust(data.folder().requireUsed());
      Path own = OwnCertificate.file(data.folder());
      if (Files.exists(own)) {
        print("own", trust.find(own.toString()));
      }
      for (Trust.Shelf shelf : Trust.Shelf.values()) {
        trust.certificates(shelf).forEach(certificate -> print(shelf.label(), certificate));
      }
    }

    private void print(String state, X509Certificate certificate) {
      out()
          .printf(
              "%-8s %s until %s %s%n",
              state,
              Trust.thumbprint(certificate),
              LocalDate.ofInstant(certificate.getNotAfter().toInstant(), ZoneOffset.UTC),
              Trust.subject(certificate));
    }
  }

  /** Moves a certificate to a shelf, and records that in the audit trail. */
  abstract static class Move extends Subcommand {
    @Parameters(
        paramLabel = "CERTIFICATE",
        description = "A thumbprint from 'cert list' (8 digits are enough), or a PEM or DER file.")
    private String which = "";

    @Mixin private final DataOption data = new DataOption();

    final void move(Trust.Shelf to) throws IOException {
      var trust = new Trust(data.folder());
      for (X509Certificate certificate : trust.findAll(which)) {
        move(trust, certificate, to);
        try {
          if (to == Trust.Shelf.TRUSTED && certificate.getBasicConstraints() < 0) {
            trust.check(List.of(certificate), null, true);
          }
        } catch (UaException e) {
          // A device's certificate need not be valid for clients.
          if (e.getStatusCode().value() != StatusCodes.Bad_CertificateUseNotAllowed) {
            say("warning: it will be refused all the same: " + Texts.cause(e));
          }
        }
      }
    }

    private void move(Trust trust, X509Certificate certificate, Trust.Shelf to) throws IOException {
      if (to == Trust.Shelf.REVOKED
          && !data.folder().hasServed()
          && !trust.certificates(Trust.Shelf.TRUSTED).contains(certificate)) {
        throw new BadInput(
            "nothing was revoked: no server has used "
                + data.folder().path().toAbsolutePath()
                + "; name the server's data folder with --data");
      }
      try (Database database = Schema.open(data.folder(), false)) {
        trust.move(certificate, to);
        audit(database, certificate, "Set trust in " + Trust.subject(certificate), to.label());
      }
      say(
          Trust.subject(certificate)
              + " is "
              + to.label()
              + confirm(data.folder(), certificate, to.label()));
    }
  }

  @CommandLine.Command(
      name = "trust",
      description =
          "Trusts a certificate. Trusting a certificate authority trusts all that it issues.")
  static final class Accept extends Move {
    @Override
    void run() throws IOException {
      move(Trust.Shelf.TRUSTED);
    }
  }

  @CommandLine.Command(
      name = "revoke",
      description = "Refuses a certificate from now on, and ends the sessions that use it.")
  static final class Revoke extends Move {
    @Override
    void run() throws IOException {
      move(Trust.Shelf.REVOKED);
    }
  }

  @CommandLine.Command(
      name = "renew",
      description =
          "Gives the server a new certificate and key, and keeps the old ones beside them.")
  static final class Renew extends Subcommand {
    @Option(
        names = "--self-signed",
        description = "Do so even if the present certificate is from an authority.")
    private boolean selfSigned;

    @Mixin private final DataOption data = new DataOption();

    @Override
    void run() throws IOException {
      DataFolder folder = data.folder().requireUsed();
      OwnCertificate old = OwnCertificate.read(folder);
      if (!selfSigned
          && !old.certificate()
              .getIssuerX500Principal()
              .equals(old.certificate().getSubjectX500Principal())) {
        throw new BadInput(
            "the certificate is from an authority; put the one that it issues, and its key, in "
                + OwnCertificate.file(folder).getParent()
                + ", which needs no restart, or add --self-signed");
      }
      List<X509Certificate> peers = new Trust(folder).certificates(Trust.Shelf.TRUSTED);
      X509Certificate renewed;
      try (Database database = Schema.open(folder, false)) {
        say(
            "The old certificate is kept as "
                + old.renew(
                    folder,
                    Control.ask(folder, "hosts", "")
                        .map(hosts -> List.of(hosts.split(" ", -1)))
                        .orElse(List.of()))
                + ", beside its key");
        renewed = OwnCertificate.read(folder).certificate();
        audit(database, renewed, "Renew the server's certificate", "own");
      }
      say(
          "The new one, "
              + Trust.thumbprint(renewed)
              + ", is in place"
              + confirm(folder, renewed, "own"));
      say(
          "Open connections go on. Every client and device with a secure connection must trust it anew before its next one; 'pacvar cert export' writes it out."
              + (peers.isEmpty() ? "" : " This server knows of these:"));
      peers.forEach(
          peer ->
              say(
                  "  "
                      + Trust.subject(peer)
                      + (peer.getBasicConstraints() >= 0 ? ", and whatever it has issued" : "")));
    }
  }

  @CommandLine.Command(
      name = "export",
      description =
          "Writes the server's certificate, without its key, for a client or a device to trust.")
  static final class Export extends Subcommand {
    @Option(names = "--der", description = "Binary DER, as PLCs want it, instead of PEM.")
    private boolean der;

    @Option(
        names = {"-o", "--output"},
        paramLabel = "FILE",
        description = "A new file. Default: standard output.")
    private @Nullable Path output;

    @Mixin private final DataOption data = new DataOption();

    @Override
    void run() throws IOException {
      OwnCertificate own = OwnCertificate.read(data.folder().requireUsed());
      if (output != null) {
        create(output, der ? own.der() : own.pem().getBytes(US_ASCII));
      } else if (der) {
        System.out.write(own.der());
        if (System.out.checkError()) {
          throw new Failure("could not write all of the output; check the free space");
        }
      } else {
        out().print(own.pem());
      }
    }
  }

  private static void audit(
      Database database, X509Certificate certificate, String action, String state) {
    try {
      new AuditTrail(database)
          .append(
              List.of(
                  AuditRecord.local(
                      "command line",
                      "certificate " + Trust.thumbprint(certificate),
                      action,
                      "",
                      state)));
    } catch (SQLException e) {
      throw new Failure(
          "the certificate is "
              + state
              + " now, but that is not in the audit trail: "
              + database.failure(e).getMessage(),
          e);
    }
  }

  /** Has the running server take a change up, and says where the change holds. */
  private static String confirm(DataFolder folder, X509Certificate certificate, String expected) {
    Optional<String> state = Control.ask(folder, "review", Trust.thumbprint(certificate));
    if (state.isPresent() && !state.get().equals(expected)) {
      throw new Failure(
          "the running server has not taken the change up ("
              + state.get()
              + "); check that its user can read "
              + folder.pki());
    }
    return state.isPresent()
        ? " on the running server"
        : " in " + folder.path().toAbsolutePath().normalize() + ", where no server is running";
  }
}
