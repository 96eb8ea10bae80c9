package io.pacvar.server.history;

/** A value of a series, with its status, from a time on. */
public record Sample(long time, double value, int status) {}
