package io.pacvar.server.ua.subscriptions;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import io.netty.buffer.ByteBuf;
import io.pacvar.model.AnalogFields;
import io.pacvar.model.Block;
import io.pacvar.model.Field;
import io.pacvar.model.FieldType;
import io.pacvar.model.Status;
import io.pacvar.nodeset.Ids;
import io.pacvar.nodeset.Values;
import io.pacvar.server.Stamps;
import io.pacvar.server.ua.session.Limits;
import io.pacvar.server.ua.space.MemberNode;
import io.pacvar.server.ua.space.Node;
import io.pacvar.server.ua.space.ReadOptions;
import io.pacvar.server.ua.space.StandardNode;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.milo.opcua.sdk.server.items.MonitoredDataItem;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.OpcUaDataType;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.enumerated.DataChangeTrigger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.DeadbandType;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MonitoringMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.DataChangeFilter;
import org.eclipse.milo.opcua.stack.core.types.structured.EventFilter;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoringParameters;
import org.jspecify.annotations.Nullable;

/** Monitors one attribute. The value of a numeric field takes a path that allocates nothing. */
final class DataItem extends MonitoredItem {
  private static final int MAX_SAMPLING_MS = 3_600_000;
  private static final int POLL_MS = 100;
  // The encoding mask of a DataValue: OPC 10000-6, 5.2.2.17.
  private static final int HAS_VALUE = 1;
  private static final int HAS_STATUS = 2;
  private static final int HAS_SOURCE_TIME = 4;
  private static final int HAS_SERVER_TIME = 8;

  private final Sampler sampler;

  /** Null for a numeric field. */
  private volatile @Nullable ReadOptions generic;

  // A reload may aim the item at others of the same name, under the scan lock and its own.
  @Nullable Block block;
  private @Nullable Field field;
  private boolean gone;

  private final ValueQueue queue;

  private int intervalMs;
  private int timeMask;

  @GuardedBy("this")
  private DataChangeTrigger trigger = DataChangeTrigger.StatusValue;

  @GuardedBy("this")
  private double deadband;

  @GuardedBy("this")
  private boolean percent;

  private boolean sampled;

  @GuardedBy("this")
  private double lastNumber;

  @GuardedBy("this")
  private @Nullable Variant lastValue;

  @GuardedBy("this")
  private int lastStatus;

  @GuardedBy("this")
  private long lastSourceTime;

  @GuardedBy("this")
  private float lastLow;

  @GuardedBy("this")
  private float lastHigh;

  @GuardedBy("this")
  private boolean rescaled;

  // The sampler uses these, under the scan lock.
  long dueAt;
  boolean deferred;
  boolean connected;

  DataItem(Subscription subscription, int id, Sampler sampler, ReadOptions target) {
    super(subscription, id);
    this.sampler = sampler;
    block = target.node().source();
    Field shown =
        target.node() instanceof MemberNode member
                && target.attribute() == AttributeId.Value
                && target.range() == null
            ? member.field()
            : null;
    boolean numeric = isNumeric(shown);
    field = numeric ? shown : null;
    generic = numeric ? null : target;
    queue = new ValueQueue(subscription.budget, numeric);
  }

  /** Whether its node belongs to the plant, but is never listed as changed by a scan. */
  boolean isOutsideScan() {
    ReadOptions target = generic;
    return gone || (block == null && target != null && !(target.node() instanceof StandardNode));
  }

  /**
   * Aims the item at the node that has its NodeId now. With none, it reports that until there is.
   */
  synchronized void follow(Function<NodeId, @Nullable Node> nodes) {
    ReadOptions target = generic;
    Node node =
        nodes.apply(
            target != null
                ? target.node().id()
                : Ids.plant(requireNonNull(block).name() + "." + requireNonNull(field).path()));
    Field shown = node instanceof MemberNode member ? member.field() : null;
    gone = node == null || (target == null && !isNumeric(shown));
    if (node != null && !gone) {
      if (target == null && shown != field) {
        // A variable of another class has taken the name, and the deadband may mean nothing for it.
        sampled = percent = false;
        deadband = 0;
      }
      block = node.source();
      field = target == null ? shown : null;
      generic = target == null ? null : new ReadOptions(node, target.attribute(), target.range());
    }
  }

  private static boolean isNumeric(@Nullable Field shown) {
    return shown != null
        && shown.elements().isEmpty()
        && shown.type() != FieldType.TEXT
        && shown.type() != FieldType.TIME;
  }

