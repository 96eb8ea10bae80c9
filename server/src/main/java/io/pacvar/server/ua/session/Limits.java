package io.pacvar.server.ua.session;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;

import io.pacvar.server.plant.ServerSettings;
import java.util.Arrays;
import java.util.List;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfigLimits;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UShort;
import org.jspecify.annotations.Nullable;

/** The limits that the server states in ServerCapabilities and enforces. */
public record Limits(ServerSettings.Limits configured) implements OpcUaServerConfigLimits {
  public static final int MESSAGE_BYTES = 4 << 20;

  /** Reads, writes and monitored items in one request. */
  public static final int OPERATIONS = 10_000;

  /** Methods, nodes to browse and paths to translate in one request. */
  public static final int HEAVY_OPERATIONS = 1000;

  public static final int HISTORY_NODES = 100;
  public static final int CONTINUATION_POINTS = 1000;
  public static final int SUBSCRIPTIONS_PER_SESSION = 100;
  public static final int PUBLISH_REQUESTS = 100;
  public static final int DATA_QUEUE = 1000;
  public static final int EVENT_QUEUE = 100_000;

  /** Requests of one session, other than Publish, that may wait for their answers. */
  public static final int OPEN_REQUESTS = 500;

  /** How many of those are worked on at a time. */
  static final int CONCURRENT_REQUESTS = 64;

  /** The operations of a request, if there are some and not too many. */
  public static <T> List<T> operations(T @Nullable [] given, int most) throws UaException {
    if (given == null || given.length == 0) {
      throw new UaException(StatusCodes.Bad_NothingToDo);
    }
    if (given.length > most) {
      throw new UaException(StatusCodes.Bad_TooManyOperations);
    }
    return Arrays.asList(given);
  }

  @Override
  public UInteger getMaxSessions() {
    return uint(configured.sessions());
  }

  @Override
  public UInteger getMaxSubscriptions() {
    return uint(configured.subscriptions());
  }

  @Override
  public UInteger getMaxSubscriptionsPerSession() {
    return uint(SUBSCRIPTIONS_PER_SESSION);
  }

  @Override
  public UInteger getMaxMonitoredItems() {
    return uint(configured.items());
  }

  @Override
  public UShort getMaxBrowseContinuationPoints() {
    return ushort(CONTINUATION_POINTS);
  }

  @Override
  public UShort getMaxHistoryContinuationPoints() {
    return ushort(CONTINUATION_POINTS);
  }

  @Override
  public UInteger getMaxNodesPerRead() {
    return uint(OPERATIONS);
  }

  @Override
  public UInteger getMaxNodesPerWrite() {
    return uint(OPERATIONS);
  }

  @Override
  public UInteger getMaxMonitoredItemsPerCall() {
    return uint(OPERATIONS);
  }

  @Override
  public UInteger getMaxNodesPerRegisterNodes() {
    return uint(OPERATIONS);
  }

  @Override
  public UInteger getMaxNodesPerMethodCall() {
    return uint(HEAVY_OPERATIONS);
  }

  @Override
  public UInteger getMaxNodesPerBrowse() {
    return uint(HEAVY_OPERATIONS);
  }

  @Override
  public UInteger getMaxNodesPerTranslateBrowsePathsToNodeIds() {
    return uint(HEAVY_OPERATIONS);
  }

  @Override
  public UInteger getMaxNodesPerHistoryReadData() {
    return uint(HISTORY_NODES);
  }

  @Override
  public UInteger getMaxNodesPerHistoryReadEvents() {
    return uint(HISTORY_NODES);
  }
}
