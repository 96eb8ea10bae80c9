package io.pacvar.server.web;

import java.util.List;

/** The page's routes, for tests in other packages. */
public final class Routes {
  private Routes() {}

  /** Each as in GET /api/areas. */
  public static List<String> of(WebServer page) {
    return page.routes().stream()
        .map(route -> route.method() + " " + route.path())
        .sorted()
        .toList();
  }
}
