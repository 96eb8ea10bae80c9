package io.pacvar.model;

/**
 * One planned assignment.
 *
 * @param text the new value of a text field
 * @param audited false for bookkeeping that merely goes along with the user's change
 */
public record Change(
    Block block, Field field, double before, double after, String text, boolean audited) {
  /** Sets the field, and notes the time if that changes it. */
  void apply(long stamp) {
    if (field.type() == FieldType.TEXT) {
      if (!text.equals(field.getText(block))) {
        block.stamp(field, stamp);
      }
      field.setText(block, text);
      return;
    }
    if (after != field.get(block) && block instanceof Point) {
      if (field.mask() != 0) {
        block.stampBits(
            block.table().field(field.path().substring(0, field.path().indexOf('.'))),
            field.mask(),
            stamp);
      } else if (!field.hidden() || field.retention() == Field.Retention.PARAMETER) {
        block.stamp(field, stamp);
      }
    }
    field.set(block, after);
  }

  public boolean retained() {
    return field.retention() != Field.Retention.NONE;
  }
}
