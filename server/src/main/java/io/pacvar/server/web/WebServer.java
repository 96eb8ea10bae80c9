package io.pacvar.server.web;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import io.pacvar.model.Actor;
import io.pacvar.model.Role;
import io.pacvar.server.BadInput;
import io.pacvar.server.Failure;
import io.pacvar.server.internal.FatalErrors;
import io.pacvar.server.internal.http.HttpAnswer;
import io.pacvar.server.internal.http.HttpCall;
import io.pacvar.server.internal.http.HttpSocket;
import io.pacvar.server.plant.ServerSettings;
import io.pacvar.server.security.Logins;
import io.pacvar.server.security.OwnCertificate;
import io.pacvar.server.store.FileWatch;
import io.pacvar.server.ua.Addresses;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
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
 * The page's socket. A browser asks four times a second for what it has in view, so nothing queues
 * up for a slow one.
 */
public final class WebServer implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(WebServer.class);

  /** A command that was given on a view older than this has been held up somewhere. */
  private static final int STALE_MS = 5000;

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

  private final HttpSocket http;
  private final RequestGuard guard;
  private final Sessions sessions;
  private final StatusBar summary;
  private final RepeatedCommands repeats = new RepeatedCommands();
  private final CheckRoutes checks;
  private final Map<String, PageRoute> routes;
  private final String url;

  public WebServer(Backend backend, Logins logins, OwnCertificate own) {
    ServerSettings server = backend.plant().get().server();
    ServerSettings.Http web = requireNonNull(server.web());
    var address = new InetSocketAddress(Addresses.resolve(web.bind()), web.port());

    try {
      http = new HttpSocket("web", address, web.isLocal() ? null : tls(own));
    } catch (IOException | GeneralSecurityException e) {
      throw Addresses.cannotListen(address, e);
    }
    String scheme = web.isLocal() ? "http" : "https";
    int port = http.port();
    url =
        scheme
            + "://"
            + Addresses.inUrl(address.getAddress().isAnyLocalAddress() ? "localhost" : web.bind())
            + ":"
            + port
            + "/";
    guard = new RequestGuard(scheme, Addresses.webHosts(server));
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
    summary = new StatusBar(backend);
    var catalog = new VariableCatalog(backend);
    checks = new CheckRoutes(backend, catalog);
    routes =
        Stream.of(
                new VariableRoutes(backend, catalog).all(),
                new ChannelRoutes(backend, catalog).all(),
                new AlarmRoutes(backend).all(),
                new JournalRoutes(backend, catalog).all(),
                new TrendRoutes(backend).all(),
                List.of(PageRoute.get("status", Role.OBSERVER, request -> Json.of())),
                new ForceRoutes(backend).all(),
                new CommandRoutes(backend).all(),
                new ParameterRoutes(backend).all(),
                checks.all())
            .flatMap(List::stream)
            .collect(Collectors.toMap(PageRoute::path, route -> route));
    http.serve(this::handle);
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
                  .answer(new PageRequest(nobody, Json.query("q=first")))));
    } catch (IOException | SQLException e) {
      LOG.debug("The page was not warmed up", e);
    }
  }

  private static SSLContext tls(OwnCertificate own) throws IOException, GeneralSecurityException {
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
    return tls;
  }

  public String url() {
    return url;
  }

  /** Lets loop checks apply their own signals. */
  public void offer(Calibrator calibrator) {
    checks.calibrator = calibrator;
  }

  Collection<PageRoute> routes() {
    return routes.values();
  }

  private void handle(HttpCall call, HttpAnswer answer) {
    HEADERS.forEach(answer::header);
    try {
      serve(call, answer);
    } catch (Rejection e) {
      refuse(answer, e);
    } catch (BadInput e) {
      refuse(answer, new Rejection(409, String.valueOf(e.getMessage())));
    } catch (Failure | SQLException e) {
      refuse(
          answer,
          new Rejection(
              503,
              e instanceof SQLException sql
                  ? FileWatch.explain(sql)
                  : String.valueOf(e.getMessage())));
    } catch (RuntimeException | InterruptedException | IOException e) {
      LOG.error("A request of the page has failed", e);
      refuse(answer, new Rejection(500, "an internal error; see the server's log"));
    }
  }

  private void serve(HttpCall call, HttpAnswer answer)
      throws IOException, SQLException, InterruptedException {
    guard.check(call);
    String path = call.path();
    PageRoute route = routes.get(path);
    boolean session = path.equals("/api/login") || path.equals("/api/logout");
    String method = route != null ? route.method() : session ? "POST" : "GET";
    if (!call.method().equals(method)) {
      answer.header("Allow", method);
      throw new Rejection(405, "use " + method);
    }
    if (route != null) {
      answer(call, answer, route, sessions.actor(call));
    } else if (!session) {
      PageFiles.send(path, answer);
    } else {
      if (path.equals("/api/login")) {
        sessions.logIn(
            call,
            answer,
            new PageRequest(new Actor("", Role.OBSERVER, call.client()), Json.body(call.body())));
      } else {
        sessions.logOut(call, answer);
      }
      answer.send(200, "application/json", Json.bytes(Json.of()));
    }
  }

  private void answer(HttpCall call, HttpAnswer answer, PageRoute route, @Nullable Actor actor)
      throws SQLException {
    if (actor == null) {
      throw new Rejection(401, "log in first");
    }
    boolean post = route.method().equals("POST");
    var request = new PageRequest(actor, post ? Json.body(call.body()) : Json.query(call.query()));
    if (!actor.role().covers(route.role())) {
      throw summary.deny(request, route);
    }
    Object result =
        post
            ? repeats.once(request, () -> route.handler().answer(requireRecent(request)))
            : route.handler().answer(request);
    if (result instanceof PageRoute.Download file) {
      answer.header("Content-Disposition", "attachment; filename=" + file.fileName());
      answer.stream("text/csv", file.withByteOrderMark());
      return;
    }
    if (post) {
      summary.forget();
      checks.forget();
    }
    byte[] json = Json.bytes(post ? result : Json.of("status", summary.of(actor), "view", result));
    var checksum = new CRC32();
    checksum.update(json);
    String tag = '"' + Long.toHexString(checksum.getValue()) + "-" + json.length + '"';
    answer.header("ETag", tag);
    answer.header("Pacvar-Clock", Long.toString(clock()));
    boolean same = !post && tag.equals(call.header("If-None-Match"));
    answer.send(same ? 304 : 200, "application/json", same ? new byte[0] : json);
  }

  private static PageRequest requireRecent(PageRequest request) {
    if (request.values().has("seen")
        && Math.abs(clock() - request.values().path("seen").asLong()) > STALE_MS) {
      throw new Rejection(
          409,
          "the command was held up on its way, and was not carried out; look again, and repeat it");
    }
    return request;
  }

  private static long clock() {
    return NANOSECONDS.toMillis(System.nanoTime());
  }

  private static void refuse(HttpAnswer answer, Rejection why) {
    answer.send(
        why.status,
        "application/json",
        Json.bytes(
            Json.of(
                "error",
                why.getMessage(),
                "fields",
                why.fields,
                "changed",
                why instanceof Rejection.Changed)));
  }

  @Override
  public void close() {
    http.close();
  }
}
