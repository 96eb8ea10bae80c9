package io.pacvar.server;

/** A failure of the surroundings, such as a port in use. The message names cause and remedy. */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Failure(String message) {
    super(message);
  }

  public Failure(String message, Throwable cause) {
    super(message, cause);
  }
}
