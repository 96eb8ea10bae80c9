package io.pacvar.server.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.pacvar.server.testing.Client;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import javax.net.ssl.SSLContext;
import org.awaitility.Awaitility;

/** An HTTP client with a cookie of its own. */
final class Browser {
  /** What came back. */
  record Answer(int status, String text, HttpHeaders headers) {
    JsonNode json() {
      return Client.attempt(() -> new ObjectMapper().readTree(text));
    }
  }

  private final HttpClient http;
  private final String url;
  private String cookie = "";

  Browser(String url, SSLContext tls) {
    this.url = url;
    http = HttpClient.newBuilder().sslContext(tls).version(HttpClient.Version.HTTP_1_1).build();
  }

  Browser(String url) {
    this(url, Client.attempt(SSLContext::getDefault));
  }

  Browser as(String user) {
    Answer answer = post("login", "user", user, "password", Site.PASSWORD);
    cookie = answer.headers().firstValue("Set-Cookie").orElseThrow().split(";", -1)[0];
    return this;
  }

  /** A null body makes a GET. */
  Answer send(String path, String body, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url + path))
            .header("Cookie", cookie)
            .header("Content-Type", "application/json");
    for (int i = 0; i < headers.length; i += 2) {
      request.setHeader(headers[i], headers[i + 1]);
    }
    HttpResponse<String> response =
        Client.attempt(
            () ->
                http.send(
                    (body == null
                            ? request
                            : request.POST(HttpRequest.BodyPublishers.ofString(body)))
                        .build(),
                    HttpResponse.BodyHandlers.ofString()));
    return new Answer(response.statusCode(), response.body(), response.headers());
  }

  JsonNode view(String path) {
    return send("api/" + path, null).json().path("view");
  }

  /** Waits its turn if the rate limit says so. */
  Answer post(String path, Object... namesAndValues) {
    String body = Client.attempt(() -> Json.MAPPER.writeValueAsString(Json.of(namesAndValues)));
    return Awaitility.await()
        .pollDelay(Duration.ZERO)
        .atMost(Duration.ofMinutes(1))
        .until(() -> send("api/" + path, body), answer -> answer.status() != 429);
  }

  void ok(String path, Object... namesAndValues) {
    Answer answer = post(path, namesAndValues);
    assertThat(answer.status()).as(answer.text()).isEqualTo(200);
  }
}
