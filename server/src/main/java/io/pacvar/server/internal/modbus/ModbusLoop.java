package io.pacvar.server.internal.modbus;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import io.pacvar.server.Failure;
import io.pacvar.server.Texts;
import io.pacvar.server.Threads;
import io.pacvar.server.internal.ServerClock;
import io.pacvar.server.internal.registers.ModbusEndpoint;
import io.pacvar.server.plant.DeviceSettings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The one thread that serves all Modbus devices. It starts when it is first needed. If it dies, the
 * process ends.
 */
public final class ModbusLoop implements AutoCloseable {
  private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();

  private final ModbusLines lines = new ModbusLines(this::open, ServerClock.SYSTEM);

  private volatile @Nullable Selector selector;
  private volatile boolean closed;

  @GuardedBy("this")
  private @Nullable Thread thread;

  public synchronized ModbusDriver driver(DeviceSettings device) {
    if (thread == null) {
      try {
        Selector opened = Selector.open();
        selector = opened;
        thread = Threads.start("modbus", () -> run(opened));
      } catch (IOException e) {
        throw new Failure(
            "cannot start the Modbus driver: " + Texts.cause(e) + "; raise the limit on open files",
            e);
      }
    }
    return new ModbusDriver(device, lines, this::execute);
  }

  private void execute(Runnable task) {
    tasks.add(task);
    requireNonNull(selector).wakeup();
  }

  private Transport open(ModbusEndpoint endpoint, Transport.Listener listener) {
    return endpoint instanceof ModbusEndpoint.Network socket
        ? new SocketTransport(socket, requireNonNull(selector), this::execute, listener)
        : new SerialTransport((ModbusEndpoint.Serial) endpoint, this::execute, listener);
  }

  private void run(Selector waiting) {
    ByteBuffer buffer = ByteBuffer.allocateDirect(512);
    Consumer<SelectionKey> ready =
        key -> {
          lines.notePause();
          ((SocketTransport) key.attachment()).ready(buffer);
        };
    try (waiting) {
      while (!closed) {
        for (Runnable task = tasks.poll(); task != null; task = tasks.poll()) {
          lines.notePause();
          task.run();
        }
        long waitMs = lines.step();
        if (waitMs > 0) {
          waiting.select(ready, waitMs);
        } else {
          waiting.selectNow(ready);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Close the drivers first. */
  @Override
  public synchronized void close() {
    closed = true;
    if (thread != null) {
      requireNonNull(selector).wakeup();
    }
    Threads.join(thread);
  }
}
