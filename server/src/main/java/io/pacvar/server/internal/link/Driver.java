package io.pacvar.server.internal.link;

/**
 * One protocol's way to one device. The link decides when to connect and what to write; the driver
 * moves the bytes, and tells its {@link Connection} all that it finds out. Only {@link #close} may
 * block, since the scan calls the others.
 */
public interface Driver {
  /**
   * Makes one attempt, once the one before has ended, and watches every wire of the connection. The
   * driver never connects again by itself, and never repeats a write.
   */
  void connect(Connection connection);

  /** A reload has changed the connection's wires. */
  void watch();

  /** Writes are waiting in {@link Connection#writes}. */
  void write();

  /**
   * The link has ended the connection. If that has failed, the driver closes it with a reset, so
   * that the system delivers nothing later. Otherwise it first sends the writes that wait.
   */
  void disconnect();

  /** Waits a few seconds at most for the last connection to end. */
  void close();
}
