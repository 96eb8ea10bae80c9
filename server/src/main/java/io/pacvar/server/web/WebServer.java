package io.pacvar.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import io.pacvar.model.Actor;
import io.pacvar.model.Role;
import io.pacvar.server.BadInput;
import io.pacvar.server.Failure;
import io.pacvar.server.HttpLimits;
import io.pacvar.server.Threads;
import io.pacvar.server.internal.FatalErrors;
import io.pacvar.server.plant.ServerSettings;
import io.pacvar.server.security.Logins;
import io.pacvar.server.security.OwnCertificate;
import io.pacvar.server.store.FileWatch;
import io.pacvar.server.ua.Addresses;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The page's socket. A browser asks four times a second for what it has in view, on a thread of its
 * own, so nothing queues up for a slow one.
 */
public final class WebServer implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(WebServer.class);
  private static final int MAX_BODY = 16_384;

  /** A command that was given on a view older than this has been held up somewhere. */
  private static final int STALE_MS = 5000;

  private static final Pattern FILE = Pattern.compile("/[a-z-]+\\.(html|js|css|svg)");
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html", "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");
  private static final Map<String, String> HEADERS =
      Map.of(
          "Content-Security-Policy",
          "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
          "X-Content-Type-Options",
          "nosniff",
          "Referrer-Policy",
          "same-origin",
          "Cross-Origin-Resource-Policy",
          "same-origin",
          "Cache-Control",
          "no-store");

  private final HttpServer http;
  private final ExecutorService threads = Executors.newCachedThreadPool(Threads.named("web"));
  private final Guard guard;
  private final Sessions sessions;
  private final Summary summary;
  private final CheckRoutes checks;
  private final Map<String, Route> routes;
  private final String url;

  public WebServer(Backend backend, Logins logins, OwnCertificate own) {
    ServerSettings server = backend.plant().get().server();
    ServerSettings.Http web = requireNonNull(server.web());
    var address = new InetSocketAddress(Addresses.resolve(web.bind()), web.port());
    HttpLimits.apply();
    try {
      http = web.isLocal() ? HttpServer.create(address, 64) : secure(address, own);
    } catch (IOException | GeneralSecurityException e) {
      throw Addresses.cannotListen(address, e);
    }
    String scheme = web.isLocal() ? "http" : "https";
    int port = http.getAddress().getPort();
    url =
        scheme
            + "://"
            + Addresses.inUrl(address.getAddress().isAnyLocalAddress() ? "localhost" : web.bind())
            + ":"
            + port
            + "/";
    guard = new Guard(scheme, Addresses.webHosts(server));
    // Where an anonymous OPC UA client needs a trusted certificate, a browser on the network needs
    // an account.
    sessions =
        new Sessions(
            logins,
            web.isLocal() || server.security().contains(SecurityPolicy.None)
                ? server.anonymous()
                : null,
            port,
            !web.isLocal());
    summary = new Summary(backend);
    var catalog = new Catalog(backend);
    checks = new CheckRoutes(backend, catalog);
    routes =
        Stream.of(
                new VariableRoutes(backend, catalog).all(),
                new ChannelRoutes(backend, catalog).all(),
                new AlarmRoutes(backend).all(),
                new ForceRoutes(backend).all(),
                new CommandRoutes(backend).all(),
                checks.all())
            .flatMap(List::stream)
            .collect(Collectors.toMap(Route::path, route -> route));
    http.setExecutor(threads);
    http.createContext("/", this::handle);
    http.start();
    FatalErrors.startHarmless("web", this::warmUp);
    LOG.info("The commissioning page is at {}", url);
  }

  /** Builds the catalog and loads the code, so that the first visitor need not wait for that. */
  private void warmUp() {
    var nobody = new Actor("", Role.OBSERVER, "");
    try {
      Json.MAPPER.writeValueAsBytes(
          Json.of(
              "status",
              summary.of(nobody),
              "view",
              requireNonNull(routes.get("/api/variables"))
                  .handler()
                  .answer(new Request(nobody, Json.MAPPER.createObjectNode()))));
    } catch (IOException | SQLException e) {
      LOG.debug("The page was not warmed up", e);
    }
  }

  private static HttpServer secure(InetSocketAddress address, OwnCertificate own)
      throws IOException, GeneralSecurityException {
    KeyStore keys = KeyStore.getInstance("PKCS12");
    keys.load(null, null);
    char[] unused = "in memory".toCharArray();
    keys.setKeyEntry(
        "pacvar", own.keys().getPrivate(), unused, own.chain().toArray(X509Certificate[]::new));
    KeyManagerFactory managers =
        KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    managers.init(keys, unused);
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(managers.getKeyManagers(), null, null);
    HttpsServer https = HttpsServer.create(address, 64);
    https.setHttpsConfigurator(new HttpsConfigurator(tls));
    return https;
  }

  public String url() {
    return url;
  }

  /** Lets loop checks apply their own signals. */
  public void offer(Calibrator calibrator) {
    checks.calibrator = calibrator;
  }

  Collection<Route> routes() {
    return routes.values();
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      HEADERS.forEach(exchange.getResponseHeaders()::set);
      try {
        serve(exchange);
      } catch (Rejection e) {
        refuse(exchange, e);
      } catch (BadInput e) {
        refuse(exchange, new Rejection(409, String.valueOf(e.getMessage())));
      } catch (Failure | SQLException e) {
        refuse(
            exchange,
            new Rejection(
                503,
                e instanceof SQLException sql
                    ? FileWatch.explain(sql)
                    : String.valueOf(e.getMessage())));
      } catch (RuntimeException | InterruptedException e) {
        LOG.error("A request of the page has failed", e);
        refuse(exchange, new Rejection(500, "an internal error; see the server's log"));
      }
    }
  }

  private void serve(HttpExchange exchange) throws IOException, SQLException, InterruptedException {
    String client = exchange.getRemoteAddress().getAddress().getHostAddress();
    guard.check(exchange, client);
    String path = exchange.getRequestURI().getPath();
    Route route = routes.get(path);
    boolean session = path.equals("/api/login") || path.equals("/api/logout");
    String method = route != null ? route.method() : session ? "POST" : "GET";
    if (!exchange.getRequestMethod().equals(method)) {
      exchange.getResponseHeaders().set("Allow", method);
      throw new Rejection(405, "use " + method);
    }
    if (route != null) {
      answer(exchange, route, sessions.actor(exchange, client));
    } else if (!session) {
      sendFile(exchange, path.equals("/") ? "/index.html" : path);
    } else {
      if (path.equals("/api/login")) {
        sessions.logIn(exchange, new Request(new Actor("", Role.OBSERVER, client), body(exchange)));
      } else {
        sessions.logOut(exchange);
      }
      sendJson(exchange, 200, Json.of());
    }
  }

  private void answer(HttpExchange exchange, Route route, @Nullable Actor actor)
      throws IOException, SQLException {
    if (actor == null) {
      throw new Rejection(401, "log in first");
    }
    boolean post = route.method().equals("POST");
    var request = new Request(actor, post ? body(exchange) : query(exchange));
    if (!actor.role().covers(route.role())) {
      throw summary.deny(request, route);
    }
    if (post
        && request.values().has("seen")
        && Math.abs(clock() - request.values().path("seen").asLong()) > STALE_MS) {
      throw new Rejection(
          409,
          "the command was held up on its way, and was not carried out; look again, and repeat it");
    }
    Object answer = route.handler().answer(request);
    if (answer instanceof Route.Download file) {
      exchange
          .getResponseHeaders()
          .set("Content-Disposition", "attachment; filename=" + file.fileName());
      send(exchange, 200, "text/csv", file.text().getBytes(UTF_8));
      return;
    }
    if (post) {
      summary.forget();
      checks.forget();
    }
    byte[] json =
        Json.MAPPER.writeValueAsBytes(
            post ? answer : Json.of("status", summary.of(actor), "view", answer));
    var checksum = new CRC32();
    checksum.update(json);
    String tag = '"' + Long.toHexString(checksum.getValue()) + "-" + json.length + '"';
    exchange.getResponseHeaders().set("ETag", tag);
    exchange.getResponseHeaders().set("Pacvar-Clock", Long.toString(clock()));
    boolean same = !post && tag.equals(exchange.getRequestHeaders().getFirst("If-None-Match"));
    send(exchange, same ? 304 : 200, "application/json", same ? new byte[0] : json);
  }

  private static long clock() {
    return NANOSECONDS.toMillis(System.nanoTime());
  }

  private static JsonNode body(HttpExchange exchange) throws IOException {
    byte[] bytes = exchange.getRequestBody().readNBytes(MAX_BODY + 1);
    if (bytes.length > MAX_BODY) {
      throw new Rejection(413, "a request holds " + MAX_BODY + " bytes at most");
    }
    try {
      JsonNode body = Json.MAPPER.readTree(bytes);
      if (body.isObject()) {
        return body;
      }
    } catch (JsonProcessingException | CharConversionException e) {
      LOG.debug("A request is no JSON", e);
    }
    throw new Rejection(400, "send a JSON object, 4 levels deep at most");
  }

  private static JsonNode query(HttpExchange exchange) {
    ObjectNode values = Json.MAPPER.createObjectNode();
    for (String pair :
        requireNonNullElse(exchange.getRequestURI().getRawQuery(), "").split("&", -1)) {
      String[] halves = pair.split("=", 2);
      values.put(
          URLDecoder.decode(halves[0], UTF_8),
          halves.length > 1 ? URLDecoder.decode(halves[1], UTF_8) : "");
    }
    return values;
  }

  private static void sendFile(HttpExchange exchange, String path) throws IOException {
    Matcher name = FILE.matcher(path);
    try (InputStream file =
        name.matches() ? WebServer.class.getResourceAsStream("page" + path) : null) {
      if (file == null) {
        throw new Rejection(404, "there is no such page; start at /");
      }
      send(exchange, 200, requireNonNull(TYPES.get(name.group(1))), file.readAllBytes());
    }
  }

  private static void refuse(HttpExchange exchange, Rejection why) throws IOException {
    sendJson(exchange, why.status, Json.of("error", why.getMessage(), "fields", why.fields));
  }

  private static void sendJson(HttpExchange exchange, int status, Object value) throws IOException {
    send(exchange, status, "application/json", Json.MAPPER.writeValueAsBytes(value));
  }

  private static void send(HttpExchange exchange, int status, String type, byte[] body)
      throws IOException {
    boolean empty = body.length == 0 || exchange.getRequestMethod().equals("HEAD");
    exchange.getResponseHeaders().set("Content-Type", type + "; charset=utf-8");
    exchange.sendResponseHeaders(status, empty ? -1 : body.length);
    if (!empty) {
      exchange.getResponseBody().write(body);
    }
  }

  @Override
  public void close() {
    http.stop(0);
    threads.shutdownNow();
  }
}
