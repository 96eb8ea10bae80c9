package io.pacvar.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.pacvar.server.Threads;
import io.pacvar.server.testing.Child;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DaemonTest {
  /** A server of which one thread, or one periodic task, dies. */
  public static void main(String[] arguments) {
    Runnable dying =
        () -> {
          throw new StackOverflowError("injected");
        };
    Daemon.run(
        new CompletableFuture<>(),
        () -> {
          if (arguments[0].equals("thread")) {
            Threads.start("history", dying);
          } else {
            Threads.repeat(Executors.newSingleThreadScheduledExecutor(), 10, dying);
          }
        },
        () -> {});
  }

  @ParameterizedTest
  @ValueSource(strings = {"thread", "task"})
  void aThreadThatDiesEndsTheProcess(String what, @TempDir Path directory) {
    try (var child =
        new Child(
            directory,
            Map.of(),
            Child.JAVA,
            "-cp",
            System.getProperty("java.class.path"),
            DaemonTest.class.getName(),
            what)) {
      assertThat(child.finish()).isEqualTo(1);
      assertThat(child.toString()).contains("A part of the server has failed", "injected");
    }
  }
}
