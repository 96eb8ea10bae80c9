package io.pacvar.server.web;

import io.pacvar.model.Variable;
import io.pacvar.server.Csv;
import io.pacvar.server.loopcheck.Result;
import io.pacvar.server.loopcheck.Standing;
import io.pacvar.server.loopcheck.Step;
import io.pacvar.server.plant.Plant;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Loop check results, for the page and as CSV. */
final class Report {
  private Report() {}

  static Object json(Variable variable, Result result) {
    return Json.of(
        "time",
        result.timeMs(),
        "user",
        result.user(),
        "passed",
        result.passed(),
        "comment",
        result.comment(),
        "steps",
        json(variable, result.steps()));
  }

  static Object json(Variable variable, List<Step> steps) {
    return steps.stream()
        .map(
            step ->
                Json.of(
                    "label",
                    step.label(),
                    "expected",
                    text(variable, step.expected()),
                    "reading",
                    text(variable, step.reading()),
                    "tolerance",
                    step.tolerance() == 0 ? "" : text(variable, step.tolerance()),
                    "verdict",
                    verdict(step),
                    "remark",
                    step.remark()))
        .toList();
  }

  private static String verdict(Step step) {
    return step.verdict().name().toLowerCase(Locale.ROOT);
  }

  /** Five digits, whatever the range has become since. */
  private static String text(Variable variable, @Nullable Double value) {
    if (value == null) {
      return "";
    }
    return variable.kind().isAnalog()
        ? new BigDecimal(value).round(new MathContext(5)).stripTrailingZeros().toPlainString()
        : Shown.text(variable, value);
  }

  /** A row for each step of every result, the newest first, and one for a variable with none. */
  static String csv(Backend backend, List<Map.Entry<Variable, Standing>> variables) {
    var out =
        new StringBuilder(
            "\uFEFFarea,name,type,description,unit,standing,time,user,result,comment,step,expected,tolerance,reading,verdict,remark\r\n");
    ZoneId zone = backend.plant().get().timeZone();
    for (Map.Entry<Variable, Standing> entry : variables) {
      Variable variable = entry.getKey();
      Plant.Tag tag = backend.tag(variable);
      List<Result> results = backend.checks().results(variable.name(), Integer.MAX_VALUE);
      Function<String, String> head =
          standing ->
              Csv.row(
                  List.of(
                      tag.area(),
                      variable.name(),
                      variable.bank().name(),
                      tag.description(),
                      tag.unit(),
                      standing));
      if (results.isEmpty()) {
        out.append(head.apply(entry.getValue().label())).append(",".repeat(10)).append("\r\n");
      }
      for (int i = 0; i < results.size(); i++) {
        Result result = results.get(i);
        String time =
            DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
                Instant.ofEpochSecond(result.timeMs() / 1000).atZone(zone));
        for (Step step : result.steps()) {
          out.append(head.apply(i == 0 ? entry.getValue().label() : "retested"))
              .append(',')
              .append(
                  Csv.row(
                      List.of(
                          time,
                          result.user(),
                          result.passed() ? "passed" : "failed",
                          result.comment(),
                          step.label(),
                          text(variable, step.expected()),
                          step.tolerance() == 0 ? "" : text(variable, step.tolerance()),
                          text(variable, step.reading()),
                          verdict(step),
                          step.remark())))
              .append("\r\n");
        }
      }
    }
    return out.toString();
  }
}
