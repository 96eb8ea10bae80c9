package io.pacvar.server.postgres;

import static java.util.Objects.requireNonNullElse;

import io.pacvar.server.Texts;
import java.net.SocketTimeoutException;
import java.sql.SQLException;

/** Puts the database's errors in words, with a remedy. */
final class ErrorTexts {
  private static final String CANCELLED = "57014";

  private ErrorTexts() {}

  static String firstLine(Exception e) {
    return Texts.shorten(String.valueOf(e.getMessage()).lines().findFirst().orElse(""), 300)
        .replaceFirst("\\.$", "");
  }

  static String explain(Exception e, String user) {
    return firstLine(e)
        + switch (state(e)) {
          case "28P01", "28000", "08004" ->
              "; check history.postgres.user, the password and pg_hba.conf";
          case "3D000" -> "; create it, with " + user + " as its owner";
          case "42501", "3F000" -> "; let " + user + " create and write the pacvar_ tables";
          case "08001", "08006", "57P01" -> "; it is tried again every 2 s";
          case "25006" ->
              "; name the primary database in history.postgres.url, or make this one writable";
          case "53100" -> "; make room on the database's disk, or set history.postgres.days";
          case "55P03" ->
              "; another session holds a lock on the pacvar_ tables, and sending goes on when it ends";
          case CANCELLED -> "; fewer rows are sent at a time from now on";
          default -> "";
        };
  }

  static boolean isTimeOut(Exception e) {
    return state(e).equals(CANCELLED) || Texts.root(e) instanceof SocketTimeoutException;
  }

  private static String state(Exception e) {
    return e instanceof SQLException sql ? requireNonNullElse(sql.getSQLState(), "") : "";
  }
}
