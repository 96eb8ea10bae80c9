package io.pacvar.server.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.pacvar.server.BadInput;
import io.pacvar.server.field.Connector;
import io.pacvar.server.security.OwnCertificate;
import io.pacvar.server.security.Trust;
import io.pacvar.server.store.DataFolder;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** What every command shares. Picocli fills in the fields of commands, hence NullAway.Init. */
@SuppressWarnings("NullAway.Init")
abstract class Subcommand implements Callable<Integer> {
  @CommandLine.Spec private CommandLine.Model.CommandSpec spec;

  abstract void run() throws IOException;

  @Override
  public Integer call() throws IOException {
    run();
    return 0;
  }

  final PrintWriter out() {
    return spec.commandLine().getOut();
  }

  /** Says something to the person, beside the result. */
  final void say(String line) {
    spec.commandLine().getErr().println(line);
  }

  /** Writes a file that must not exist yet. */
  static void create(Path file, String text) throws IOException {
    create(file, text.getBytes(UTF_8));
  }

  static void create(Path file, byte[] content) throws IOException {
    try {
      Files.write(file, content, StandardOpenOption.CREATE_NEW);
    } catch (FileAlreadyExistsException e) {
      throw new BadInput(file + " exists and is left alone; remove it, or choose another name", e);
    }
  }

  /** Sends a tag list to a new file, marked as UTF-8 for Excel, or else to standard output. */
  final void deliver(@Nullable Path file, String csv) throws IOException {
    if (file == null) {
      out().print(csv);
    } else {
      create(file, "\uFEFF" + csv);
    }
  }

  static String resource(String name) throws IOException {
    try (InputStream in = requireNonNull(Subcommand.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  /**
   * Connects to devices as the server on a data folder would. The folder is made only if needed.
   */
  static Connector connector(DataFolder folder, String plantName, List<String> hosts) {
    return new Connector(
        () -> OwnCertificate.loadOrCreate(folder, plantName, hosts),
        new Trust(folder),
        System::getenv);
  }

  /** Deletes a scratch folder. */
  static void delete(File file) {
    Stream.of(requireNonNullElse(file.listFiles(), new File[0])).forEach(Subcommand::delete);
    file.delete();
  }
}
