package io.pacvar.server.web;

import static java.util.Objects.requireNonNull;

import io.pacvar.model.AnalogFields;
import io.pacvar.model.Field;
import io.pacvar.model.FieldType;
import io.pacvar.model.Sta;
import io.pacvar.model.Status;
import io.pacvar.model.Variable;
import io.pacvar.model.internal.formula.Formula;
import io.pacvar.model.internal.formula.OperandView;
import io.pacvar.model.internal.formula.ResultStatus;
import io.pacvar.server.Texts;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A variable's formula and its users, as the faceplate shows them. Use it under the scan lock. */
final class FormulaView {
  private static final int MAX_USERS = 100;

  private FormulaView() {}

  /** Null for a variable that is not calculated. */
  static @Nullable Object of(Variable variable, Backend backend) {
    Formula formula = variable.formula();
    return formula == null
        ? null
        : Json.of(
            "text",
            formula.text(),
            "operands",
            variable.operands().stream().map(operand -> operand(operand, backend)).toList());
  }

  private static Object operand(OperandView operand, Backend backend) {
    var variable =
        (Variable) requireNonNull(backend.engine().block(operand.reference().variable()));
    Field field = operand.reference().field();
    int status = operand.status();
    boolean isValue = field == AnalogFields.VAL;
    String text;
    if (Status.isBad(status)) {
      text = null;
    } else if (isValue) {
      text = DisplayValues.text(variable, operand.value());
    } else if (field.type() == FieldType.BOOLEAN) {
      text = operand.value() != 0 ? "On" : "Off";
    } else {
      text = FieldType.FLOAT.format(operand.value());
    }
    return Json.of(
        "name",
        operand.reference().toString(),
        "variable",
        variable.name(),
        "text",
        text,
        "unit",
        isValue ? backend.tag(variable).unit() : "",
        "status",
        statusWord(status, variable),
        "reason",
        status == variable.quality() ? DisplayValues.reason(variable) : "",
        "spoils",
        operand.makesResultBad());
  }

  private static String statusWord(int status, Variable variable) {
    if (status == Status.LOCAL_OVERRIDE) {
      return variable.isForced()
          ? "Forced"
          : (variable.sta() & Sta.SML) != 0 ? "Simulated" : "Overridden";
    }
    return Status.isGood(status) ? "Good" : Status.isBad(status) ? "Bad" : "Uncertain";
  }

  /**
   * Why the result is not plain Good; empty if it is, or if the variable's own settings are the
   * cause.
   */
  static String reason(Variable variable) {
    int quality = variable.quality();
    if (variable.formula() == null
        || quality == Status.GOOD
        || (variable.sta() & (Sta.ENBL | Sta.FRC | Sta.SML)) != Sta.ENBL) {
      return "";
    }
    List<OperandView> operands = variable.operands();
    String spoiling = names(operands, OperandView::makesResultBad);
    if (!spoiling.isEmpty()) {
      return (quality == Status.WAITING ? "Waiting for " : "Bad because of ") + spoiling;
    }
    int result = variable.quality(variable.table().field("ACTUAL"));
    if (Status.isBad(result)) {
      return "No result, since the formula gives no finite number, as in a division by zero";
    }
    if (result == ResultStatus.INCOMPLETE) {
      String missing = names(operands, operand -> Status.isBad(operand.status()));
      return "The vote lacks " + (missing.isEmpty() ? "a member that has no result" : missing);
    }
    String cause =
        result == Status.LOCAL_OVERRIDE ? "Overridden through " : "Uncertain because of ";
    return result == Status.GOOD
        ? ""
        : cause + names(operands, operand -> operand.status() == result);
  }

  private static String names(List<OperandView> operands, Predicate<OperandView> test) {
    List<Formula.Reference> found =
        operands.stream().filter(test).map(OperandView::reference).toList();
    return Texts.some(found, found.size());
  }

  static Object users(Variable variable) {
    List<Variable> users = variable.usedBy();
    return Json.of(
        "total",
        users.size(),
        "rows",
        users.stream()
            .limit(MAX_USERS)
            .map(
                user ->
                    Json.of("name", user.name(), "formula", requireNonNull(user.formula()).text()))
            .toList());
  }
}
