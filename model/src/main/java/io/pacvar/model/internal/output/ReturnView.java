package io.pacvar.model.internal.output;

/**
 * A pending return, as lists show it.
 *
 * @param serial rises with each return, and is close to the time of its command in milliseconds
 *     since 1970
 * @param name the variable or channel that has the node now, or else the one that had it
 * @param node the device and the node, for messages
 * @param value what the output goes back to, in the units of {@code name}; NaN if that is not known
 * @param valueText the same, for people
 * @param due false while the pulse or the force still stands
 */
public record ReturnView(
    long serial,
    String name,
    String device,
    String node,
    double value,
    String valueText,
    boolean due) {}
