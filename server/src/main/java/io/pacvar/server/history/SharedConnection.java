package io.pacvar.server.history;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import io.pacvar.server.store.DataFolder;
import io.pacvar.server.store.Database;
import java.sql.SQLException;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Shares a connection to history.db. Each reader has it for one short step, in the order of asking.
 */
final class SharedConnection implements AutoCloseable {
  /** A step of a read. */
  interface Step<T> {
    T run(Database database) throws SQLException;
  }

  private final ReentrantLock lock = new ReentrantLock(true);
  private final DataFolder folder;

  @GuardedBy("lock")
  private @Nullable Database opened;

  SharedConnection(DataFolder folder) {
    this.folder = folder;
  }

  <T> T take(Step<T> step) throws SQLException {
    lock.lock();
    try {
      if (opened == null) {
        opened = Database.open(folder.history(), HistoryFile.MIGRATIONS, false);
      }
      return step.run(opened);
    } finally {
      lock.unlock();
    }
  }

  @Override
  public void close() {
    lock.lock();
    try {
      if (opened != null) {
        opened.close();
      }
    } finally {
      lock.unlock();
    }
  }
}
