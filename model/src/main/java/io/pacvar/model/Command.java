package io.pacvar.model;

import java.util.Map;

/** Something a user asks for. Every route into the engine becomes one of these. */
public interface Command {
  Block target();

  /** What was asked, for the audit trail. */
  String action();

  /** Checks the request and records its effect in the transaction. Changes nothing itself. */
  void plan(Transaction tx) throws Refusal;

  /**
   * Ends a timed force now, as its time would, unless another has followed it. See {@link
   * Point#timedForce}.
   */
  static Command takeBack(Point target, long serial) {
    return new TimedForce.EarlyEnd(target, serial);
  }

  /** A write to a scalar field. */
  record Write(Block target, Field field, double value) implements Command {
    @Override
    public String action() {
      boolean code = Cmd.isCarriedBy(field) && field.type().fits(value);
      return "Write "
          + field.path()
          + " = "
          + (code ? Cmd.text((int) value) : FieldType.DOUBLE.format(value));
    }

    @Override
    public void plan(Transaction tx) throws Refusal {
      tx.requireWritable(target, field, value);
      target.write(tx, field, field.type().round(value));
    }
  }

  /** A write to some elements of an array, all or none. */
  record WriteElements(Block target, Map<Field, Double> values) implements Command {
    @Override
    public String action() {
      return "Write " + values;
    }

    @Override
    public void plan(Transaction tx) throws Refusal {
      for (var entry : values.entrySet()) {
        tx.requireWritable(target, entry.getKey(), entry.getValue());
      }
      if (target instanceof Variable variable) {
        VariableCommands.writeElements(tx, variable, values);
      } else if (target instanceof Buffer buffer) {
        buffer.writeCells(tx, values);
      } else {
        values.forEach((field, value) -> tx.set(target, field, value));
      }
    }
  }

  /** A method call with at most one number as its argument. */
  record Call(Block target, Method method, double argument) implements Command {
    @Override
    public String action() {
      return method.label()
          + switch (method) {
            case FORCE, SIMULATE -> " " + FieldType.DOUBLE.format(argument);
            case COMMAND -> " " + Cmd.text((int) argument);
            default -> "";
          };
    }

    @Override
    public void plan(Transaction tx) throws Refusal {
      tx.require(method.role());
      if (method == Method.COMMAND && !FieldType.UINT16.fits(argument)) {
        throw Refusal.outOfRange("CMD must be " + FieldType.UINT16.expectation());
      }
      target.call(tx, method, argument);
    }
  }

  /** A force that ends by itself. */
  record ForceFor(Point target, double value, double seconds) implements Command {
    @Override
    public String action() {
      return "ForceFor "
          + FieldType.DOUBLE.format(value)
          + ", "
          + FieldType.DOUBLE.format(seconds)
          + " s";
    }

    @Override
    public void plan(Transaction tx) throws Refusal {
      tx.require(Method.FORCE_FOR.role());
      if (!(seconds > 0 && seconds <= TimedForce.MAX_SECONDS)) {
        throw Refusal.outOfRange(
            "Seconds must be above 0 and at most " + TimedForce.MAX_SECONDS + ", which is 30 days");
      }
      target.force(tx, value);
      TimedForce.limit(tx, target, (long) Math.ceil(seconds * 1000));
    }
  }

  /** The answer to a {@link Notice.ForceDue}. It does nothing if the force has changed since. */
  record EndForce(Point target) implements Command {
    @Override
    public String action() {
      return "Unforce, since the time of ForceFor is up";
    }

    @Override
    public void plan(Transaction tx) {
      TimedForce.end(tx, target);
    }
  }

  /**
   * Ends a timed force now, as its time would. It does nothing unless the force still ends at
   * {@code untilMs}.
   */
  record TakeBack(Point target, long untilMs) implements Command {
    @Override
    public String action() {
      return TimedForce.EarlyEnd.ACTION;
    }

    @Override
    public void plan(Transaction tx) throws Refusal {
      tx.require(Method.FORCE_FOR.role());
      if (tx.is(target, Point.FRC)
          && untilMs != 0
          && tx.get(target, TimedForce.UNTIL) == (double) untilMs) {
        TimedForce.takeBack(tx, target);
      }
    }
  }

  /** A write of a whole configuration, which behaves as buffer command 16#0101 does. */
  record Configure(Variable target, Map<Field, Double> values) implements Command {
    @Override
    public String action() {
      return Method.WRITE_CONFIG.label();
    }

    @Override
    public void plan(Transaction tx) throws Refusal {
      tx.require(Method.WRITE_CONFIG.role());
      tx.answerIn(target, Point.MSG);
      ConfigPlanner.writeAll(tx, target, values);
    }
  }
}
