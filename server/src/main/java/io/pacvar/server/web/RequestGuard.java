package io.pacvar.server.web;

import static java.util.concurrent.TimeUnit.SECONDS;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import io.pacvar.server.internal.http.HttpCall;
import io.pacvar.server.ua.Addresses;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns away what another site has made a browser send, and whoever asks too often. */
final class RequestGuard {
  private static final int READS_PER_S = 300;
  private static final int COMMANDS_PER_S = 20;
  private static final int MAX_CLIENTS = 10_000;

  private final String scheme;
  private final Set<String> hosts;

  /** For each client and method, when its allowance will be whole again. */
  @GuardedBy("this")
  private final Map<String, Long> restedAt = new HashMap<>();

  RequestGuard(String scheme, List<String> names) {
    this.scheme = scheme;
    hosts =
        Stream.concat(names.stream(), Stream.of("::1"))
            .map(name -> Addresses.inUrl(name).toLowerCase(Locale.ROOT))
            .collect(Collectors.toSet());
  }

  void check(HttpCall call) {
    String host = call.header("Host").toLowerCase(Locale.ROOT);
    if (!hosts.contains(host.replaceFirst(":\\d{1,5}$", ""))) {
      throw new Rejection(
          403,
          "this server is not known by that name; use its own address, or add the name to server.hostnames");
    }
    String origin = call.headers("Origin").stream().findFirst().orElse(null);
    // A link from elsewhere may lead to the page itself, which holds no data.
    boolean foreign =
        call.path().startsWith("/api/") && call.header("Sec-Fetch-Site").endsWith("-site");
    if (foreign || (origin != null && !origin.equalsIgnoreCase(scheme + "://" + host))) {
      throw new Rejection(403, "requests from other sites are refused");
    }
    boolean post = call.method().equals("POST");
    if (post && !call.header("Content-Type").startsWith("application/json")) {
      throw new Rejection(415, "send application/json");
    }
    countRequest(post + call.client(), post ? COMMANDS_PER_S : READS_PER_S);
  }

  /** Two seconds' worth may come at once. */
  private synchronized void countRequest(String key, int perSecond) {
    long now = System.nanoTime();
    if (restedAt.size() > MAX_CLIENTS) {
      restedAt.values().removeIf(time -> time - now < 0);
    }
    long aheadNanos = Math.max(0, restedAt.getOrDefault(key, now) - now);
    if (aheadNanos > SECONDS.toNanos(2)) {
      throw new Rejection(
          429, "over " + perSecond + " requests a second from one address; wait a moment");
    }
    restedAt.put(key, now + aheadNanos + SECONDS.toNanos(1) / perSecond);
  }
}
