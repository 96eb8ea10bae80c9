package io.pacvar.server.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.pacvar.server.cli.Main;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** The result of a command run inside the test's process. */
public record Cli(int status, String out, String err) {
  public static Cli run(Object... arguments) {
    var out = new StringWriter();
    var err = new StringWriter();
    int status =
        Main.run(
            new PrintWriter(out),
            new PrintWriter(err, true),
            Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    return new Cli(status, out.toString(), err.toString());
  }

  /** What a command that must succeed says beside its output. */
  public static String said(Object... arguments) {
    Cli result = run(arguments);
    assertThat(result.status()).as(result.err()).isZero();
    return result.err();
  }

  /** The output of a command that must succeed. */
  public static String ok(Object... arguments) {
    Cli result = run(arguments);
    assertThat(result.status()).as(result.err()).isZero();
    return result.out();
  }
}
