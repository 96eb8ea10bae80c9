package io.pacvar.model;

/**
 * One planned assignment.
 *
 * @param text the new value of a text field
 * @param audited false for bookkeeping that merely goes along with the user's change
 */
public record Change(
    Block block, Field field, double before, double after, String text, boolean audited) {
  void apply() {
    if (field.type() == FieldType.TEXT) {
      field.setText(block, text);
    } else {
      field.set(block, after);
    }
  }

  public boolean retained() {
    return field.retention() != Field.Retention.NONE;
  }
}
