package io.pacvar.server.web;

import io.pacvar.model.Bank;
import io.pacvar.model.FieldType;
import io.pacvar.model.Kind;
import io.pacvar.server.Csv;
import io.pacvar.server.internal.LoopFacts;
import io.pacvar.server.internal.http.HttpAnswer;
import io.pacvar.server.loopcheck.Result;
import io.pacvar.server.loopcheck.Step;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Loop check results, for the page and as CSV. */
record LoopReport(Backend backend, LoopList loops) {
  private static final String COLUMNS =
      "area,name,type,description,unit,standing,time,user,result,comment,step,expected,tolerance,reading,verdict,remark";
  private static final String WIRING = ",low,high,channel,device,node";
  private static final int LOOPS_A_PART = 100;

  Object json(LoopList.Loop loop) {
    LoopFacts facts = loops.factsOf(loop);
    return Json.of(
        "name",
        loop.name(),
        "kind",
        kind(facts),
        "area",
        loop.area(),
        "description",
        facts.description(),
        "unit",
        facts.unit(),
        "facts",
        facts,
        "standing",
        loop.standing().label(),
        "gone",
        loop.variable() == null,
        "result",
        backend.checks().results(loop.name(), 1).stream().findFirst().map(this::json).orElse(null));
  }

  Object json(Result result) {
    LoopFacts facts = loops.factsOf(result.name(), result);
    return Json.of(
        "time",
        result.timeMs(),
        "user",
        result.user(),
        "passed",
        result.passed(),
        "comment",
        result.comment(),
        "facts",
        facts,
        "steps",
        json(kind(facts), result.steps()));
  }

  private static Kind kind(LoopFacts facts) {
    return Bank.valueOf(facts.type()).kind();
  }

  static Object json(Kind kind, List<Step> steps) {
    return steps.stream()
        .map(
            step -> {
              List<String> cells = cells(kind, step, steps);
              return Json.of(
                  "label",
                  cells.get(0),
                  "expected",
                  cells.get(1),
                  "tolerance",
                  cells.get(2),
                  "reading",
                  cells.get(3),
                  "verdict",
                  cells.get(4),
                  "remark",
                  cells.get(5));
            })
        .toList();
  }

  private static List<String> cells(Kind kind, Step step, List<Step> all) {
    DoubleSummaryStatistics points =
        all.stream()
            .flatMap(each -> Stream.ofNullable(each.expected()))
            .mapToDouble(value -> value)
            .summaryStatistics();
    double fineness =
        step.tolerance() > 0 ? step.tolerance() / 20 : (points.getMax() - points.getMin()) / 1000;
    Function<@Nullable Double, String> text =
        value ->
            value == null
                ? ""
                : kind.isAnalog() ? number(value, fineness) : value != 0 ? "On" : "Off";
    return List.of(
        step.label(),
        text.apply(step.expected()),
        step.tolerance() == 0 ? "" : text.apply(step.tolerance()),
        text.apply(step.reading()),
        step.verdict().name().toLowerCase(Locale.ROOT),
        step.remark());
  }

  /** Five digits, or as many as it takes to show a difference of {@code fineness}. */
  private static String number(double value, double fineness) {
    int digits =
        (int)
            Math.min(
                9,
                Math.max(
                    5,
                    1
                        + Math.floor(Math.log10(Math.abs(value)))
                        - Math.floor(Math.log10(fineness))));
    return new BigDecimal(FieldType.FLOAT.format(value))
        .round(new MathContext(Math.max(5, digits)))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** A row for each step of every result, the newest first, and one for a loop with none. */
  HttpAnswer.Parts csv(List<LoopList.Loop> chosen, boolean withWiring) {
    var out = new StringBuilder(COLUMNS + (withWiring ? WIRING : "") + "\r\n");
    Iterator<LoopList.Loop> rest = chosen.iterator();
    return () -> {
      for (int i = 0; i < LOOPS_A_PART && rest.hasNext(); i++) {
        append(out, rest.next(), withWiring);
      }
      String part = out.isEmpty() ? null : out.toString();
      out.setLength(0);
      return part;
    };
  }

  private void append(StringBuilder out, LoopList.Loop loop, boolean withWiring) {
    List<Result> results = backend.checks().results(loop.name(), Integer.MAX_VALUE);
    String standing = loop.standing().label();
    if (results.isEmpty()) {
      out.append(
          row(loop.name(), loops.factsOf(loop), standing, Collections.nCopies(10, ""), withWiring));
    }
    for (Result result : results) {
      LoopFacts facts = loops.factsOf(loop.name(), result);
      String time =
          DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
              Instant.ofEpochSecond(result.timeMs() / 1000)
                  .atZone(backend.plant().get().timeZone()));
      for (Step step : result.steps()) {
        var cells =
            new ArrayList<>(
                List.of(
                    time, result.user(), result.passed() ? "passed" : "failed", result.comment()));
        cells.addAll(cells(kind(facts), step, result.steps()));
        out.append(row(loop.name(), facts, standing, cells, withWiring));
      }
      standing = "retested";
    }
  }

  private static String row(
      String name, LoopFacts facts, String standing, List<String> result, boolean withWiring) {
    var cells =
        new ArrayList<>(
            List.of(facts.area(), name, facts.type(), facts.description(), facts.unit(), standing));
    cells.addAll(result);
    if (withWiring) {
      Collections.addAll(
          cells, facts.low(), facts.high(), facts.channel(), facts.device(), facts.node());
    }
    return Csv.row(cells) + "\r\n";
  }
}
