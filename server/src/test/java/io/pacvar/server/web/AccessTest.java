package io.pacvar.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.pacvar.model.Role;
import io.pacvar.server.security.Accounts;
import io.pacvar.server.security.OwnCertificate;
import io.pacvar.server.testing.Cli;
import io.pacvar.server.testing.Wait;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Who may use the page, and what it turns away. */
@Tag("slow")
class AccessTest {
  /** The least role of every route, stated apart from the code. */
  private static final Map<Role, String> ROUTES =
      Map.of(
          Role.OBSERVER,
              "variables areas variable trend channels channel alarms alarm-log forces checks check report report.csv status area-tree trends trends.csv journal journal.csv alarm-summary",
          Role.OPERATOR, "write alarm alarm-batch enable-alarms",
          Role.ENGINEER,
              "audit force unforce simulate unsimulate parameters rebind check/start check/measure check/drive check/confirm check/retake check/calibrate check/finish check/cancel");

  private static Site site;

  @BeforeAll
  static void start(@TempDir Path directory) {
    site = new Site(directory, "port: 0", false);
  }

  @AfterAll
  static void stop() {
    site.close();
  }

  @Test
  void eachRoleIsRefusedOnEveryRouteAboveIt() {
    Collection<PageRoute> routes = site.served.application.page().routes();
    assertThat(routes)
        .extracting(route -> route.path().substring(5))
        .containsExactlyInAnyOrder(String.join(" ", ROUTES.values()).split(" ", -1));
    List<Browser> browsers =
        List.of(
            new Browser(site.url()),
            new Browser(site.url()).as("obs"),
            new Browser(site.url()).as("ops"),
            new Browser(site.url()).as("eng"));
    for (PageRoute route : routes) {
      String path = route.path().substring(5);
      Role needed =
          Stream.of(Role.values())
              .filter(role -> List.of(ROUTES.get(role).split(" ", -1)).contains(path))
              .findFirst()
              .orElseThrow();
      for (int rank = 0; rank < browsers.size(); rank++) {
        int status =
            (route.method().equals("GET")
                    ? browsers.get(rank).send("api/" + path + "?name=Nothing", null)
                    : browsers.get(rank).post(path, "name", "Nothing"))
                .status();
        assertThat(status)
            .as("%s for rank %d", path, rank)
            .isIn(
                rank == 0
                    ? List.of(401)
                    : rank <= needed.ordinal() ? List.of(403) : List.of(200, 404, 422));
      }
    }
    assertThat(browsers.get(2).post("write", "name", "LT", "value", "5").status())
        .as("an input is not an operator's to write")
        .isEqualTo(403);
    Wait.until(
        () ->
            assertThat(Cli.ok("audit", "--data", site.served.folder.path(), "--kind", "refusal"))
                .contains("ops from 127.0.0.1", "/api/force", "engineer role"));
  }

  @Test
  void whatAnotherSiteOrALateOrOversizedRequestAsksIsNotDone() throws IOException {
    Browser browser = new Browser(site.url()).as("eng");
    String force = "{\"name\": \"LV\", \"value\": \"9\", \"endless\": true";
    Wait.until(
        () ->
            assertThat(
                    Stream.of(
                            browser.send(
                                "api/force", force + "}", "Origin", "http://elsewhere.example"),
                            browser.send("api/force", force + "}", "Origin", "null"),
                            browser.send("api/force", force + "}", "Origin", "http://127.0.0.1:1"),
                            browser.send("api/variables", null, "Sec-Fetch-Site", "same-site"),
                            browser.send("api/force", force + "}", "Content-Type", "text/plain"),
                            browser.send("api/force?name=LV&value=9", null),
                            browser.send("api/force", force + ", \"seen\": 1}"),
                            browser.send("api/force", force + ", \"id\": 77}"),
                            browser.send(
                                "api/force", force + ", \"pad\": \"" + "x".repeat(17_000) + "\"}"),
                            browser.send("api/force", force + ", \"deep\": [[[[[]]]]]}"),
                            browser.send("%2e%2e/WebServer.class", null),
                            browser.send("WebServer.class", null))
                        .map(Browser.Answer::status))
                .containsExactly(403, 403, 403, 403, 415, 405, 409, 409, 413, 400, 400, 404));
    try (var socket =
        new Socket(InetAddress.getLoopbackAddress(), URI.create(site.url()).getPort())) {
      socket
          .getOutputStream()
          .write(
              "GET / HTTP/1.1\r\nHost: rebound.example\r\nConnection: close\r\n\r\n"
                  .getBytes(UTF_8));
      assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
          .startsWith("HTTP/1.1 403");
    }
    assertThat(site.device.writes()).isEmpty();
    assertThat(browser.send("", null).headers().firstValue("Content-Security-Policy").orElseThrow())
        .contains("default-src 'none'", "frame-ancestors 'none'");
    Wait.until(
        () ->
            assertThat(IntStream.range(0, 100).map(i -> browser.send("api/write", "{}").status()))
                .contains(429));
  }

  @Test
  void aLoginEndsWithItsLogoutOrItsPassword() {
    Browser browser = new Browser(site.url());
    assertThat(
            browser
                .post("login", "user", "obs", "password", Site.PASSWORD)
                .headers()
                .firstValue("Set-Cookie")
                .orElseThrow())
        .contains("HttpOnly", "SameSite=Strict");
    browser.as("obs").ok("logout");
    assertThat(browser.send("api/areas", null).status()).isEqualTo(401);
    browser.as("obs");
    try (var accounts = new Accounts(site.served.folder)) {
      accounts.setPassword("obs", () -> Site.PASSWORD);
    }
    Wait.until(() -> assertThat(browser.send("api/areas", null).status()).isEqualTo(401));
  }

  @Test
  void aViewThatHasNotChangedIsNotSentAgain() {
    Browser browser = new Browser(site.url()).as("obs");
    Wait.until(
        () ->
            assertThat(
                    browser
                        .send(
                            "api/variables?q=pump",
                            null,
                            "If-None-Match",
                            browser
                                .send("api/variables?q=pump", null)
                                .headers()
                                .firstValue("ETag")
                                .orElseThrow())
                        .status())
                .isEqualTo(304));
  }

  @Test
  void onAnotherAddressItIsHttpsWithTheServersCertificate(@TempDir Path directory)
      throws Exception {
    try (var other = new Site(directory, "port: 0, bind: 127.0.0.2", true)) {
      Cli.ok("cert", "renew", "--data", other.served.folder.path());
      other.served.close();
      other.start();
      KeyStore trusted = KeyStore.getInstance("PKCS12");
      trusted.load(null, null);
      trusted.setCertificateEntry("server", OwnCertificate.read(other.served.folder).certificate());
      TrustManagerFactory managers = TrustManagerFactory.getInstance("PKIX");
      managers.init(trusted);
      SSLContext tls = SSLContext.getInstance("TLS");
      tls.init(null, managers.getTrustManagers(), null);
      assertThat(other.url()).startsWith("https://127.0.0.2:");
      assertThat(new Browser(other.url(), tls).view("variables").path("total").asInt())
          .isEqualTo(5);
    }
  }
}
