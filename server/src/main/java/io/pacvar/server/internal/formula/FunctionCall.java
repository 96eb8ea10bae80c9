package io.pacvar.server.internal.formula;

import io.pacvar.model.internal.formula.Expression;
import io.pacvar.model.internal.formula.Operator;
import io.pacvar.model.internal.formula.Vote;
import io.pacvar.server.Texts;
import java.util.ArrayList;
import java.util.List;

/** A function with its arguments, in the formula {@code text}. */
record FunctionCall(String text, Token name, List<Term> arguments) {
  private static final int MAX_POINTS = 100;
  private static final List<String> FUNCTIONS =
      List.of(
          "abs",
          "min",
          "max",
          "sum",
          "avg",
          "sqrt",
          "pow",
          "exp",
          "ln",
          "clamp",
          "curve",
          "good",
          "vote",
          "voteHigh",
          "voteLow",
          "spread");

  static boolean isFunction(String word) {
    return FUNCTIONS.contains(word);
  }

  static FormulaError unknown(String text, Token name) {
    String remedy =
        switch (Texts.fold(name.text())) {
          case "if", "iif", "sel" -> "write condition ? a : b";
          case "and", "or", "not" -> "write && for 'and', || for 'or' and ! for 'not'";
          case "average", "mean" -> "did you mean avg?";
          case "median" -> "did you mean vote?";
          default ->
              Texts.nearest(name.text(), FUNCTIONS)
                  .map(near -> "did you mean " + near + "?")
                  .orElse("use one of " + String.join(", ", FUNCTIONS));
        };
    return new FormulaError(
        text, name.start(), "there is no function " + Texts.quote(name.text()) + "; " + remedy);
  }

  Term term() throws FormulaError {
    return switch (name.text()) {
      case "abs" -> ofOne(Expression.Function.ABS);
      case "sqrt" -> ofOne(Expression.Function.SQRT);
      case "exp" -> ofOne(Expression.Function.EXP);
      case "ln" -> ofOne(Expression.Function.LN);
      case "min" -> number(fold(Operator.MIN));
      case "max" -> number(fold(Operator.MAX));
      case "sum" -> number(fold(Operator.ADD));
      case "avg" ->
          number(
              new Expression.Binary(
                  Operator.DIVIDE, fold(Operator.ADD), new Expression.Constant(arguments.size())));
      case "pow" -> {
        requireCount(arguments.size() == 2, "two arguments", "x, y");
        yield number(fold(Operator.POWER));
      }
      case "clamp" -> clamp();
      case "curve" -> curve();
      case "good" -> {
        requireCount(arguments.size() == 1, "one argument", "x");
        yield new Term(
            new Expression.IsGood(arguments.get(0).expression()), Term.Type.BOOLEAN, name.start());
      }
      case "vote" -> vote(Vote.Rule.MEAN_OF_MIDDLE);
      case "voteHigh" -> vote(Vote.Rule.HIGHER_OF_MIDDLE);
      case "voteLow" -> vote(Vote.Rule.LOWER_OF_MIDDLE);
      default -> vote(Vote.Rule.SPREAD);
    };
  }

  private Term number(Expression expression) {
    return new Term(expression, Term.Type.NUMBER, name.start());
  }

  private Expression argument(int index) throws FormulaError {
    return arguments.get(index).as(Term.Type.NUMBER, name.text(), text);
  }

  private void requireCount(boolean fits, String count, String example) throws FormulaError {
    if (!fits) {
      throw new FormulaError(
          text,
          name.start(),
          "%1$s takes %2$s, and has %3$d; write %1$s(%4$s), and decimals with a point"
              .formatted(name.text(), count, arguments.size(), example));
    }
  }

  private Term ofOne(Expression.Function function) throws FormulaError {
    requireCount(arguments.size() == 1, "one argument", "x");
    return number(new Expression.Unary(function, argument(0)));
  }

  private Expression fold(Operator operator) throws FormulaError {
    requireCount(!arguments.isEmpty(), "one argument or more", "a, b, c");
    Expression all = argument(0);
    for (int i = 1; i < arguments.size(); i++) {
      all = new Expression.Binary(operator, all, argument(i));
    }
    return all;
  }

  private Term clamp() throws FormulaError {
    requireCount(arguments.size() == 3, "three arguments", "x, low, high");
    var clamp = new Expression.Clamp(argument(0), argument(1), argument(2));
    if (clamp.low() instanceof Expression.Constant low
        && clamp.high() instanceof Expression.Constant high
        && low.value() > high.value()) {
      throw error(1, "the low end of clamp is above the high end; exchange them");
    }
    return number(clamp);
  }

  private Term curve() throws FormulaError {
    requireCount(
        arguments.size() >= 5 && arguments.size() % 2 == 1,
        "a value and then two pairs of numbers or more",
        "x, x1, y1, x2, y2");
    if (arguments.size() > 1 + 2 * MAX_POINTS) {
      throw error(1 + 2 * MAX_POINTS, "curve has over " + MAX_POINTS + " points; remove some");
    }
    Expression x = argument(0);
    var points = new ArrayList<Expression.Curve.Point>();
    for (int i = 1; i < arguments.size(); i += 2) {
      if (i > 1 && constant(i) <= constant(i - 2)) {
        throw error(
            i, "this x is not above the one before; give the points in the order of rising x");
      }
      points.add(new Expression.Curve.Point(constant(i), constant(i + 1)));
    }
    return number(new Expression.Curve(x, List.copyOf(points)));
  }

  private double constant(int index) throws FormulaError {
    if (argument(index) instanceof Expression.Constant constant) {
      return constant.value();
    }
    throw error(index, "the points of curve must be plain numbers; write one here");
  }

  /** Switches can vote too, but there is no mean of true and false. */
  private Term vote(Vote.Rule rule) throws FormulaError {
    int least = rule == Vote.Rule.SPREAD ? 2 : 1;
    requireCount(
        arguments.size() >= least,
        least == 2 ? "two arguments or more" : "one argument or more",
        "a, b, c");
    Term.Type type = rule == Vote.Rule.SPREAD ? Term.Type.NUMBER : arguments.get(0).type();
    if (type == Term.Type.BOOLEAN && rule == Vote.Rule.MEAN_OF_MIDDLE) {
      throw error(
          0,
          "vote has no answer for a tie of Booleans; use voteHigh, for which a tie is true, or voteLow");
    }
    var members = new ArrayList<Expression>();
    for (Term argument : arguments) {
      members.add(argument.as(type, "this " + name.text(), text));
    }
    return new Term(new Vote(rule, List.copyOf(members)), type, name.start());
  }

  private FormulaError error(int argument, String problem) {
    return new FormulaError(text, arguments.get(argument).start(), problem);
  }
}
