package io.pacvar.server.web;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import io.pacvar.model.Actor;
import io.pacvar.model.Role;
import io.pacvar.server.BadInput;
import io.pacvar.server.internal.http.HttpAnswer;
import io.pacvar.server.internal.http.HttpCall;
import io.pacvar.server.security.Accounts;
import io.pacvar.server.security.Logins;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Who a browser is, by its cookie. */
final class Sessions {
  private static final int MOST = 1000;
  private static final long LIFE_NANOS = TimeUnit.HOURS.toNanos(12);

  private record Login(Accounts.Account account, long at) {}

  private final Logins logins;
  private final @Nullable Role anonymous;
  private final String cookie;
  private final String attributes;
  private final SecureRandom random = new SecureRandom();

  @GuardedBy("this")
  private final Map<String, Login> byToken = new LinkedHashMap<>();

  /** The cookie is named for the port, since browsers share them between the ports of a host. */
  Sessions(Logins logins, @Nullable Role anonymous, int port, boolean secure) {
    this.logins = logins;
    this.anonymous = anonymous;
    cookie = "pacvar" + port + "=";
    attributes = "; Path=/api; HttpOnly; SameSite=Strict" + (secure ? "; Secure" : "");
  }

  private String token(HttpCall call) {
    return call.headers("Cookie").stream()
        .flatMap(line -> Stream.of(line.split(";", -1)))
        .map(String::strip)
        .filter(pair -> pair.startsWith(cookie))
        .map(pair -> pair.substring(cookie.length()))
        .findFirst()
        .orElse("");
  }

  /** Null if nobody is logged in, and the plant has no anonymous role. */
  synchronized @Nullable Actor actor(HttpCall call) {
    String origin = call.client();
    Login login = byToken.get(token(call));
    if (login != null
        && System.nanoTime() - login.at() < LIFE_NANOS
        && logins.isCurrent(login.account())) {
      return new Actor(login.account().name(), login.account().role(), origin);
    }
    return anonymous == null ? null : new Actor(Accounts.ANONYMOUS, anonymous, origin);
  }

  void logIn(HttpCall call, HttpAnswer answer, PageRequest request) throws InterruptedException {
    Accounts.Account account;
    try {
      account =
          logins.logIn(
              request.text("user"),
              request.text("password", 2000),
              request.actor().origin(),
              "web page");
    } catch (BadInput e) {
      throw new Rejection(
          401, String.valueOf(e.getMessage()), Map.of("password", String.valueOf(e.getMessage())));
    }
    byte[] secret = new byte[32];
    random.nextBytes(secret);
    String token = HexFormat.of().formatHex(secret);
    synchronized (this) {
      byToken.remove(token(call));
      if (byToken.size() >= MOST) {
        byToken.remove(byToken.keySet().iterator().next());
      }
      byToken.put(token, new Login(account, System.nanoTime()));
    }
    answer.header("Set-Cookie", cookie + token + attributes);
  }

  synchronized void logOut(HttpCall call, HttpAnswer answer) {
    byToken.remove(token(call));
    answer.header("Set-Cookie", cookie + "; Max-Age=0" + attributes);
  }
}
