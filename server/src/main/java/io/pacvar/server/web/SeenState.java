package io.pacvar.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pacvar.model.Channel;
import io.pacvar.model.Command;
import io.pacvar.model.Engine;
import io.pacvar.model.Point;
import io.pacvar.model.Sta;
import io.pacvar.model.StoredState;
import io.pacvar.model.Transaction;
import io.pacvar.model.Variable;
import io.pacvar.server.internal.GuardedCommand;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * The modes and the order of a point, as a short text that a view gives and a command brings back.
 * No measurement is part of it. Use it under the scan lock.
 */
final class SeenState {
  private static final List<String> COMMANDED =
      List.of("STA.FRC", "FRCSERIAL", "STA.SML", "PRM.DSBL", "CHID", "BASIS", "VALSML");

  private SeenState() {}

  static String of(Engine engine, Point point) {
    var text = new StringBuilder();
    withItsChannel(point).forEach(each -> describe(text, engine, each));
    var checksum = new CRC32();
    checksum.update(text.toString().getBytes(UTF_8));
    return Long.toHexString(checksum.getValue());
  }

  /** A variable and its channel act on each other. */
  private static List<Point> withItsChannel(Point point) {
    Point other =
        point instanceof Variable variable ? variable.channel() : ((Channel) point).holder();
    return other == null ? List.of(point) : List.of(point, other);
  }

  private static void describe(StringBuilder text, Engine engine, Point point) {
    text.append(point.name()).append(' ').append(StoredState.basis(engine, point));
    if (point.isForced()) {
      text.append(" forced ")
          .append(point.forcedField().get(point))
          .append(' ')
          .append(point.timedForce());
    }
    if (point.kind().isOutput() && StoredState.ORDER.get(point) == StoredState.ORDER_SPENT) {
      text.append(" overridden");
    }
    if (point instanceof Variable variable) {
      text.append(" ordered ")
          .append(variable.writtenValue())
          .append(' ')
          .append(variable.table().field("PRM.DSBL").get(variable));
      if ((variable.sta() & Sta.SML) != 0) {
        text.append(" simulated ").append(StoredState.simulatedField().get(variable));
      }
    }
  }

  /**
   * Has a command refused unless a point is as a request's member says. A request without that
   * member takes it as it is.
   */
  static Command guard(
      Engine engine, Command command, Point point, PageRequest request, String member) {
    String seen = request.text(member);
    return seen.isEmpty()
        ? command
        : new GuardedCommand(
            command,
            tx ->
                of(engine, point).equals(seen)
                    && withItsChannel(point).stream().noneMatch(each -> isChanging(tx, each)),
            point.name()
                + " has another mode or order than you saw, and nothing was done; look again");
  }

  /** Whether another command has changed it, which no scan has shown yet. */
  private static boolean isChanging(Transaction tx, Point point) {
    return Stream.concat(
            Stream.of(point.valueField(), point.forcedField()),
            COMMANDED.stream().flatMap(path -> Stream.ofNullable(point.table().find(path))))
        .anyMatch(field -> Double.compare(tx.get(point, field), field.get(point)) != 0);
  }
}
