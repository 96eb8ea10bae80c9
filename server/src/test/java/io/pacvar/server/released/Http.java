package io.pacvar.server.released;

import static org.assertj.core.api.Assertions.assertThat;

import io.pacvar.server.testing.MiloDevice;
import io.pacvar.server.testing.Proxy;
import io.pacvar.server.testing.Served;
import io.pacvar.server.web.Routes;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.milo.opcua.stack.core.util.EndpointUtil;

/** What a server shows over HTTP. */
final class Http {
  private static final String PLANT =
      """
      server: {port: 0, security: [None], http: {port: %d}, web: {port: 0}}
      history: {postgres: {url: "postgresql://127.0.0.1:%d/plant", user: pacvar}}
      devices: [{name: rio, endpoint: "%s", security: None}]
      channels: [{type: AI, id: 1, device: rio, node: "nsu=urn:test:device;s=AI"}]
      variables: [{name: AI, type: AI, id: 1, CHID: 1}]
      """;

  private Http() {}

  /** The page's routes, and our metrics with their types and labels, one fact a line. */
  static Set<String> surface(Path directory) throws Exception {
    int port;
    try (var free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    // PostgreSQL has its metrics as soon as it is named, so a cut cable stands in for it.
    try (var device = new MiloDevice();
        var cable = new Proxy(device.url())) {
      cable.cut();
      try (var served =
          new Served(
              directory, PLANT.formatted(port, EndpointUtil.getPort(cable.url()), device.url()))) {
        var facts = new TreeSet<>(Routes.of(served.application.page()));
        for (String line : get("http://127.0.0.1:" + port + "/metrics").lines().toList()) {
          if (line.startsWith("# TYPE pacvar_")) {
            facts.add("metric " + line.substring("# TYPE ".length()));
          } else if (line.startsWith("pacvar_") && line.contains("{")) {
            facts.add("metric " + line.substring(0, line.indexOf('}') + 1));
          }
        }
        return facts;
      }
    }
  }

  /** The page's report of loop checks, as CSV with no byte-order mark. */
  static String loopChecks(Served served) throws IOException, InterruptedException {
    return get(served.application.page().url() + "api/report.csv").replace("\uFEFF", "");
  }

  private static String get(String url) throws IOException, InterruptedException {
    HttpResponse<String> response =
        HttpClient.newHttpClient()
            .send(
                HttpRequest.newBuilder(URI.create(url)).build(),
                HttpResponse.BodyHandlers.ofString());
    assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
    return response.body();
  }
}
