package io.pacvar.server.history.internal;

/**
 * A start of the server on a history.db. Two copies of a file share the starts that came before the
 * copy.
 *
 * @param token a random number
 * @param serial the last serial that the file had at that start
 * @param recordedTo the time at which the record ended then
 */
public record ServerStart(long token, long serial, long recordedTo) {}