  @Override
  double samplingMs() {
    return intervalMs;
  }

  int intervalMs() {
    return intervalMs;
  }

  /** Whether the value can move without its block being listed as changed. */
  boolean isTicking() {
    return !gone && field != null && field.ticking();
  }

  boolean isPolled() {
    return generic != null
        && generic.node() instanceof StandardNode
        && generic.attribute() == AttributeId.Value;
  }

  @Override
  synchronized @Nullable ExtensionObject configure(
      MonitoringParameters parameters, TimestampsToReturn timestamps) throws UaException {
    setFilter(subscription.decodeFilter(parameters));
    double wanted =
        parameters.getSamplingInterval() >= 0
            ? parameters.getSamplingInterval()
            : subscription.intervalMs;
    int step = block != null ? sampler.scanMs() : POLL_MS;
    intervalMs = step * (int) Math.max(1, Math.ceil(Math.min(wanted, MAX_SAMPLING_MS) / step));
    boolean isValue = generic == null || generic.attribute() == AttributeId.Value;
    timeMask =
        (isValue && ReadOptions.wantsSource(timestamps) ? HAS_SOURCE_TIME : 0)
            | (ReadOptions.wantsServer(timestamps) ? HAS_SERVER_TIME : 0);
    clientHandle = parameters.getClientHandle().intValue();
    discardOldest = parameters.getDiscardOldest();
    queueSize =
        (int) Math.max(1, Math.min(parameters.getQueueSize().longValue(), Limits.DATA_QUEUE));
    queue.shrinkTo(queueSize, discardOldest || queueSize == 1, queueSize > 1);
    return null;
  }

  @GuardedBy("this")
  private void setFilter(@Nullable Object given) throws UaException {
    if (given != null && generic != null && generic.attribute() != AttributeId.Value) {
      throw new UaException(StatusCodes.Bad_FilterNotAllowed);
    }
    if (!(requireNonNullElse(given, MonitoredDataItem.DEFAULT_FILTER)
        instanceof DataChangeFilter filter)) {
      throw new UaException(
          given instanceof EventFilter
              ? StatusCodes.Bad_FilterNotAllowed
              : StatusCodes.Bad_MonitoredItemFilterUnsupported);
    }
    DeadbandType type = DeadbandType.from(filter.getDeadbandType().intValue());
    double size = type == DeadbandType.None ? 0 : filter.getDeadbandValue();
    if (filter.getTrigger() == null) {
      throw new UaException(StatusCodes.Bad_MonitoredItemFilterInvalid);
    }
    if (type == null || !(size >= 0) || (type == DeadbandType.Percent && size > 100)) {
      throw new UaException(StatusCodes.Bad_DeadbandFilterInvalid);
    }
    if (type != DeadbandType.None
        && (generic != null
            ? !generic.isOfType(subscription.client.session.getServer(), NodeIds.Number)
            : requireNonNull(field).type() == FieldType.BOOLEAN)) {
      throw new UaException(StatusCodes.Bad_FilterNotAllowed);
    }
    if (type == DeadbandType.Percent && field != AnalogFields.VAL) {
      // Only an analog VAL has an EURange.
      throw new UaException(StatusCodes.Bad_DeadbandFilterInvalid);
    }
    trigger = filter.getTrigger();
    deadband = size;
    percent = type == DeadbandType.Percent;
  }

  @Override
  void connect(boolean on) {
    sampler.connect(this, on);
  }

  /** Queues the present value if the filter passes it. For a block, holds the scan lock. */
  boolean sample(long serverTime) {
    boolean queued;
    if (gone) {
      queued =
          offer(
              0,
              field == null ? Variant.NULL_VALUE : null,
              (int) StatusCodes.Bad_NodeIdUnknown,
              serverTime,
              serverTime);
    } else if (field != null && block != null) {
      int status = block.quality(field);
      queued =
          offer(
              Status.isBad(status) ? 0 : field.type().round(field.shown(block)),
              null,
              status,
              field.ticking() ? serverTime : block.sourceTime(field),
              serverTime);
    } else {
      DataValue value = requireNonNull(generic).read(subscription.role());
      DateTime source = value.sourceTime();
      queued =
          offer(
              0,
              value.value(),
              (int) value.statusCode().value(),
              source == null ? 0 : source.getUtcTime(),
              serverTime);
    }
    return queued;
  }

