package io.pacvar.server.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pacvar.server.BadInput;
import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The person at the other end of standard input and standard error. */
final class Terminal {
  private Terminal() {}

  /** The console, if a person is at it. From Java 22 on there can be one on a pipe as well. */
  @SuppressWarnings("SystemConsoleNull")
  private static @Nullable Console console() {
    Console console = System.console();
    try {
      return console != null && (boolean) Console.class.getMethod("isTerminal").invoke(console)
          ? console
          : null;
    } catch (ReflectiveOperationException beforeJava22) {
      return console;
    }
  }

  static Charset charset() {
    Console console = console();
    return console == null || console.charset().equals(StandardCharsets.US_ASCII)
        ? UTF_8
        : console.charset();
  }

  /** Asks twice at a terminal, without echo; otherwise takes the first line of standard input. */
  static String newPassword() {
    Console console = console();
    char[] typed = console == null ? null : console.readPassword("Password: ");
    if (console != null && typed != null) {
      if (!Arrays.equals(typed, console.readPassword("Again: "))) {
        throw new BadInput("the two passwords differ; try again");
      }
      return new String(typed);
    }
    try {
      String line = new BufferedReader(new InputStreamReader(System.in, UTF_8)).readLine();
      if (line == null) {
        throw new BadInput(
            "no password was given; type it at a terminal, or pipe it to standard input");
      }
      return line;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
