package io.pacvar.server.manual;

import static org.assertj.core.api.Assertions.assertThat;

import io.pacvar.server.testing.Child;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Does what a page says, in a shell. It saves the files, types the commands, goes to an empty
 * folder and stops the server where the text tells it to. Only the ports differ from the page's.
 */
final class Reader implements AutoCloseable {
  private static final Pattern ADDRESS = Pattern.compile("(?:opc\\.tcp|modbus)://(?!127.0.0.1:)");

  private final Path home;
  private final List<Child> devices = new ArrayList<>();
  private final Map<String, String> addresses = new HashMap<>();
  private Path folder;
  private Child server;
  private String url;

  Reader(Path home) throws IOException {
    this.home = home;
    Path launcher =
        Files.writeString(
            home.resolve("pacvar"),
            "#!/bin/sh\nexec '%s' -XX:TieredStopAtLevel=1 -jar '%s' \"$@\"\n"
                .formatted(Child.JAVA, Child.JAR));
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
    folder = Files.createTempDirectory(home, "plant");
  }

  Path folder() {
    return folder;
  }

  /** Where the server that was started last listens. */
  String url() {
    return url;
  }

  void follow(List<Page.Block> blocks) throws IOException {
    for (Page.Block block : blocks) {
      if (block.before().matches("(?s).*[Gg]o to an empty folder.*")) {
        folder = Files.createTempDirectory(home, "plant");
      }
      if (block.before().contains("Stop the server") && server != null) {
        assertThat(server.terminate()).isZero();
      }
      if (!block.savedAs().isEmpty()) {
        Files.writeString(folder.resolve(block.savedAs()), withFreePorts(block.code()));
      }
      for (String command : block.commands()) {
        type(withFreePorts(command));
      }
    }
  }

  private String withFreePorts(String text) {
    assertThat(text).as("a step names only this machine").doesNotContainPattern(ADDRESS);
    String changed = text.replace("port: 8080", "port: 0");
    for (Map.Entry<String, String> address : addresses.entrySet()) {
      changed = changed.replace(address.getKey(), address.getValue());
    }
    return changed
        .replace("server: {", "server: {port: 0, ")
        .replace("server:\n", "server:\n  port: 0\n");
  }

  private void type(String command) {
    if (command.startsWith("pacvar demo-device")) {
      Child device = shell("exec " + command + " --port 0");
      devices.add(device);
      addresses.put(
          command.endsWith("--modbus") ? "modbus://127.0.0.1:5020" : "opc.tcp://127.0.0.1:4841",
          device.ready());
    } else if (command.startsWith("pacvar serve")) {
      server = shell("exec " + command);
      url = server.ready();
    } else if (command.startsWith("pacvar user add")) {
      shell(command).type("a long password").succeed();
    } else {
      shell(command).succeed();
    }
  }

  Child shell(String command) {
    return new Child(
        folder,
        Map.of("PATH", home + File.pathSeparator + System.getenv("PATH")),
        "sh",
        "-c",
        command);
  }

  @Override
  public void close() {
    if (server != null) {
      server.close();
    }
    devices.forEach(Child::close);
  }
}
