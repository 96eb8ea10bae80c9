package io.pacvar.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * VARBUF, which shows one variable live and holds a copy of its parameters for editing, and the
 * pair VARBUFIN and VARBUFOUT, which answer one request at a time.
 */
final class VariableBuffer extends Buffer {
  private static final Field LOADED =
      cell(4, "LOADED", FieldType.UINT16, "ID of the variable that the cells were copied from.")
          .hidden()
          .settable(setter(4));

  private static final Field RESETS_BATCH =
      cell(5, "RESETS_BATCH", FieldType.BOOLEAN, "Someone has edited OPTR[4] to 0.")
          .hidden()
          .settable(setter(5));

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
    tx.note(this, LOADED, variable.id);
    tx.note(this, RESETS_BATCH, 0);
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
        values.put(field, tx.cell(this, table.field(cell)));
      }
    }
    ConfigPlanner.writeAll(tx, variable, values);
    if (tx.is(this, RESETS_BATCH) && BatchTotal.isShownInOptr(tx, variable)) {
      BatchTotal.write(tx, variable, 0);
    }
    tx.noteIfNew(this, RESETS_BATCH, 0);
    if (!isRequest()) {
      showBits(tx, variable, Prm.STATICMAP);
    }
  }

  /** Hears that a command has changed a variable's STATICMAP, which an old copy must not undo. */
  void followStaticMap(Transaction tx, Variable variable) {
    if (tx.get(this, ID) == variable.id) {
      showBits(tx, variable, Prm.STATICMAP);
    }
  }

  private void showBits(Transaction tx, Variable variable, int mask) {
    boolean on = ((int) tx.get(variable, variable.table().field("PRM")) & mask) != 0;
    tx.noteIfNew(this, table.field("PRM"), with((int) tx.get(this, table.field("PRM")), mask, on));
  }

  /** In a write of the whole array, only a total that was loaded and is now 0 counts as edited. */
  @Override
  void writeCells(Transaction tx, Map<Field, Double> values) {
    Field batch = table.field(BatchTotal.CELL);
    Double value = values.get(batch);
    if (value != null) {
      boolean edited =
          values.size() == 1
              || tx.is(this, RESETS_BATCH)
              || (tx.is(this, batch) && tx.get(this, LOADED) == tx.get(this, ID));
      tx.note(this, RESETS_BATCH, value == 0 && edited ? 1 : 0);
    }
    super.writeCells(tx, values);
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
    if (field == ID && value != tx.get(this, ID)) {
      tx.note(this, LOADED, 0);
      tx.note(this, RESETS_BATCH, 0);
    }
    if (field == table.field(BatchTotal.CELL)) {
      writeCells(tx, Map.of(field, value));
    } else {
      super.write(tx, field, value);
    }
  }

  @Override
  void command(Transaction tx, int code) throws Refusal {
    if (isRequest()) {
      request(tx, code, tx.engine().bufferOut);
      return;
    }
    super.command(tx, code);
    var variable = (Variable) chosen(tx, Role.OPERATOR);
    if (code == Cmd.WRITE || code == Cmd.DEFAULT_CHANNEL) {
      tx.note(this, table.field("CHID"), tx.get(variable, VariableFields.CHID));
      for (Field end : List.of(AnalogFields.LORAW, AnalogFields.HIRAW)) {
        if (tx.changes(variable, end)) { // The raw range has changed with the channel.
          tx.note(this, table.field(end.path()), tx.get(variable, end));
        }
      }
    }
    // The buffer's copy gets the bit too, or the next 16#0101 would undo the toggle.
    if (code >= Cmd.TOGGLE_LOENBL && code <= Cmd.TOGGLE_HIHIENBL) {
      showBits(tx, variable, 1 << (code - Cmd.TOGGLE_LOENBL));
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
