package io.pacvar.model.internal.output;

/**
 * Something that a scan has done with an output, or has not, and that belongs in the audit trail.
 *
 * @param target the name of the output, which may have left the plant
 * @param warning whether people should be told at once
 */
public record OutputEvent(String target, String text, boolean warning) {}
