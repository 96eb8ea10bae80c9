package io.pacvar.server.ua;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.eclipse.milo.opcua.sdk.server.servicesets.AbstractServiceSet.createResponseHeader;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;

import io.pacvar.model.Block;
import io.pacvar.model.Command;
import io.pacvar.model.Engine;
import io.pacvar.model.FieldType;
import io.pacvar.model.Method;
import io.pacvar.model.Msg;
import io.pacvar.model.Outcome;
import io.pacvar.model.Point;
import io.pacvar.model.Role;
import io.pacvar.model.Status;
import io.pacvar.model.Variable;
import io.pacvar.model.internal.output.ReturnView;
import io.pacvar.nodeset.Ids;
import io.pacvar.nodeset.StructureSpec;
import io.pacvar.nodeset.Values;
import io.pacvar.server.Texts;
import io.pacvar.server.alarms.AlarmCommand;
import io.pacvar.server.alarms.Alarms;
import io.pacvar.server.alarms.Condition;
import io.pacvar.server.runtime.CommandPath;
import io.pacvar.server.runtime.ScanLoop;
import io.pacvar.server.ua.session.Caller;
import io.pacvar.server.ua.session.Gate;
import io.pacvar.server.ua.session.Limits;
import io.pacvar.server.ua.space.BlockNode;
import io.pacvar.server.ua.space.MemberNode;
import io.pacvar.server.ua.space.Node;
import io.pacvar.server.ua.space.Space;
import io.pacvar.server.ua.space.StandardNode;
import io.pacvar.server.ua.subscriptions.SubscriptionMethods;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.server.servicesets.MethodServiceSet;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.DiagnosticInfo;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.NodeClass;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodResult;
import org.eclipse.milo.opcua.stack.core.types.structured.CallRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CallResponse;
import org.eclipse.milo.opcua.stack.transport.server.ServiceRequestContext;
import org.jspecify.annotations.Nullable;

/** Call: the methods of blocks, of conditions, and of the standard's objects. */
final class MethodService implements MethodServiceSet {
  /** Arguments of the wrong type, with the verdict on each. */
  private static final class WrongArguments extends UaException {
    private static final long serialVersionUID = 1L;
    private final transient StatusCode[] verdicts;

    WrongArguments(StatusCode[] verdicts) {
      super(StatusCodes.Bad_InvalidArgument, "an argument has the wrong type");
      this.verdicts = verdicts;
    }
  }

  private final Gate gate;
  private final Space space;
  private final ScanLoop loop;
  private final CommandPath commands;
  private final Alarms alarms;
  private final SubscriptionMethods standard;
  private final Auditor auditor;

  MethodService(
      Gate gate,
      Space space,
      ScanLoop loop,
      CommandPath commands,
      Alarms alarms,
      SubscriptionMethods standard,
      Auditor auditor) {
    this.auditor = auditor;
    this.gate = gate;
    this.space = space;
    this.loop = loop;
    this.commands = commands;
    this.alarms = alarms;
    this.standard = standard;
  }

  @Override
  public CallResponse onCall(ServiceRequestContext context, CallRequest request)
      throws UaException {
    return call(context, request, HeldRequests.Arrival.IN_TIME, ForkJoinPool.commonPool()).join();
  }

  CompletableFuture<CallResponse> call(
      ServiceRequestContext context,
      CallRequest request,
      HeldRequests.Arrival arrival,
      Executor executor)
      throws UaException {
    return gate.serveChange(
        context,
        request,
        caller -> {
          var batch = new OperationBatch<CallMethodResult>(arrival);
          for (CallMethodRequest call :
              Limits.operations(request.getMethodsToCall(), Limits.HEAVY_OPERATIONS)) {
            batch.auditWith(
                (command, outcome, result) ->
                    auditor.call(
                        caller, request.getRequestHeader(), call, command, outcome, result));
            try {
              add(batch, caller, call);
            } catch (UaException e) {
              batch.add(() -> failure(e.getStatusCode(), e));
            }
          }
          return batch
              .run(commands, caller.actor(), auditor.bus(), executor)
              .thenApply(
                  results ->
                      new CallResponse(
                          createResponseHeader(request),
                          results.toArray(CallMethodResult[]::new),
                          null));
        });
  }

