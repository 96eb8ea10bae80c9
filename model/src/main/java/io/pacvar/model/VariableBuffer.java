package io.pacvar.model;

import java.util.LinkedHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * VARBUF, which shows one variable live and holds a copy of its parameters for editing, and the
 * pair VARBUFIN and VARBUFOUT, which answer one request at a time.
 */
final class VariableBuffer extends Buffer {
  private final Table table;

  VariableBuffer(Table table) {
    this.table = table;
  }

  @Override
  public String name() {
    return table.name();
  }

  @Override
  public Table table() {
    return table;
  }

  private boolean isRequest() {
    return table == BufferFields.VARBUFIN;
  }

  @Override
  @Nullable Point find(Engine engine, int id, int clsid) {
    Variable variable = engine.variable(id);
    int ignored = isRequest() ? 0xF : 0; // A request need not know the subclass.
    return variable != null && (variable.clsid | ignored) == (clsid | ignored) ? variable : null;
  }

  /** Copies a variable's parameters in, and zeroes the cells that its class has no use for. */
  void load(Transaction tx, Variable variable) {
    choose(tx, variable);
    BufferFields.parameters(table).forEach(cell -> tx.note(this, cell, 0));
    for (Field field : variable.table().allFields()) {
      String cell = field.bufferName();
      if (cell != null) {
        boolean mirrored = field.shown(variable) != field.get(variable);
        tx.note(
            this, table.field(cell), mirrored ? field.shown(variable) : tx.get(variable, field));
      }
    }
  }

  /** Writes the parameters in this buffer to the variable that it holds. */
  void store(Transaction tx, Variable variable) throws Refusal {
    if (chosen(tx, Role.ENGINEER) != variable) {
      throw Refusal.wrongState(variable.name() + " is not in " + name() + "; load it first");
    }
    boolean curve = ((int) tx.get(this, table.field("PRM")) & Prm.PWLENBL) != 0;
    var values = new LinkedHashMap<Field, Double>();
    for (Field field : variable.table().allFields()) {
      String cell = field.bufferName();
      if (cell != null
          && field.writer() != null
          && (curve || !AnalogFields.OPTR.elements().contains(field))) {
        values.put(field, tx.get(this, table.field(cell)));
      }
    }
    Configuration.writeAll(tx, variable, values);
  }

  @Override
  void write(Transaction tx, Field field, double value) throws Refusal {
    if (field == BufferFields.LIVE_VALR) {
      Point variable = chosen(tx, Role.ENGINEER);
      variable.changeForced(tx, variable.kind().isAnalog() ? value : value > 0 ? 1 : 0);
      return;
    }
    if (field == ID && isRequest() && tx.actor().role() == Role.ENGINEER) {
      tx.note(this, OPERATOR_CHOSE, 0);
    }
    super.write(tx, field, value);
  }

  @Override
  void command(Transaction tx, int code) throws Refusal {
    if (isRequest()) {
      request(tx, code, tx.engine().bufferOut);
      return;
    }
    super.command(tx, code);
    Point variable = chosen(tx, Role.OPERATOR);
    if (code == Cmd.WRITE || code == Cmd.DEFAULT_CHANNEL) {
      tx.note(this, table.field("CHID"), tx.get(variable, VariableFields.CHID));
      for (Field end : List.of(AnalogFields.LORAW, AnalogFields.HIRAW)) {
        if (tx.changes(variable, end)) { // It has followed the channel.
          tx.note(this, table.field(end.path()), tx.get(variable, end));
        }
      }
    }
    if (code >= Cmd.TOGGLE_LOENBL
        && code <= Cmd.TOGGLE_HIHIENBL) { // Else the next 16#0101 would undo it.
      int mask = 1 << (code - Cmd.TOGGLE_LOENBL);
      boolean on = ((int) tx.get(variable, variable.table().field("PRM")) & mask) != 0;
      tx.note(this, table.field("PRM"), with((int) tx.get(this, table.field("PRM")), mask, on));
    }
  }

  private void request(Transaction tx, int code, VariableBuffer out) throws Refusal {
    tx.answerIn(out, MSG);
    Variable variable = (Variable) chosen(tx, Cmd.role(code));
    if (code == Cmd.LOAD) {
      out.load(tx, variable);
      tx.note(out, out.table.field("VALR"), BufferFields.valueOf(variable));
    } else if (code == Cmd.WRITE) {
      store(tx, variable);
      for (Field field : out.table.allFields()) {
        if (field != MSG && field != BufferFields.UNUSED_CMD && field.elements().isEmpty()) {
          tx.note(out, field, tx.get(this, table.field(field.path())));
        }
      }
    } else {
      throw Cmd.unknown(code, this);
    }
  }
}
