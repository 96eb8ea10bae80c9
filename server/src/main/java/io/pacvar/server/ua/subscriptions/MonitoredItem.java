package io.pacvar.server.ua.subscriptions;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MonitoringMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoringParameters;
import org.jspecify.annotations.Nullable;

/** What data and event items share: the mode, the place in the ready list, and triggering. */
abstract sealed class MonitoredItem permits DataItem, EventItem {
  final Subscription subscription;
  final int id;

  int clientHandle;

  int queueSize = 1;

  @GuardedBy("this")
  boolean discardOldest;

  @GuardedBy("this")
  MonitoringMode mode = MonitoringMode.Disabled;

  /** The items that this one triggers. */
  volatile List<MonitoredItem> linked = List.of();

  @GuardedBy("this")
  private boolean listed;

  /** How many of the waiting notifications a trigger has let go. */
  @GuardedBy("this")
  private int triggered;

  MonitoredItem(Subscription subscription, int id) {
    this.subscription = subscription;
    this.id = id;
  }

  /** Checks and takes up a client's parameters, and returns the filter result, if any. */
  abstract @Nullable ExtensionObject configure(
      MonitoringParameters parameters, TimestampsToReturn timestamps) throws UaException;

  abstract double samplingMs();

  /** Starts or stops the flow of notifications into the queue. */
  abstract void connect(boolean on);

  /** How many notifications wait. */
  @GuardedBy("this")
  abstract int size();

  @GuardedBy("this")
  private boolean isEmpty() {
    return size() == 0;
  }

  /** Encodes the oldest notification and takes it off the queue. */
  @GuardedBy("this")
  abstract void emit(NotificationEncoder draft);

  @GuardedBy("this")
  abstract void clear();

  final void setMode(MonitoringMode next) {
    boolean wasOn;
    synchronized (this) {
      wasOn = mode != MonitoringMode.Disabled;
      mode = next;
      if (next == MonitoringMode.Disabled) {
        clear();
        triggered = 0;
      }
      list();
    }
    if (wasOn == (next == MonitoringMode.Disabled)) {
      connect(!wasOn);
    }
  }

  /** Puts the item in the ready list if it has something to report. */
  @GuardedBy("this")
  final void list() {
    if (!listed && mayReport() && !isEmpty()) {
      listed = true;
      subscription.markReady(this);
    }
  }

  @GuardedBy("this")
  private boolean mayReport() {
    return mode == MonitoringMode.Reporting || (triggered > 0 && mode == MonitoringMode.Sampling);
  }

  /** Lets the linked items report. Does not hold this item's lock. */
  final void fireTriggers() {
    List<MonitoredItem> targets = linked;
    for (int i = 0; i < targets.size(); i++) {
      targets.get(i).trigger();
    }
  }

  private synchronized void trigger() {
    triggered = size();
    list();
  }

  /** Moves notifications into a message, and returns to the ready list if some are left. */
  final synchronized void drain(NotificationEncoder draft) {
    while (mayReport() && !isEmpty() && !draft.isFull()) {
      emit(draft);
      triggered = Math.max(0, Math.min(triggered - 1, size()));
    }
    listed = false;
    list();
  }
}