  private synchronized boolean offer(
      double number, @Nullable Variant value, int status, long sourceTime, long serverTime) {
    if (mode == MonitoringMode.Disabled) {
      return false;
    }
    rescaled |= hasNewRange() && sampled;
    // A client that has set a deadband hears of the new range with the next value that passes it.
    if (sampled
        && !(rescaled && deadband == 0)
        && status == lastStatus
        && !hasMoved(number, value, sourceTime)) {
      return false;
    }
    sampled = true;
    lastNumber = number;
    if (field == null) {
      lastValue = value;
    }
    lastStatus = status;
    lastSourceTime = sourceTime;
    queue.add(
        number,
        value,
        status | (rescaled ? ValueQueue.SEMANTICS_CHANGED : 0),
        sourceTime,
        serverTime,
        queueSize,
        discardOldest);
    rescaled = false;
    list();
    return true;
  }

  /** Whether the EURange of an analog VAL has changed since the last look (OPC 10000-8, 5.2). */
  @GuardedBy("this")
  private boolean hasNewRange() {
    if (field != AnalogFields.VAL || block == null) {
      return false;
    }
    float low = (float) AnalogFields.LOENG.get(block);
    float high = (float) AnalogFields.HIENG.get(block);
    boolean changed = low != lastLow || high != lastHigh;
    lastLow = low;
    lastHigh = high;
    return changed;
  }

  /** Arrays and the standard's numbers have deadbands too. */
  private static boolean differs(@Nullable Object now, @Nullable Object before, double band) {
    if (band > 0 && now instanceof Number a && before instanceof Number b) {
      return Math.abs(a.doubleValue() - b.doubleValue()) > band;
    }
    if (band > 0
        && now instanceof Number[] a
        && before instanceof Number[] b
        && a.length == b.length) {
      return IntStream.range(0, a.length).anyMatch(i -> differs(a[i], b[i], band));
    }
    return !Objects.deepEquals(now, before);
  }

  @GuardedBy("this")
  private boolean hasMoved(double number, @Nullable Variant value, long sourceTime) {
    if (trigger == DataChangeTrigger.Status) {
      return false;
    }
    double band =
        percent && block != null
            ? deadband
                / 100
                * Math.abs(AnalogFields.HIENG.get(block) - AnalogFields.LOENG.get(block))
            : deadband;
    return Math.abs(number - lastNumber) > band
        || (value != null && lastValue != null && differs(value.value(), lastValue.value(), band))
        || (trigger == DataChangeTrigger.StatusValueTimestamp
            && deadband == 0
            && sourceTime != lastSourceTime);
  }

  /** Queues the last value again unless one is waiting, for ResendData and after a transfer. */
  synchronized void resend() {
    if (sampled && mode == MonitoringMode.Reporting && queue.isEmpty()) {
      queue.add(
          lastNumber,
          lastValue,
          lastStatus,
          lastSourceTime,
          Stamps.now(),
          queueSize,
          discardOldest);
      list();
    }
  }

  @Override
  @GuardedBy("this")
  int size() {
    return queue.size();
  }

  @Override
  @GuardedBy("this")
  void clear() {
    queue.clear();
    sampled = false;
  }

  @Override
  @GuardedBy("this")
  void emit(NotificationEncoder draft) {
    ByteBuf out = draft.data.bytes;
    int status = queue.status();
    int mask =
        (Status.isBad(status) ? 0 : HAS_VALUE)
            | (status == 0 ? 0 : HAS_STATUS)
            | (queue.sourceTime() == 0 ? timeMask & HAS_SERVER_TIME : timeMask);
    draft.data.begin(clientHandle);
    out.writeByte(mask);
    if ((mask & HAS_VALUE) != 0 && field != null && field.type() == FieldType.FLOAT) {
      out.writeByte(OpcUaDataType.Float.getTypeId()).writeFloatLE((float) queue.number());
    } else if ((mask & HAS_VALUE) != 0) {
      draft.data.encoder.encodeVariant(
          field != null
              ? new Variant(Values.box(field.type(), queue.number()))
              : requireNonNull(queue.value()));
    }
    if ((mask & HAS_STATUS) != 0) {
      out.writeIntLE(status);
    }
    if ((mask & HAS_SOURCE_TIME) != 0) {
      out.writeLongLE(queue.sourceTime());
    }
    if ((mask & HAS_SERVER_TIME) != 0) {
      out.writeLongLE(queue.serverTime());
    }
    queue.removeFirst();
  }
}
