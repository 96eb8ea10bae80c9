package io.pacvar.server.ua;

import static java.util.Objects.requireNonNull;
import static org.eclipse.milo.opcua.sdk.server.servicesets.AbstractServiceSet.createResponseHeader;

import io.pacvar.model.Block;
import io.pacvar.model.Channel;
import io.pacvar.model.Command;
import io.pacvar.model.Field;
import io.pacvar.model.FieldType;
import io.pacvar.model.internal.request.MalformedWrite;
import io.pacvar.nodeset.Ids;
import io.pacvar.nodeset.Values;
import io.pacvar.server.Texts;
import io.pacvar.server.runtime.CommandPath;
import io.pacvar.server.runtime.ScanLoop;
import io.pacvar.server.ua.session.Gate;
import io.pacvar.server.ua.session.Limits;
import io.pacvar.server.ua.space.MemberNode;
import io.pacvar.server.ua.space.ReadOptions;
import io.pacvar.server.ua.space.Space;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.core.NumericRange;
import org.eclipse.milo.opcua.sdk.server.servicesets.AttributeServiceSet;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryUpdateRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryUpdateResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteValue;
import org.eclipse.milo.opcua.stack.transport.server.ServiceRequestContext;
import org.jspecify.annotations.Nullable;

/** Read and Write. */
final class AttributeService implements AttributeServiceSet {
  /** The words that some HMIs hold as Int16, so that the top bit makes them negative. */
  private static final Set<String> BIT_WORDS = Set.of("STA", "PRM", "CH_STA");

  private final Gate gate;
  private final Space space;
  private final ScanLoop loop;
  private final CommandPath commands;
  private final HistoryService history;
  private final Auditor auditor;

  AttributeService(
      Gate gate,
      Space space,
      ScanLoop loop,
      CommandPath commands,
      HistoryService history,
      Auditor auditor) {
    this.auditor = auditor;
    this.gate = gate;
    this.space = space;
    this.loop = loop;
    this.commands = commands;
    this.history = history;
  }

  @Override
  public ReadResponse onRead(ServiceRequestContext context, ReadRequest request)
      throws UaException {
    return gate.serve(
        context,
        request,
        caller -> {
          List<ReadValueId> ids = Limits.operations(request.getNodesToRead(), Limits.OPERATIONS);
          TimestampsToReturn timestamps = ReadOptions.valid(request.getTimestampsToReturn());
          if (!(request.getMaxAge() >= 0)) {
            throw new UaException(StatusCodes.Bad_MaxAgeInvalid);
          }
          var values = new DataValue[ids.size()];
          var live = new LinkedHashMap<Integer, ReadOptions>();
          for (int i = 0; i < values.length; i++) {
            try {
              ReadOptions target = ReadOptions.of(space, ids.get(i));
              if (target.node().isLive(target.attribute())) {
                live.put(i, target);
              } else {
                values[i] = target.read(caller.role());
              }
            } catch (UaException e) {
              values[i] = new DataValue(e.getStatusCode());
            }
          }
          // One hold of the lock, so that all values of a request are from the same scan.
          if (!live.isEmpty()) {
            loop.locked(() -> live.forEach((i, target) -> values[i] = target.read(caller.role())));
          }
          DateTime now = ReadOptions.wantsServer(timestamps) ? DateTime.now() : null;
          Arrays.setAll(
              values,
              i ->
                  new DataValue(
                      values[i].value(),
                      values[i].statusCode(),
                      ReadOptions.wantsSource(timestamps)
                              && ids.get(i).getAttributeId().equals(AttributeId.Value.uid())
                          ? values[i].sourceTime()
                          : null,
                      now));
          return new ReadResponse(createResponseHeader(request), values, null);
        });
  }

  @Override
  public WriteResponse onWrite(ServiceRequestContext context, WriteRequest request)
      throws UaException {
    return write(context, request, HeldRequests.Arrival.IN_TIME, ForkJoinPool.commonPool()).join();
  }

  CompletableFuture<WriteResponse> write(
      ServiceRequestContext context,
      WriteRequest request,
      HeldRequests.Arrival arrival,
      Executor executor)
      throws UaException {
    return gate.serveChange(
        context,
        request,
        caller -> {
          var batch = new OperationBatch<StatusCode>(arrival);
          for (WriteValue write : Limits.operations(request.getNodesToWrite(), Limits.OPERATIONS)) {
            batch.auditWith(
                (command, outcome, result) ->
                    auditor.write(caller, request.getRequestHeader(), write, command, outcome));
            try {
              batch.add(command(write), OperationBatch::status);
            } catch (UaException e) {
              addUnknown(batch, write, e.getStatusCode());
            }
          }
          return batch
              .run(commands, caller.actor(), auditor.bus(), executor)
              .thenApply(
                  results ->
                      new WriteResponse(
                          createResponseHeader(request), results.toArray(StatusCode[]::new), null));
        });
  }

