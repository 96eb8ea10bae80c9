package io.pacvar.model;

/** The answers that PACFramework's MSG field gives to a command. */
public final class Msg {
  public static final int WRITTEN = 200;
  public static final int READ = 201;
  public static final int REFUSED = 400;
  public static final int CHANNEL_OCCUPIED = 403;
  public static final int NO_SUCH_CHANNEL = 404;
  public static final int STATIC_MAPPING = 405;

  private Msg() {}
}
