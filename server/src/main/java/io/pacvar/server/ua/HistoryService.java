package io.pacvar.server.ua;

import static java.util.Objects.requireNonNullElse;
import static org.eclipse.milo.opcua.sdk.server.servicesets.AbstractServiceSet.createResponseHeader;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.pacvar.model.FieldType;
import io.pacvar.model.Scan;
import io.pacvar.model.Status;
import io.pacvar.model.Variable;
import io.pacvar.nodeset.Values;
import io.pacvar.server.Failure;
import io.pacvar.server.Texts;
import io.pacvar.server.events.Event;
import io.pacvar.server.events.EventQuery;
import io.pacvar.server.history.Aggregate;
import io.pacvar.server.history.Historian;
import io.pacvar.server.history.HistoryReader;
import io.pacvar.server.history.Rules;
import io.pacvar.server.history.Sample;
import io.pacvar.server.history.Window;
import io.pacvar.server.ua.session.Caller;
import io.pacvar.server.ua.session.Continuations;
import io.pacvar.server.ua.session.Limits;
import io.pacvar.server.ua.space.MemberNode;
import io.pacvar.server.ua.space.Node;
import io.pacvar.server.ua.space.ReadOptions;
import io.pacvar.server.ua.space.Space;
import java.sql.SQLException;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.UaStructuredType;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.AggregateConfiguration;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryData;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryEvent;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryEventFieldList;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadResult;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadAtTimeDetails;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadEventDetails;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadProcessedDetails;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadRawModifiedDetails;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** HistoryRead of raw values, aggregates and events. Any session that may read may read history. */
final class HistoryService {
  private static final Logger LOG = LoggerFactory.getLogger(HistoryService.class);
  static final int VALUES_PER_RESPONSE = 20_000;
  static final int EVENTS_PER_RESPONSE = 1000;
  private static final int SEMANTICS_CHANGED = 0x4000;

  /**
   * A read under way.
   *
   * @param pageSize the most that the client wants at a time
   * @param remaining the most that it wants in all
   */
  private record Reading<T>(
      NodeId node,
      HistoryReader.Pages<T> pages,
      long pageSize,
      long remaining,
      int perResponse,
      Function<List<T>, UaStructuredType> wrap) {}

  private final OpcUaServer server;
  private final Space space;
  private final Historian historian;
  private final HistoryReader reader;
  private final Continuations<Reading<?>> readings = new Continuations<>();

  HistoryService(OpcUaServer server, Space space, Historian historian, HistoryReader reader) {
    this.server = server;
    this.space = space;
    this.historian = historian;
    this.reader = reader;
  }

  HistoryReadResponse read(Caller caller, HistoryReadRequest request) throws UaException {
    List<HistoryReadValueId> nodes =
        Limits.operations(request.getNodesToRead(), Limits.HISTORY_NODES);
    TimestampsToReturn timestamps = ReadOptions.valid(request.getTimestampsToReturn());
    ExtensionObject encoded = request.getHistoryReadDetails();
    Object details =
        encoded == null || encoded.isNull()
            ? null
            : encoded.decode(server.getStaticEncodingContext());
    if (!request.getReleaseContinuationPoints()) {
      if (details == null) {
        throw new UaException(StatusCodes.Bad_HistoryOperationInvalid);
      }
      if (timestamps == TimestampsToReturn.Neither && !(details instanceof ReadEventDetails)) {
        throw new UaException(StatusCodes.Bad_TimestampsToReturnInvalid);
      }
      if (nodes.stream().anyMatch(node -> node.getContinuationPoint().isNullOrEmpty())) {
        historian.flush();
      }
    }
    var results = new HistoryReadResult[nodes.size()];
    for (int i = 0; i < results.length; i++) {
      HistoryReadValueId node = nodes.get(i);
      try {
        Reading<?> reading =
            node.getContinuationPoint().isNullOrEmpty() ? null : resume(caller, node);
        if (request.getReleaseContinuationPoints()) {
          results[i] = new HistoryReadResult(StatusCode.GOOD, ByteString.NULL_VALUE, null);
        } else {
          reading = reading != null ? reading : begin(node, details, i, nodes.size(), timestamps);
          results[i] = page(caller, reading, nodes.size());
        }
      } catch (UaException e) {
        results[i] = new HistoryReadResult(e.getStatusCode(), ByteString.NULL_VALUE, null);
      } catch (SQLException | Failure e) {
        LOG.warn("History cannot be read: {}", Texts.cause(e));
        results[i] =
            new HistoryReadResult(
                new StatusCode(StatusCodes.Bad_DataUnavailable), ByteString.NULL_VALUE, null);
      }
    }
    return new HistoryReadResponse(createResponseHeader(request), results, null);
  }