  private void add(OperationBatch<CallMethodResult> batch, Caller caller, CallMethodRequest call)
      throws UaException {
    Node object = space.named(call.getObjectId());
    if (object.nodeClass() != NodeClass.Object && object.nodeClass() != NodeClass.ObjectType) {
      throw new UaException(StatusCodes.Bad_NodeIdInvalid);
    }
    Node method = space.find(call.getMethodId());
    if (method == null || method.nodeClass() != NodeClass.Method) {
      throw new UaException(StatusCodes.Bad_MethodInvalid);
    }
    String name = requireNonNull(method.browseName().name());
    List<Variant> arguments = List.of(requireNonNullElse(call.getInputArguments(), new Variant[0]));

    if (object instanceof BlockNode node
        && (isChild(method, object)
            || method
                .id()
                .equals(Ids.type(object.typeDefinition().getIdentifier() + "." + name)))) {
      Method own =
          node.block().table().methods().stream()
              .filter(m -> m.label().equals(name))
              .findFirst()
              .orElseThrow();
      addChecked(
          batch,
          node.block(),
          name,
          own.role(),
          () -> addBlockMethod(batch, node.block(), own, arguments));
    } else if (object instanceof MemberNode node
        && node.nodeClass() == NodeClass.Object
        && isConditionMethod(method, node)) {
      Condition condition =
          loop.read(() -> alarms.condition(node.block(), requireNonNull(node.alarm())));
      AlarmCommand.Verb verb = requireNonNull(AlarmCommand.Verb.named(name));
      addChecked(
          batch,
          condition,
          name,
          Role.OPERATOR,
          () -> addConditionMethod(batch, condition, verb, arguments));
    } else if (object.id().equals(StandardNode.METHOD_OWNERS.get(method.id()))
        || (object.id().equals(NodeIds.Server) && name.startsWith("ConditionRefresh"))) {
      check(
          arguments,
          Collections.nCopies(name.endsWith("2") ? 2 : 1, value -> value instanceof UInteger));
      Variant[] outputs =
          standard.call(
              caller,
              method.id(),
              arguments.stream()
                  .map(argument -> (UInteger) requireNonNull(argument.value()))
                  .toList());
      batch.add(() -> answer(StatusCode.GOOD, outputs));
    } else {
      boolean onType =
          object.nodeClass() == NodeClass.ObjectType
              && (AlarmCommand.Verb.named(name) != null || isChild(method, object));
      throw new UaException(
          onType
              ? StatusCodes.Bad_NodeIdInvalid
              : object instanceof StandardNode && isChild(method, object)
                  ? StatusCodes.Bad_NotExecutable
                  : StatusCodes.Bad_MethodInvalid);
    }
  }

  private static boolean isChild(Node child, Node parent) {
    return child.links().stream()
        .anyMatch(
            links ->
                !links.forward()
                    && links.targets().stream()
                        .anyMatch(source -> source.id().equals(parent.id())));
  }

  /**
   * Clients call shelving on the condition as well as on its ShelvingState (OPC 10000-9, 5.8.17).
   */
  private static boolean isConditionMethod(Node method, MemberNode object) {
    return AlarmCommand.Verb.named(method.browseName().name()) != null
        && (method instanceof MemberNode member
            ? member.block() == object.block() && member.alarm() == object.alarm()
            : method instanceof StandardNode);
  }

  private interface Adding {
    void run() throws UaException;
  }

  /** Adds a call; if its arguments are wrong, adds a refusal in its place. */
  private static void addChecked(
      OperationBatch<CallMethodResult> batch,
      Block target,
      String name,
      Role needed,
      Adding adding) {
    try {
      adding.run();
    } catch (UaException e) {
      batch.add(
          new OperationBatch.Malformed(
              target, name, needed, e.getStatusCode().value(), Texts.cause(e)),
          outcome -> failure(OperationBatch.status(outcome), e));
    }
  }

  private void addBlockMethod(
      OperationBatch<CallMethodResult> batch, Block block, Method method, List<Variant> arguments)
      throws UaException {
    switch (method) {
      case READ_CONFIG, LIST_FORCES -> {
        check(arguments, List.of());
        batch.add(
            () ->
                result(
                    StatusCode.GOOD,
                    loop.read(
                        () ->
                            method == Method.READ_CONFIG
                                ? StructureSpec.config(block.table()).encode(block)
                                : forces(loop.engine()))));
      }
      case WRITE_CONFIG -> {
        StructureSpec config = StructureSpec.config(block.table());
        check(arguments, List.of(value -> config.decode(value).isPresent()));
        batch.add(
            new Command.Configure(
                (Variable) block, config.decode(arguments.get(0).value()).orElseThrow()),
            MethodService::throughMsg);
      }
      case FORCE_FOR -> {
        FieldType type = ((Point) block).valueField().type();
        check(
            arguments,
            List.of(
                value -> Values.unbox(type, value).isPresent(), value -> value instanceof Number));
        batch.add(
            new Command.ForceFor(
                (Point) block,
                Values.unbox(type, arguments.get(0).value()).orElseThrow(),
                ((Number) requireNonNull(arguments.get(1).value())).doubleValue()),
            MethodService::plain);
      }
      case FORCE, SIMULATE, COMMAND -> {
        FieldType type =
            method == Method.COMMAND ? FieldType.UINT16 : ((Point) block).valueField().type();
        check(arguments, List.of(value -> Values.unbox(type, value).isPresent()));
        batch.add(
            new Command.Call(
                block, method, Values.unbox(type, arguments.get(0).value()).orElseThrow()),
            method == Method.COMMAND ? MethodService::throughMsg : MethodService::plain);
      }
      default -> {
        check(arguments, List.of());
        batch.add(new Command.Call(block, method, 0), MethodService::plain);
      }
    }
  }

