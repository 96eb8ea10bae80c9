package io.pacvar.server.web;

import io.pacvar.model.Role;
import io.pacvar.server.internal.http.HttpAnswer;
import java.sql.SQLException;
import java.util.concurrent.atomic.AtomicBoolean;

/** One address under /api, and the least role that may use it. */
record PageRoute(String method, String path, Role role, Handler handler) {
  /** Gives what goes out as JSON, or a {@link Download}. */
  interface Handler {
    Object answer(PageRequest request) throws SQLException;
  }

  /** Carries out a command. */
  interface Action {
    void run(PageRequest request);
  }

  /** A CSV file to save. */
  record Download(String fileName, HttpAnswer.Parts parts) {
    /** Without the mark, Excel takes the file for one in its own code page. */
    HttpAnswer.Parts withByteOrderMark() {
      var begun = new AtomicBoolean();
      return () -> begun.getAndSet(true) ? parts.next() : "\uFEFF";
    }
  }

  static PageRoute get(String path, Role role, Handler handler) {
    return new PageRoute("GET", "/api/" + path, role, handler);
  }

  /** A command whose answer says what it has come to. */
  static PageRoute command(String path, Role role, Handler handler) {
    return new PageRoute("POST", "/api/" + path, role, handler);
  }

  static PageRoute post(String path, Role role, Action action) {
    return new PageRoute(
        "POST",
        "/api/" + path,
        role,
        request -> {
          action.run(request);
          return Json.of();
        });
  }
}
