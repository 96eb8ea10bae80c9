package io.pacvar.server.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs the scripts in src/test/node, which use the independent stack node-opcua. */
public final class NodeOpcua {
  private NodeOpcua() {}

  public static Child script(Path directory, String name, Object... arguments) {
    Stream<Object> node = Stream.of("node", Path.of("src/test/node", name).toAbsolutePath());
    return new Child(
        directory,
        Map.of("XDG_CONFIG_HOME", directory.resolve("node-config").toString()),
        Stream.concat(node, Stream.of(arguments)).toArray());
  }

  /** The test device, as a process. */
  public static FieldDevice device(Path directory, Object... options) {
    Child child = script(directory, "device.js", options);
    String url = child.awaitLine("ready ");
    return new FieldDevice() {
      private int commands;

      private void tell(String command) {
        child.type(command).awaitLine("done " + ++commands + ".");
      }

      @Override
      public String url() {
        return url;
      }

      @Override
      public void set(String node, double value) {
        tell("set " + node + " " + value);
      }

      @Override
      public void setBad(String node) {
        tell("bad " + node);
      }

      @Override
      public void lock(boolean locked) {
        tell("lock " + locked);
      }

      @Override
      public List<String> writes() {
        return child.out.stream()
            .filter(line -> line.startsWith("write "))
            .map(line -> line.substring(6))
            .toList();
      }

      @Override
      public void close() {
        child.close();
      }
    };
  }
}
