package io.pacvar.server.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import io.pacvar.server.Threads;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** A process that a test runs, with what it has printed so far. */
public final class Child implements AutoCloseable {
  public static final Path JAR = Path.of("target", "pacvar.jar").toAbsolutePath();
  public static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  public final Process process;
  public final List<String> out = new CopyOnWriteArrayList<>();
  public final List<String> err = new CopyOnWriteArrayList<>();
  private final List<Thread> readers;

  public Child(Path directory, Map<String, String> environment, Object... command) {
    var builder =
        new ProcessBuilder(Stream.of(command).map(Object::toString).toList())
            .directory(directory.toFile());
    builder.environment().putAll(environment);
    process = Client.attempt(builder::start);
    readers =
        List.of(
            Threads.start("child", () -> process.inputReader(UTF_8).lines().forEach(out::add)),
            Threads.start("child", () -> process.errorReader(UTF_8).lines().forEach(err::add)));
  }

  /** Runs the built jar in a folder. */
  public static Child pacvar(Path directory, Object... arguments) {
    Stream<Object> java =
        Stream.of(
            JAVA,
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-Djava.io.tmpdir=" + directory,
            "-jar",
            JAR);
    return new Child(directory, Map.of(), Stream.concat(java, Stream.of(arguments)).toArray());
  }

  /** Waits for a line of output that starts with a text, and returns the rest of it. */
  public String awaitLine(String start) {
    Wait.until(
        () ->
            assertThat(!process.isAlive() || out.stream().anyMatch(line -> line.startsWith(start)))
                .as("waiting for '%s' in %s", start, this)
                .isTrue());
    return out.stream()
        .filter(line -> line.startsWith(start))
        .findFirst()
        .orElseThrow(() -> new AssertionError("ended early: " + this))
        .substring(start.length());
  }

  public String ready() {
    return awaitLine("pacvar ready: ");
  }

  public Child type(String line) {
    return Client.attempt(
        () -> {
          process.outputWriter(UTF_8).append(line).append('\n').flush();
          return this;
        });
  }

  public int finish() {
    assertThat(Client.attempt(() -> process.waitFor(180, SECONDS)))
        .as("the end of %s", this)
        .isTrue();
    readers.forEach(Threads::join);
    return process.exitValue();
  }

  /** Waits for the process to end well, and returns its output. */
  public String succeed() {
    assertThat(finish()).as("%s", this).isZero();
    return String.join("\n", out);
  }

  /** Sends SIGTERM and returns the exit status. */
  public int terminate() {
    process.toHandle().destroy();
    return finish();
  }

  /** Sends a signal, such as STOP or CONT. */
  public void signal(String name) {
    new Child(Path.of("."), Map.of(), "sh", "-c", "kill -" + name + " " + process.pid()).succeed();
  }

  /** Sends SIGKILL. */
  @Override
  public void close() {
    process.toHandle().destroyForcibly();
    finish();
  }

  @Override
  public String toString() {
    return String.join("\n", out) + "\n" + String.join("\n", err);
  }
}
