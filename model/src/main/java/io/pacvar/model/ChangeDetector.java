package io.pacvar.model;

/**
 * Finds the changed fields of a block by comparing them all, which suits blocks that a plant has
 * few of.
 */
final class ChangeDetector {
  private final Block block;
  private final Field[] fields;
  private final double[] seen;

  ChangeDetector(Block block, Table table) {
    this.block = block;
    fields = table.allFields().toArray(Field[]::new);
    seen = new double[2 * fields.length];
  }

  void run() {
    for (int i = 0; i < fields.length; i++) {
      check(i);
    }
  }

  /** Looks at the field first, since the server sets some of the PLC's after the scan. */
  long sourceTime(Field field) {
    for (int i = 0; i < fields.length; i++) {
      if (fields[i] == field) {
        check(i);
      }
    }
    return block.lastChange(field);
  }

  private void check(int i) {
    Field field = fields[i];
    double value =
        field.type() == FieldType.TEXT ? field.getText(block).hashCode() : field.get(block);
    int status = field.status(block);
    if (value != seen[2 * i] || status != seen[2 * i + 1]) {
      seen[2 * i] = value;
      seen[2 * i + 1] = status;
      block.stamp(field, block.changedAt);
    }
  }
}
