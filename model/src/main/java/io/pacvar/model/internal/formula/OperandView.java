package io.pacvar.model.internal.formula;

/**
 * An operand of a formula as the last scan left it.
 *
 * @param status a status that clients know, as the formula counts it
 * @param makesResultBad whether the result is Bad because this operand is
 */
public record OperandView(
    Formula.Reference reference, double value, int status, boolean makesResultBad) {}
