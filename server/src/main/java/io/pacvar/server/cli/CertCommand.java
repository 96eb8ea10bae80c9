package io.pacvar.server.cli;

import io.pacvar.server.security.OwnCertificate;
import io.pacvar.server.security.Trust;
import io.pacvar.server.store.AuditRecord;
import io.pacvar.server.store.AuditTrail;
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
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    name = "cert",
    description =
        "Manages trust in the certificates of clients and devices. Changes need no restart.",
    subcommands = {CertCommand.Show.class, CertCommand.Accept.class, CertCommand.Revoke.class})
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
      X509Certificate certificate = trust.find(which);
      try (Database database = Schema.open(data.folder(), false)) {
        trust.move(certificate, to);
        say(Trust.subject(certificate) + " is " + to.label());
        try {
          new AuditTrail(database)
              .append(
                  List.of(
                      AuditRecord.local(
                          "command line",
                          "certificate " + Trust.thumbprint(certificate),
                          "Set trust in " + Trust.subject(certificate),
                          "",
                          to.label())));
        } catch (SQLException e) {
          throw database.failure(e);
        }
      }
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
}
