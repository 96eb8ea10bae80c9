package io.pacvar.server.loopcheck;

import java.util.List;

/**
 * A finished loop check. It is never edited.
 *
 * @param basis the fingerprint of the variable's node and range at the time
 */
public record Result(
    long timeMs,
    String name,
    String identity,
    double basis,
    String user,
    boolean passed,
    List<Step> steps,
    String comment) {}