  private Reading<?> resume(Caller caller, HistoryReadValueId node) throws UaException {
    Reading<?> reading = readings.take(caller.session(), node.getContinuationPoint());
    if (reading == null || !reading.node().equals(node.getNodeId())) {
      throw new UaException(StatusCodes.Bad_ContinuationPointInvalid);
    }
    return reading;
  }

  private <T> HistoryReadResult page(Caller caller, Reading<T> reading, int sharedBy)
      throws SQLException {
    HistoryReader.Page<T> page =
        reading
            .pages()
            .next(
                (int)
                    Math.min(
                        Math.min(reading.pageSize(), reading.remaining()),
                        reading.perResponse() / sharedBy));
    var sizes = new EncodedSizes(server.getStaticEncodingContext());
    long room = (long) caller.responseBytes() / sharedBy - 2 * EncodedSizes.FRAME;
    for (int size = sizes.of(reading.wrap().apply(page.items()));
        size > room && page.items().size() > 1;
        size = sizes.of(reading.wrap().apply(page.items()))) {
      page = reading.pages().next((int) Math.max(1, page.items().size() * room * 9 / 10 / size));
    }
    HistoryReader.Pages<T> rest = page.rest();
    long remaining = reading.remaining() - page.items().size();
    ByteString point =
        rest == null || remaining == 0
            ? ByteString.NULL_VALUE
            : readings.put(
                caller.session(),
                new Reading<>(
                    reading.node(),
                    rest,
                    reading.pageSize(),
                    remaining,
                    reading.perResponse(),
                    reading.wrap()));
    return new HistoryReadResult(
        page.items().isEmpty() && rest == null
            ? new StatusCode(StatusCodes.Good_NoData)
            : StatusCode.GOOD,
        point,
        ExtensionObject.encode(
            server.getStaticEncodingContext(), reading.wrap().apply(page.items())));
  }

  private Reading<?> begin(
      HistoryReadValueId id,
      @Nullable Object details,
      int position,
      int nodeCount,
      TimestampsToReturn timestamps)
      throws UaException {
    Node node = space.named(id.getNodeId());
    if (details instanceof ReadEventDetails wanted) {
      return events(node, wanted);
    }
    Variable variable =
        node instanceof MemberNode member && member.isHistorizing() ? member.valueOf() : null;
    if (variable == null) {
      throw new UaException(StatusCodes.Bad_HistoryOperationUnsupported);
    }
    if (!requireNonNullElse(id.getIndexRange(), "").isEmpty()) {
      throw new UaException(StatusCodes.Bad_IndexRangeNoData);
    }
    FieldType type = variable.valueField().type();
    if (details instanceof ReadRawModifiedDetails raw && !raw.getIsReadModified()) {
      Window window = window(raw.getStartTime(), raw.getEndTime(), raw.getNumValuesPerNode());
      return counted(
          node,
          withUnitChanges(
              historian.series(variable),
              reader.raw(historian.series(variable), window, raw.getReturnBounds())),
          window,
          raw.getNumValuesPerNode(),
          VALUES_PER_RESPONSE,
          samples -> data(samples, type, timestamps));
    }
    if (details instanceof ReadAtTimeDetails wanted) {
      List<Long> times =
          Stream.of(requireNonNullElse(wanted.getReqTimes(), new DateTime[0]))
              .map(
                  time ->
                      Math.min(Math.max(0, time.getUtcTime()), DateTime.MAX_DATE_TIME.getUtcTime()))
              .toList();
      if (times.isEmpty()) {
        throw new UaException(StatusCodes.Bad_InvalidTimestampArgument);
      }
      return new Reading<>(
          node.id(),
          reader.atTimes(historian.series(variable), times, wanted.getUseSimpleBounds()),
          Long.MAX_VALUE,
          Long.MAX_VALUE,
          VALUES_PER_RESPONSE,
          samples -> data(samples, type, timestamps));
    }
    if (!(details instanceof ReadProcessedDetails processed)) {
      throw new UaException(StatusCodes.Bad_HistoryOperationUnsupported);
    }
    NodeId[] functions = requireNonNullElse(processed.getAggregateType(), new NodeId[0]);
    if (functions.length != nodeCount) {
      throw new UaException(StatusCodes.Bad_AggregateListMismatch);
    }
    Aggregate aggregate =
        Stream.of(Aggregate.values())
            .filter(a -> a.id().equals(functions[position]))
            .findFirst()
            .orElseThrow(() -> new UaException(StatusCodes.Bad_AggregateNotSupported));
    AggregateConfiguration options = processed.getAggregateConfiguration();
    Rules rules = options.getUseServerCapabilitiesDefaults() ? Rules.DEFAULT : rules(options);
    if (!aggregate.takes(type)) {
      throw new UaException(StatusCodes.Bad_AggregateNotSupported);
    }
    if (!rules.isValid()) {
      throw new UaException(StatusCodes.Bad_AggregateInvalidInputs);
    }
    Window window = window(processed.getStartTime(), processed.getEndTime(), uint(0));
    double intervalMs = processed.getProcessingInterval();
    if (window.from() == window.to() || !(intervalMs == 0 || intervalMs >= 1)) {
      throw new UaException(StatusCodes.Bad_InvalidArgument);
    }
    long whole = Math.abs(window.to() - window.from());
    HistoryReader.Pages<Sample> pages =
        reader.processed(
            historian.series(variable),
            window,
            intervalMs == 0 ? whole : Math.min(whole, (long) (intervalMs * Scan.TICKS_PER_MS)),
            aggregate,
            rules);
    return counted(
        node,
        pages,
        window,
        uint(0),
        VALUES_PER_RESPONSE,
        samples -> data(samples, aggregate.type(type), timestamps));
  }