  /**
   * A load that misses its object leaves another in the buffer, which no later write must reach.
   */
  private void addUnknown(OperationBatch<StatusCode> batch, WriteValue write, StatusCode status) {
    if (write.getNodeId().getNamespaceIndex().intValue() == Ids.PLANT
        && write.getNodeId().getIdentifier() instanceof String name
        && Stream.of(".STA.CMDLOAD", ".STA", ".CMD").anyMatch(name::endsWith)) {
      Block buffer =
          requireNonNull(
              loop.engine().block(name.matches("CHN?[AD][IO]\\..*") ? "CHBUF" : "VARBUF"));
      String reason = Texts.quote(name) + " cannot be written; check the name";
      batch.add(
          new MalformedWrite(buffer, buffer.table().field("ID"), (int) status.value(), reason),
          outcome -> status);
    } else {
      batch.add(() -> status);
    }
  }

  private Command command(WriteValue write) throws UaException {
    ReadOptions target =
        ReadOptions.of(
            space,
            new ReadValueId(
                write.getNodeId(),
                write.getAttributeId(),
                write.getIndexRange(),
                QualifiedName.NULL_VALUE));
    Field field =
        target.node() instanceof MemberNode member && target.attribute() == AttributeId.Value
            ? member.field()
            : null;
    Block block = target.node().source();
    if (field == null || block == null) {
      throw new UaException(StatusCodes.Bad_NotWritable);
    }
    try {
      if (field.writer() == null) {
        throw new UaException(StatusCodes.Bad_NotWritable, field.path() + " is read-only");
      }
      if (!write.getValue().statusCode().isGood()) {
        throw new UaException(
            StatusCodes.Bad_WriteNotSupported, "only a value with a good status can be written");
      }
      Object value = write.getValue().value().value();
      if (!field.elements().isEmpty()) {
        return elements(block, field, value, target.range());
      }
      if (target.range() != null) {
        throw new UaException(StatusCodes.Bad_IndexRangeNoData, field.path() + " is not an array");
      }
      if (value instanceof Short signed && BIT_WORDS.contains(field.path())) {
        value = Short.toUnsignedInt(signed);
      }
      // A discrete channel's raw side is 0 or 1 to many clients, as it is in PACFramework.
      boolean rawBit =
          block instanceof Channel
              && value instanceof Number
              && (field.path().equals("RAW") || field.path().equals("VAL"));
      return new Command.Write(
          block, field, number(rawBit ? FieldType.DOUBLE : field.type(), value));
    } catch (UaException e) {
      return new MalformedWrite(block, field, (int) e.getStatusCode().value(), Texts.cause(e));
    }
  }

  private static Command elements(
      Block block, Field array, @Nullable Object value, @Nullable NumericRange range)
      throws UaException {
    List<Field> fields = array.elements();
    if (range != null) {
      NumericRange.Bounds bounds = range.getBounds()[0];
      if (range.getBounds().length > 1 || bounds.getHigh() >= fields.size()) {
        throw new UaException(
            StatusCodes.Bad_IndexRangeNoData, "the array has " + fields.size() + " elements");
      }
      fields = fields.subList(bounds.getLow(), bounds.getHigh() + 1);
    }
    if (!(value instanceof Object[] given) || given.length != fields.size()) {
      throw new UaException(
          StatusCodes.Bad_TypeMismatch, "expected an array of " + fields.size() + " numbers");
    }
    var values = new LinkedHashMap<Field, Double>();
    for (int i = 0; i < given.length; i++) {
      values.put(fields.get(i), number(array.type(), given[i]));
    }
    return new Command.WriteElements(block, values);
  }

  private static double number(FieldType type, @Nullable Object value) throws UaException {
    return Values.unbox(type, value)
        .orElseThrow(
            () -> new UaException(StatusCodes.Bad_TypeMismatch, "expected " + type.expectation()));
  }

  @Override
  public HistoryReadResponse onHistoryRead(
      ServiceRequestContext context, HistoryReadRequest request) throws UaException {
    return gate.serve(context, request, caller -> history.read(caller, request));
  }

  @Override
  public HistoryUpdateResponse onHistoryUpdate(
      ServiceRequestContext context, HistoryUpdateRequest request) throws UaException {
    throw new UaException(StatusCodes.Bad_ServiceUnsupported);
  }
}