  private static void addConditionMethod(
      OperationBatch<CallMethodResult> batch,
      Condition condition,
      AlarmCommand.Verb verb,
      List<Variant> arguments)
      throws UaException {
    ByteString eventId = ByteString.NULL_VALUE;
    LocalizedText comment = LocalizedText.NULL_VALUE;
    double duration = 0;
    switch (verb) {
      case ACKNOWLEDGE, ADD_COMMENT -> {
        check(
            arguments,
            List.of(
                value -> value instanceof ByteString,
                value -> value == null || value instanceof LocalizedText));
        eventId = (ByteString) requireNonNull(arguments.get(0).value());
        comment = arguments.get(1).value() instanceof LocalizedText text ? text : comment;
      }
      case TIMED_SHELVE -> {
        check(arguments, List.of(value -> value instanceof Number));
        duration = Values.unbox(FieldType.DOUBLE, arguments.get(0).value()).orElseThrow();
      }
      default -> check(arguments, List.of());
    }
    String text = requireNonNullElse(comment.text(), "");
    batch.add(
        new AlarmCommand(
            condition,
            verb,
            eventId,
            text,
            duration,
            !(text + requireNonNullElse(comment.locale(), "")).isEmpty()),
        MethodService::plain);
  }

  private static void check(List<Variant> arguments, List<Predicate<@Nullable Object>> expected)
      throws UaException {
    if (arguments.size() != expected.size()) {
      throw new UaException(
          arguments.size() < expected.size()
              ? StatusCodes.Bad_ArgumentsMissing
              : StatusCodes.Bad_TooManyArguments,
          "expected " + expected.size() + " argument(s)");
    }
    StatusCode[] verdicts =
        IntStream.range(0, arguments.size())
            .mapToObj(
                i ->
                    expected.get(i).test(arguments.get(i).value())
                        ? StatusCode.GOOD
                        : new StatusCode(StatusCodes.Bad_TypeMismatch))
            .toArray(StatusCode[]::new);
    if (Stream.of(verdicts).anyMatch(StatusCode::isBad)) {
      throw new WrongArguments(verdicts);
    }
  }

  private static CallMethodResult plain(Outcome outcome) {
    return answer(OperationBatch.status(outcome));
  }

  /** What the engine refuses goes into MSG. A lack of rights, or of a store, stays a bad status. */
  private static CallMethodResult throughMsg(Outcome outcome) {
    boolean engine =
        outcome.status() == Status.OUT_OF_RANGE
            || outcome.status() == Status.INVALID_STATE
            || outcome.msg() == Msg.CHANNEL_OCCUPIED;
    return outcome.isRefused() && !engine
        ? plain(outcome)
        : result(StatusCode.GOOD, ushort(outcome.msg()));
  }

  private static CallMethodResult result(StatusCode status, Object output) {
    return answer(status, new Variant(output));
  }

  /** No array is null, since some clients take that for a failure. */
  private static CallMethodResult answer(StatusCode status, Variant... outputs) {
    return new CallMethodResult(status, new StatusCode[0], new DiagnosticInfo[0], outputs);
  }

  private static CallMethodResult failure(StatusCode status, UaException cause) {
    return new CallMethodResult(
        status,
        cause instanceof WrongArguments wrong && status.equals(wrong.getStatusCode())
            ? wrong.verdicts
            : new StatusCode[0],
        new DiagnosticInfo[0],
        new Variant[0]);
  }

  /** The forces, and then the returns that have outlasted theirs. */
  private static ExtensionObject[] forces(Engine engine) {
    return Stream.concat(
            engine.forced().stream().map(StructureSpec.FORCE::encode),
            engine.pendingReturns().stream()
                .filter(ReturnView::due)
                .map(due -> StructureSpec.encodeReturn(due.name(), due.value(), due.serial())))
        .toArray(ExtensionObject[]::new);
  }
}
