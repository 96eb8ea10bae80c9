package io.pacvar.server.cli;

import io.pacvar.server.internal.Times;
import picocli.CommandLine.Option;

/** The span of time that a command reads from history. An end that is not given is empty. */
final class SpanOptions {
  @Option(
      names = "--since",
      paramLabel = "TIME",
      description = Times.FORMS + " Default: the beginning.")
  String since = "";

  @Option(
      names = "--until",
      paramLabel = "TIME",
      description = "The same forms; this time is not included. Default: the end.")
  String until = "";
}
