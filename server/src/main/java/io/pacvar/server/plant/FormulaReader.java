package io.pacvar.server.plant;

import static java.util.Objects.requireNonNull;

import io.pacvar.model.AnalogInput;
import io.pacvar.model.Cmd;
import io.pacvar.model.Variable;
import io.pacvar.model.internal.formula.Formula;
import io.pacvar.model.internal.formula.FormulaOrder;
import io.pacvar.server.internal.formula.FormulaCompiler;
import io.pacvar.server.internal.formula.FormulaError;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Collects the formulas of a plant, and compiles them once all the variables are known. */
final class FormulaReader {
  static final String KEY = "formula";
  private static final int MAX_CHAIN = 32;

  private record Source(String text, Consumer<String> errors) {}

  private final Map<Variable, Source> sources = new LinkedHashMap<>();

  /**
   * The text of an entry's formula; empty for none. In a tag list, one that cannot apply is only a
   * warning, since a site's list may have a column of notes under this heading.
   */
  static String text(Section entry, boolean output, boolean hasChannel) {
    if (entry.source().isTagList() && entry.has(KEY) && (output || hasChannel)) {
      entry.skip(KEY);
      entry.warning(
          output
              ? "the formula is ignored, since an output takes none; empty that cell"
              : "the formula is ignored, since the row has a channel; to calculate the value, empty CHID, CHIDDF, DEV and NODE");
      return "";
    }
    Item item = entry.item(KEY);
    if (item == null) {
      return "";
    }
    if (!(item instanceof Item.Scalar scalar)) {
      entry.error(KEY, "expected text; put quotes around the whole formula");
      return "";
    }
    if (scalar.text().isBlank()) {
      entry.error(KEY, "is empty; write one in quotes, such as \"PT1 - PT2\", or remove the key");
    } else if (output) {
      entry.error(KEY, "an output takes none, since control stays in the PLC; remove it");
    } else if (hasChannel) {
      entry.error(
          KEY, "the value cannot come from a channel too; remove CHID and CHIDDF, or the formula");
    } else {
      return scalar.text().strip();
    }
    return "";
  }

  void add(Variable variable, String text, Section entry) {
    int clsid = variable.clsid();
    if (clsid == AnalogInput.PULSE_FLOW
        || clsid == AnalogInput.NETWORK
        || clsid == AnalogInput.INTERNAL) {
      entry.error(
          "CLSID",
          "class "
              + Cmd.text(clsid)
              + " has a source of its own, and takes no formula; remove CLSID");
    }
    sources.put(variable, new Source(text, entry.laterErrors(KEY)));
  }

  void compile(List<Variable> variables, Problems problems) {
    if (sources.isEmpty()) {
      return;
    }
    var compiler = new FormulaCompiler(variables);
    sources.forEach(
        (variable, source) -> {
          try {
            if (!problems.isFull()) {
              HeapLimit.require();
              variable.setFormula(compiler.compile(source.text(), variable.kind()));
            }
          } catch (FormulaError e) {
            report(variable, e);
          }
        });
    var order = new FormulaOrder(variables);
    order.cycles().forEach(cycle -> reportCycle(compiler, cycle));
    reportLongChains(compiler, order.ranked());
  }

  private void report(Variable variable, FormulaError error) {
    requireNonNull(sources.get(variable)).errors().accept(requireNonNull(error.getMessage()));
  }

  private void reportCycle(FormulaCompiler compiler, List<Variable> cycle) {
    Variable first = cycle.get(0);
    String members =
        cycle.stream().limit(MAX_CHAIN).map(Variable::name).collect(Collectors.joining(" reads "));
    String problem =
        "there is a cycle, since %s%s reads %s; take one of these out of its formula"
            .formatted(
                members,
                cycle.size() > MAX_CHAIN
                    ? ", and so on through "
                        + (cycle.size() - MAX_CHAIN)
                        + " more, the last of which"
                    : "",
                first.name());
    report(
        first,
        compiler.errorAt(requireNonNull(first.formula()), cycle.get(1 % cycle.size()), problem));
  }

  /** Only the first variable that is too far down a chain is named. */
  private void reportLongChains(FormulaCompiler compiler, List<FormulaOrder.Ranked> ranked) {
    var lastAllowed = new HashMap<String, Variable>();
    for (FormulaOrder.Ranked each : ranked) {
      Variable variable = each.variable();
      Formula formula = requireNonNull(variable.formula());
      if (each.depth() == MAX_CHAIN) {
        lastAllowed.put(variable.name(), variable);
      } else if (each.depth() == MAX_CHAIN + 1) {
        Variable operand =
            formula.operands().stream()
                .flatMap(reference -> Stream.ofNullable(lastAllowed.get(reference.variable())))
                .findFirst()
                .orElseThrow();
        String problem =
            "this makes a chain of more than %d formulas, each of which reads the one before; join some of them into one"
                .formatted(MAX_CHAIN);
        report(variable, compiler.errorAt(formula, operand, problem));
      }
    }
  }
}
