package io.pacvar.server.internal.formula;

import io.pacvar.model.FieldType;
import io.pacvar.model.internal.formula.Expression;
import io.pacvar.model.internal.formula.Formula;
import io.pacvar.model.internal.formula.Operator;
import io.pacvar.server.Texts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads one formula by recursive descent, and checks its types on the way. */
final class Parser {
  private static final int MAX_LEVELS = 32;

  /** The signs between two terms, from those that bind least. */
  private static final List<List<String>> RANKS =
      List.of(
          List.of("||"),
          List.of("&&"),
          List.of("==", "!="),
          List.of("<", "<=", ">", ">="),
          List.of("+", "-"),
          List.of("*", "/", "%"));

  private final String text;
  private final Operands operands;
  private final Lexer lexer;
  private final Map<Formula.Reference, Integer> places = new LinkedHashMap<>();
  private Token token;
  private int level;

  Parser(String text, Operands operands) throws FormulaError {
    this.text = text;
    this.operands = operands;
    lexer = new Lexer(text, operands);
    token = lexer.next();
  }

  Term whole() throws FormulaError {
    Term term = choice();
    if (token.type() != Token.Type.END) {
      throw unexpected("the end");
    }
    return term;
  }

  /** The operands that have been read, by their places. */
  List<Formula.Reference> references() {
    return List.copyOf(places.keySet());
  }

  private Token take() throws FormulaError {
    Token taken = token;
    token = lexer.next();
    return taken;
  }

  /** Takes the token that opens a level. */
  private Token descend() throws FormulaError {
    if (++level > MAX_LEVELS) {
      throw error(
          token,
          "the formula is over "
              + MAX_LEVELS
              + " levels deep; move a part of it to a variable of its own");
    }
    return take();
  }

  private Term choice() throws FormulaError {
    Term condition = binary(0);
    if (!token.is("?")) {
      return condition;
    }
    Expression test = condition.as(Term.Type.BOOLEAN, "?", text);
    descend();
    Term ifTrue = choice();
    if (!token.is(":")) {
      throw unexpected("the : of condition ? a : b");
    }
    take();
    Expression ifFalse = choice().as(ifTrue.type(), "the other side of :", text);
    level--;
    return new Term(
        new Expression.Choice(test, ifTrue.expression(), ifFalse),
        ifTrue.type(),
        condition.start());
  }

  private Term binary(int rank) throws FormulaError {
    if (rank == RANKS.size()) {
      return unary();
    }
    Term left = binary(rank + 1);
    while (token.type() == Token.Type.SIGN && RANKS.get(rank).contains(token.text())) {
      Token sign = take();
      left = join(left, sign, binary(rank + 1));
    }
    return left;
  }

  private Term join(Term left, Token sign, Term right) throws FormulaError {
    String name = sign.text();
    if (sign.is("||") || sign.is("&&")) {
      var logic =
          new Expression.Logic(
              sign.is("||") ? 1 : 0,
              left.as(Term.Type.BOOLEAN, name, text),
              right.as(Term.Type.BOOLEAN, name, text));
      return new Term(logic, Term.Type.BOOLEAN, left.start());
    }
    boolean equality = sign.is("==") || sign.is("!=");
    boolean order = name.startsWith("<") || name.startsWith(">");
    if (order
        && left.type() == Term.Type.BOOLEAN
        && left.expression() instanceof Expression.Binary) {
      throw error(sign, "comparisons do not chain; write a < x && x < b");
    }
    Term.Type type = equality ? left.type() : Term.Type.NUMBER;
    return new Term(
        new Expression.Binary(
            operator(name), left.as(type, name, text), right.as(type, name, text)),
        equality || order ? Term.Type.BOOLEAN : Term.Type.NUMBER,
        left.start());
  }

  private static Operator operator(String sign) {
    return switch (sign) {
      case "==" -> Operator.EQUAL;
      case "!=" -> Operator.UNEQUAL;
      case "<" -> Operator.LESS;
      case "<=" -> Operator.AT_MOST;
      case ">" -> Operator.GREATER;
      case ">=" -> Operator.AT_LEAST;
      case "+" -> Operator.ADD;
      case "-" -> Operator.SUBTRACT;
      case "*" -> Operator.MULTIPLY;
      case "/" -> Operator.DIVIDE;
      default -> Operator.REMAINDER;
    };
  }

