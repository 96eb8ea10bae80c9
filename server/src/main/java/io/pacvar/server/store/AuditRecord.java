package io.pacvar.server.store;

import io.pacvar.model.Actor;
import io.pacvar.model.Change;
import io.pacvar.model.Command;
import io.pacvar.model.FieldType;
import io.pacvar.model.Outcome;
import io.pacvar.server.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * One line of the audit trail. Text is cut to a bounded length.
 *
 * @param target the dotted name of what was changed, or was to be
 * @param result {@link #OK}, or why not
 */
public record AuditRecord(
    long timeMs,
    Type type,
    String user,
    String origin,
    String target,
    String action,
    String before,
    String after,
    String result) {
  public static final String OK = "ok";
  private static final int MAX_TEXT = 300;

  /** Each type has its own quota, so that a flood of refusals cannot push out the changes. */
  public enum Type {
    CHANGE,
    REFUSAL,
    LOGIN;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public AuditRecord {
    user = Texts.shorten(user, MAX_TEXT);
    target = Texts.shorten(target, MAX_TEXT);
    action = Texts.shorten(action, MAX_TEXT);
    after = Texts.shorten(after, MAX_TEXT);
    result = Texts.shorten(result, MAX_TEXT);
  }

  /** All but the time, in the order in which every table and file of the trail has them. */
  public Stream<String> texts() {
    return Stream.of(type.label(), user, origin, target, action, before, after, result);
  }

  /** A change made on the server's own machine, by a command or at start-up. */
  public static AuditRecord local(
      String origin, String target, String action, String before, String after) {
    return new AuditRecord(
        System.currentTimeMillis(),
        Type.CHANGE,
        System.getProperty("user.name", ""),
        origin,
        target,
        action,
        before,
        after,
        OK);
  }

  /** An attempt to log in, made now. */
  public static AuditRecord login(String user, String origin, String application, String result) {
    return new AuditRecord(
        System.currentTimeMillis(),
        Type.LOGIN,
        user,
        origin,
        application,
        "Log in",
        "",
        "",
        result);
  }

  /** The lines for one command: one for each field that it changed, and at least one. */
  public static List<AuditRecord> of(long timeMs, Actor actor, Command command, Outcome outcome) {
    Type type = outcome.isRefused() ? Type.REFUSAL : Type.CHANGE;
    String result = outcome.reason().isEmpty() ? OK : outcome.reason();
    var records = new ArrayList<AuditRecord>();
    for (Change change : outcome.changes()) {
      if (change.audited()) {
        FieldType format = change.field().type();
        records.add(
            new AuditRecord(
                timeMs,
                type,
                actor.user(),
                actor.origin(),
                change.block().name() + "." + change.field().auditName(),
                command.action(),
                format.format(change.before()),
                format.format(change.after()),
                result));
      }
    }
    return records.isEmpty()
        ? List.of(
            new AuditRecord(
                timeMs,
                type,
                actor.user(),
                actor.origin(),
                command.target().name(),
                command.action(),
                "",
                "",
                result))
        : records;
  }
}