  /** The first sample in another unit says so (OPC 10000-4, 7.39.1). */
  private HistoryReader.Pages<Sample> withUnitChanges(
      int series, HistoryReader.Pages<Sample> pages) {
    return most -> {
      HistoryReader.Page<Sample> page = pages.next(most);
      HistoryReader.Pages<Sample> rest = page.rest();
      NavigableMap<Long, String> changes = reader.units(series);
      changes.pollFirstEntry();
      return new HistoryReader.Page<>(
          page.items().stream()
              .map(
                  s ->
                      changes.containsKey(s.time())
                          ? new Sample(s.time(), s.value(), s.status() | SEMANTICS_CHANGED)
                          : s)
              .toList(),
          rest == null ? null : withUnitChanges(series, rest));
    };
  }

  /** Two thresholds of 0 are those of a client that has left them unset. */
  private static Rules rules(AggregateConfiguration options) {
    int bad = options.getPercentDataBad().intValue();
    int good = options.getPercentDataGood().intValue();
    return bad + good == 0
        ? new Rules(options.getTreatUncertainAsBad(), 100, 100)
        : new Rules(options.getTreatUncertainAsBad(), bad, good);
  }

  private Reading<Event> events(Node node, ReadEventDetails wanted) throws UaException {
    if (!Space.isNotifier(node)) {
      throw new UaException(StatusCodes.Bad_HistoryOperationUnsupported);
    }
    var query = new EventQuery(server, wanted.getFilter());
    if (!query.isValid()) {
      throw new UaException(StatusCodes.Bad_EventFilterInvalid);
    }
    Window window =
        window(wanted.getStartTime(), wanted.getEndTime(), wanted.getNumValuesPerNode());
    return counted(
        node,
        reader.events(Space.notifierArea(node), window, query::matches),
        window,
        wanted.getNumValuesPerNode(),
        EVENTS_PER_RESPONSE,
        events ->
            new HistoryEvent(
                events.stream()
                    .map(event -> new HistoryEventFieldList(query.select(event)))
                    .toArray(HistoryEventFieldList[]::new)));
  }

  /** With both times given the count is a page size; with one, it ends the read. */
  private static <T> Reading<T> counted(
      Node node,
      HistoryReader.Pages<T> pages,
      Window window,
      UInteger count,
      int perResponse,
      Function<List<T>, UaStructuredType> wrap) {
    long most = count.longValue() == 0 ? Long.MAX_VALUE : count.longValue();
    return new Reading<>(
        node.id(), pages, most, window.openEnded() ? most : Long.MAX_VALUE, perResponse, wrap);
  }

  private static Window window(DateTime start, DateTime end, UInteger count) throws UaException {
    return Window.of(start.getUtcTime(), end.getUtcTime(), count.longValue())
        .orElseThrow(() -> new UaException(StatusCodes.Bad_InvalidTimestampArgument));
  }

  private static HistoryData data(
      List<Sample> samples, FieldType type, TimestampsToReturn timestamps) {
    return new HistoryData(
        samples.stream()
            .map(
                sample ->
                    new DataValue(
                        Status.isBad(sample.status())
                            ? Variant.NULL_VALUE
                            : new Variant(Values.box(type, sample.value())),
                        Values.status(sample.status()),
                        ReadOptions.wantsSource(timestamps) ? new DateTime(sample.time()) : null,
                        ReadOptions.wantsServer(timestamps) ? new DateTime(sample.time()) : null))
            .toArray(DataValue[]::new));
  }
}
