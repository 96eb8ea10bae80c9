package io.pacvar.model;

import java.util.Map;

/** Plans what commands do to the sources of a variable's VAL. */
final class VariableCommands {
  private VariableCommands() {}

  /** Plans a write to a field that is special to variables; false for any other. */
  static boolean write(Transaction tx, Variable variable, Field field, double value)
      throws Refusal {
    if (field == DiscreteFields.VALB && tx.is(variable, Point.FRC)) {
      tx.require(Role.ENGINEER);
      variable.changeForced(tx, value);
    } else if (field == variable.valueField() || field == DiscreteFields.VALB) {
      writeValue(tx, variable, value);
    } else if (field == variable.forcedField() || field == DiscreteFields.MVAL) {
      variable.changeForced(tx, value);
    } else if (field == DiscreteFields.VALI && variable.clsid == DiscreteInput.COUNTER) {
      tx.set(variable, DiscreteFields.COUNT, value);
    } else if (field == DiscreteFields.VALI) {
      variable.changeForced(tx, value > 0 ? 1 : 0);
    } else if (field == AnalogInputFields.TOTAL_BATCH) {
      BatchTotal.write(tx, variable, value);
    } else if (field.retention() == Field.Retention.PARAMETER) {
      writeElements(tx, variable, Map.of(field, value));
    } else {
      return false;
    }
    return true;
  }

  static void writeElements(Transaction tx, Variable variable, Map<Field, Double> values)
      throws Refusal {
    if (BatchTotal.isReset(tx, variable, values)) {
      BatchTotal.write(tx, variable, 0);
    } else {
      ConfigPlanner.write(tx, Map.of(variable, values));
    }
  }

  static void writeValue(Transaction tx, Variable variable, double value) throws Refusal {
    boolean output = variable.kind().isOutput();
    boolean simulated = tx.is(variable, VariableFields.SML);
    if (!output && (simulated || !variable.takesWrites(tx))) {
      tx.require(Role.ENGINEER);
    }
    if (tx.is(variable, Point.FRC)) {
      throw Refusal.wrongState(
          variable.name() + " is forced; unforce it, or change the forced value");
    }
    if (!simulated && !variable.takesWrites(tx)) {
      throw Refusal.wrongState(
          variable.name()
              + " takes its value from its "
              + (variable.calculation == null ? "channel" : "formula")
              + "; simulate or force it");
    }
    variable.checkValue(tx, value);
    variable.checkOrder(tx, value);
    if (simulated) {
      tx.set(variable, VariableFields.VALSML, value);
      tx.noteIfNew(variable, VariableFields.SMLSTATUS, Status.LOCAL_OVERRIDE);
      if (output) {
        tx.note(variable, variable.valueField(), value);
      }
    } else {
      tx.set(variable, variable.valueField(), value);
    }
    if (output) {
      tx.note(variable, StoredState.ORDER, StoredOrder.DUE);
      Device device = variable.plannedChannel(tx).device;
      if (!simulated && device != null && !device.isConnected()) {
        tx.completeLater();
      }
    } else if (!simulated) {
      tx.note(variable, AnalogInputFields.WRITTEN_AT, (double) tx.timeMs());
    }
  }

  /** What VAL will be once everything planned so far is applied. */
  static EnteredValue present(Transaction tx, Variable variable) throws Refusal {
    if (tx.is(variable, Point.FRC)) {
      return planned(tx, variable, variable.forcedField(), Point.FRCSTATUS);
    }
    if (tx.is(variable, VariableFields.SML)) {
      return planned(tx, variable, VariableFields.VALSML, VariableFields.SMLSTATUS);
    }
    if (tx.isPlanned(variable, variable.valueField())) {
      return EnteredValue.OVERRIDE.withValue(tx.get(variable, variable.valueField()));
    }
    OutputControl control = variable.control();
    if (control != null && !control.isKnown()) {
      throw Refusal.wrongState(
          variable.name() + " has no value from its device to hold; give it a value");
    }
    return variable.current();
  }

  private static EnteredValue planned(
      Transaction tx, Variable variable, Field value, Field status) {
    return new EnteredValue(tx.get(variable, value), (int) tx.get(variable, status), 0);
  }

  static void simulateCurrent(Transaction tx, Variable variable) throws Refusal {
    EnteredValue start = present(tx, variable);
    tx.update(variable, VariableFields.SML, 1);
    simulate(tx, variable, start);
  }

  private static void simulate(Transaction tx, Variable variable, EnteredValue entry) {
    tx.note(variable, VariableFields.VALSML, entry.value());
    tx.noteIfNew(
        variable,
        VariableFields.SMLSTATUS,
        entry.isReal() ? Status.LOCAL_OVERRIDE : Status.WAITING);
  }

  /** A force that ends leaves an output, and a simulation, at its value. */
  static void keepForcedValue(Transaction tx, Variable variable) {
    EnteredValue forced = planned(tx, variable, variable.forcedField(), Point.FRCSTATUS);
    if (tx.is(variable, VariableFields.SML)) {
      simulate(tx, variable, forced);
    }
    if (variable.kind().isOutput()) {
      tx.note(variable, variable.valueField(), forced.value());
    }
  }

  /**
   * Drops an output's order, and its force, if the command changes what they would do: always under
   * {@code onChange: adopt}, and otherwise if the value no longer fits the range.
   */
  static void dropOrderOnChange(Transaction tx, Variable variable) {
    OutputControl control = variable.control();
    if (control == null) {
      return;
    }
    boolean rescaled =
        tx.changes(variable, VariableFields.CHID)
            || StoredState.scaling(variable).stream()
                .anyMatch(field -> tx.changes(variable, field));
    boolean resumed =
        tx.clears(variable, VariableFields.DSBL) || tx.clears(variable, VariableFields.SML);
    if (control.policy.adoptOnChange()
        ? rescaled || resumed
        : rescaled && !orderFits(tx, variable)) {
      variable.unforce(tx);
      tx.note(variable, StoredState.ORDER, StoredOrder.NONE);
    }
  }

  private static boolean orderFits(Transaction tx, Variable variable) {
    Field held = tx.is(variable, Point.FRC) ? variable.forcedField() : variable.valueField();
    return (!tx.is(variable, Point.FRC) && tx.get(variable, StoredState.ORDER) == StoredOrder.NONE)
        || variable.fits(tx, tx.get(variable, held));
  }
}
