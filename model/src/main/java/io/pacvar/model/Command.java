package io.pacvar.model;

import java.util.Map;

/** Something a user asks for. Every route into the engine becomes one of these. */
public interface Command {
  Block target();

  /** What was asked, for the audit trail. */
  String action();

  /** Checks the request and records its effect in the transaction. Changes nothing itself. */
  void plan(Transaction tx) throws Refusal;

  /** A write to a scalar field. */
  record Write(Block target, Field field, double value) implements Command {
    @Override
    public String action() {
      boolean code = field.path().equals("CMD") && field.type().fits(value);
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
        Configuration.write(tx, variable, values);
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
      Configuration.writeAll(tx, target, values);
    }
  }
}