  private Term unary() throws FormulaError {
    if (!token.is("-") && !token.is("+") && !token.is("!")) {
      return primary();
    }
    Token sign = descend();
    Term.Type type = sign.is("!") ? Term.Type.BOOLEAN : Term.Type.NUMBER;
    Expression inner = unary().as(type, sign.text(), text);
    level--;
    if (sign.is("!")) {
      inner = new Expression.Unary(Expression.Function.NOT, inner);
    } else if (sign.is("-")) {
      inner =
          inner instanceof Expression.Constant number
              ? new Expression.Constant(-number.value())
              : new Expression.Unary(Expression.Function.NEGATE, inner);
    }
    return new Term(inner, type, sign.start());
  }

  private Term primary() throws FormulaError {
    if (token.is("(")) {
      Token open = descend();
      Term inner = choice();
      close(open);
      return new Term(inner.expression(), inner.type(), open.start());
    }
    return switch (token.type()) {
      case NUMBER -> number(take());
      case QUOTED_NAME -> operand(take());
      case WORD -> word(take());
      case SIGN, END -> throw error(token, "a value is missing; put a name or a number here");
    };
  }

  private void close(Token open) throws FormulaError {
    if (token.type() == Token.Type.END) {
      throw error(
          open,
          "this bracket is not closed; add a ). In YAML, put quotes around the whole formula");
    }
    if (!token.is(")")) {
      throw unexpected("a )");
    }
    level--;
    take();
  }

  private Term number(Token number) throws FormulaError {
    double value = Double.parseDouble(number.text());
    if (Double.isInfinite(value)) {
      throw error(number, "this number is too large; give one below 1e308");
    }
    return new Term(new Expression.Constant(value), Term.Type.NUMBER, number.start());
  }

  private Term word(Token word) throws FormulaError {
    if (token.is("(")) {
      return call(word);
    }
    if (word.text().equals("true") || word.text().equals("false")) {
      return new Term(
          new Expression.Constant(word.text().equals("true") ? 1 : 0),
          Term.Type.BOOLEAN,
          word.start());
    }
    if (FunctionCall.isFunction(word.text()) && !operands.has(word.text())) {
      throw error(word, word.text() + " is a function; put its arguments in brackets after it");
    }
    return operand(word);
  }

  private Term call(Token name) throws FormulaError {
    if (!FunctionCall.isFunction(name.text())) {
      throw operands.has(name.text())
          ? error(token, "an operator is missing; put one here, such as *")
          : FunctionCall.unknown(text, name);
    }
    Token open = descend();
    var arguments = new ArrayList<Term>();
    if (!token.is(")")) {
      arguments.add(choice());
      while (token.is(",")) {
        take();
        arguments.add(choice());
      }
    }
    close(open);
    return new FunctionCall(text, name, arguments).term();
  }

  private Term operand(Token name) throws FormulaError {
    Formula.Reference reference = operands.find(text, name);
    return new Term(
        new Expression.Operand(places.computeIfAbsent(reference, first -> places.size())),
        reference.field().type() == FieldType.BOOLEAN ? Term.Type.BOOLEAN : Term.Type.NUMBER,
        name.start());
  }

  /** Something stands after a whole term, where {@code expected} or an operator belongs. */
  private FormulaError unexpected(String expected) {
    String remedy =
        switch (Texts.fold(token.text())) {
          case "and" -> "write && for 'and'";
          case "or" -> "write || for 'or'";
          case "xor" -> "write != for 'xor'";
          case "mod" -> "write % for the remainder";
          case "," -> "write decimals with a point";
          case ")" -> level == 0 ? "remove this bracket, or add its (" : "add that";
          case ":" -> "write a choice as condition ? a : b";
          default -> "add one, and put a name with spaces in backticks";
        };
    return error(token, "an operator or " + expected + " belongs here; " + remedy);
  }

  private FormulaError error(Token where, String problem) {
    return new FormulaError(text, where.start(), problem);
  }
}
