package io.pacvar.server.web;

import io.pacvar.server.testing.Child;
import io.pacvar.server.testing.Cli;
import io.pacvar.server.testing.Client;
import io.pacvar.server.testing.NodeOpcua;
import io.pacvar.server.testing.Served;
import io.pacvar.server.ua.Addresses;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Lets page.js drive Chromium, and does for it what happens outside the browser. Pictures go to
 * target/page.
 */
@Tag("node")
class PageIT {
  @TempDir Path directory;

  @Test
  void anEngineerCommissionsAPlantInTheBrowser() throws Exception {
    try (var site =
            new Site(
                directory,
                "port: " + Addresses.choosePort(InetAddress.getLoopbackAddress(), 0),
                false);
        Child browser =
            NodeOpcua.script(
                directory,
                "page.js",
                site.url(),
                Files.createDirectories(Path.of("target", "page").toAbsolutePath()))) {
      String request = "";
      for (int i = 1; !request.equals("done"); i++) {
        request = browser.awaitLine("request " + i + " ");
        browser.type(serve(site, request.split(" ", -1)));
      }
      browser.succeed();
    }
  }

  private static String serve(Site site, String[] words) throws UaException {
    switch (words[0]) {
      case "set" -> site.device.set(words[1], Double.parseDouble(words[2]));
      case "stop" -> site.served.close();
      case "start" -> site.start();
      case "reload" -> {
        site.plant =
            site.plant.replace("HISP: 80", "HISP: 80, HIENG: 120")
                + "  - {name: ADDED, type: DI, id: 9}\n";
        Served.write(site.directory, site.plant);
        Cli.ok("reload", "--data", site.served.folder.path());
      }
      case "read", "await" -> {
        try (Client client = Client.login(site.served.url(), "obs", Site.PASSWORD)) {
          if (words.length > 2) {
            client.awaitValue(words[1], Double.parseDouble(words[2]));
          }
          return Double.toString(client.number(words[1]));
        }
      }
      default -> {}
    }
    return site.device.writes().toString();
  }
}
