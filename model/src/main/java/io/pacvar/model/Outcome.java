package io.pacvar.model;

import java.util.List;

/**
 * What a command comes to.
 *
 * @param status a good {@link Status}, or why it was refused
 * @param msg the same in PACFramework's terms; 403 to 405 beside a good status mean that all but
 *     the channel was written
 * @param changes what {@link Engine#apply} must do; for a refusal, at most a MSG field
 */
public record Outcome(int status, int msg, String reason, List<Change> changes) {
  public static Outcome refused(int status, String reason) {
    return new Outcome(status, Msg.REFUSED, reason, List.of());
  }

  public boolean isRefused() {
    return Status.isBad(status);
  }
}
