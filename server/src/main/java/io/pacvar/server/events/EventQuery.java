package io.pacvar.server.events;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.core.NumericRange;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.events.OperatorContext;
import org.eclipse.milo.opcua.sdk.server.events.operators.Operator;
import org.eclipse.milo.opcua.sdk.server.events.operators.Operators;
import org.eclipse.milo.opcua.sdk.server.model.objects.BaseEventTypeNode;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.enumerated.FilterOperator;
import org.eclipse.milo.opcua.stack.core.types.structured.ContentFilterElement;
import org.eclipse.milo.opcua.stack.core.types.structured.ContentFilterElementResult;
import org.eclipse.milo.opcua.stack.core.types.structured.ContentFilterResult;
import org.eclipse.milo.opcua.stack.core.types.structured.ElementOperand;
import org.eclipse.milo.opcua.stack.core.types.structured.EventFilter;
import org.eclipse.milo.opcua.stack.core.types.structured.EventFilterResult;
import org.eclipse.milo.opcua.stack.core.types.structured.FilterOperand;
import org.eclipse.milo.opcua.stack.core.types.structured.LiteralOperand;
import org.eclipse.milo.opcua.stack.core.types.structured.SimpleAttributeOperand;
import org.jspecify.annotations.Nullable;

/**
 * A client's EventFilter (OPC 10000-4, 7.22.3), compiled. A select clause that names no field of
 * any event has a bad status, gives null, and disturbs nothing else. The operators are Milo's.
 */
public final class EventQuery {
  private static final int MAX_SELECT = 512;
  private static final int MAX_ELEMENTS = 128;
  private static final int MAX_OPERANDS = 256;
  private static final Map<FilterOperator, Operator<?>> OPERATORS =
      Map.ofEntries(
          Map.entry(FilterOperator.Equals, Operators.EQUALS),
          Map.entry(FilterOperator.IsNull, Operators.IS_NULL),
          Map.entry(FilterOperator.GreaterThan, Operators.GREATER_THAN),
          Map.entry(FilterOperator.LessThan, Operators.LESS_THAN),
          Map.entry(FilterOperator.GreaterThanOrEqual, Operators.GREATER_THAN_OR_EQUAL),
          Map.entry(FilterOperator.LessThanOrEqual, Operators.LESS_THAN_OR_EQUAL),
          Map.entry(FilterOperator.Like, Operators.LIKE),
          Map.entry(FilterOperator.Not, Operators.NOT),
          Map.entry(FilterOperator.Between, Operators.BETWEEN),
          Map.entry(FilterOperator.InList, Operators.IN_LIST),
          Map.entry(FilterOperator.And, Operators.AND),
          Map.entry(FilterOperator.Or, Operators.OR),
          Map.entry(FilterOperator.Cast, Operators.CAST),
          Map.entry(FilterOperator.BitwiseAnd, Operators.BITWISE_AND),
          Map.entry(FilterOperator.BitwiseOr, Operators.BITWISE_OR),
          Map.entry(FilterOperator.OfType, Operators.OF_TYPE));

  private record Element(FilterOperator operator, List<FilterOperand> operands) {}

  private final OpcUaServer server;
  private final List<Function<Event, @Nullable Object>> selects = new ArrayList<>();
  private final List<StatusCode> selectResults = new ArrayList<>();
  private final List<Element> where = new ArrayList<>();
  private final List<ContentFilterElementResult> whereResults = new ArrayList<>();
  private final IdentityHashMap<FilterOperand, Function<Event, @Nullable Object>> whereFields =
      new IdentityHashMap<>();

  public EventQuery(OpcUaServer server, EventFilter filter) throws UaException {
    this.server = server;
    SimpleAttributeOperand[] clauses =
        requireNonNullElse(filter.getSelectClauses(), new SimpleAttributeOperand[0]);
    ContentFilterElement[] elements =
        requireNonNullElse(filter.getWhereClause().getElements(), new ContentFilterElement[0]);
    if (clauses.length == 0 || clauses.length > MAX_SELECT || elements.length > MAX_ELEMENTS) {
      throw new UaException(StatusCodes.Bad_EventFilterInvalid);
    }
    for (SimpleAttributeOperand clause : clauses) {
      var status = new StatusCode(new EventFields(server).check(clause));
      selectResults.add(status);
      selects.add(
          status.isGood() ? within(EventFields.range(clause), compile(clause)) : event -> null);
    }
    for (ContentFilterElement element : elements) {
      whereResults.add(
          new ContentFilterElementResult(
              new StatusCode(compile(element, elements.length)), null, null));
    }
  }

  /**
   * Whether some select clause is valid, and the where clause can be evaluated. If not, {@link
   * #result} says why.
   */
  public boolean isValid() {
    return selectResults.stream().anyMatch(StatusCode::isGood)
        && whereResults.stream().allMatch(result -> result.getStatusCode().isGood());
  }

  public EventFilterResult result() {
    return new EventFilterResult(
        selectResults.toArray(StatusCode[]::new),
        null,
        new ContentFilterResult(whereResults.toArray(ContentFilterElementResult[]::new), null));
  }

  public Variant[] select(Event event) {
    var fields = new Variant[selects.size()];
    Arrays.setAll(fields, i -> new Variant(selects.get(i).apply(event)));
    return fields;
  }

  public boolean matches(Event event) {
    try {
      return where.isEmpty() || Objects.equals(new Evaluation(event).element(0), true);
    } catch (UaException | RuntimeException notComparable) {
      return false;
    }
  }

  private Function<Event, @Nullable Object> compile(SimpleAttributeOperand operand) {
    QualifiedName[] names = requireNonNullElse(operand.getBrowsePath(), new QualifiedName[0]);
    String path =
        Stream.of(names)
            .map(
                name ->
                    (name.namespaceIndex().intValue() == 0 ? "" : ":")
                        + requireNonNullElse(name.name(), ""))
            .collect(Collectors.joining("/"));
    NodeId type = operand.getTypeDefinitionId();
    if (path.isEmpty() && operand.getAttributeId().equals(AttributeId.NodeId.uid())) {
      return event -> event.conditionId().isNull() ? null : event.conditionId();
    }
    if (!operand.getAttributeId().equals(AttributeId.Value.uid())) {
      return event -> null;
    }
    if (type.isNull() || type.equals(NodeIds.BaseEventType)) {
      return event -> event.field(path);
    }
    var applies = new ConcurrentHashMap<NodeId, Boolean>();
    return event ->
        applies.computeIfAbsent(event.type(), own -> isOfType(own, type))
            ? event.field(path)
            : null;
  }

  private static Function<Event, @Nullable Object> within(
      @Nullable NumericRange range, Function<Event, @Nullable Object> field) {
    return range == null
        ? field
        : event -> {
          try {
            return NumericRange.readFromValueAtRange(new Variant(field.apply(event)), range);
          } catch (UaException noSuchElements) {
            return null;
          }
        };
  }

  private boolean isOfType(NodeId type, NodeId ancestor) {
    return type.equals(ancestor) || server.getObjectTypeTree().isSubtypeOf(type, ancestor);
  }

  private long compile(ContentFilterElement element, int elementCount) {
    var operands = new ArrayList<FilterOperand>();
    int index = where.size();
    where.add(new Element(element.getFilterOperator(), operands));
    Operator<?> operator =
        element.getFilterOperator() == null ? null : OPERATORS.get(element.getFilterOperator());
    ExtensionObject[] encoded =
        requireNonNullElse(element.getFilterOperands(), new ExtensionObject[0]);
    if (operator == null) {
      return StatusCodes.Bad_FilterOperatorUnsupported;
    }
    if (encoded.length > MAX_OPERANDS) {
      return StatusCodes.Bad_FilterOperandCountMismatch;
    }
    try {
      for (ExtensionObject each : encoded) {
        Object operand = each.decode(server.getStaticEncodingContext());
        // An element may only refer to later ones, which rules out cycles.
        boolean later =
            operand instanceof ElementOperand other
                && other.getIndex().longValue() > index
                && other.getIndex().longValue() < elementCount;
        if (operand instanceof SimpleAttributeOperand field) {
          whereFields.put(field, compile(field));
        } else if (!later && !(operand instanceof LiteralOperand)) {
          return StatusCodes.Bad_FilterOperandInvalid;
        }
        operands.add((FilterOperand) operand);
      }
      operator.validate(
          new Evaluation(PlainEvent.marker(NodeIds.BaseEventType, "")),
          operands.toArray(FilterOperand[]::new));
      return StatusCode.GOOD.value();
    } catch (UaException e) {
      return e.getStatusCode().value();
    } catch (RuntimeException undecodable) {
      return StatusCodes.Bad_FilterOperandInvalid;
    }
  }

  /** The where clause applied to one event. Each element is worked out once at most. */
  private final class Evaluation implements OperatorContext {
    private final Event event;
    private final Map<Integer, @Nullable Object> results = new HashMap<>();

    Evaluation(Event event) {
      this.event = event;
    }

    @SuppressWarnings("NullAway") // Milo's operators only hand the node back to resolve().
    @Nullable Object element(int index) throws UaException {
      if (!results.containsKey(index)) {
        Element element = where.get(index);
        results.put(
            index,
            element.operator() == FilterOperator.OfType
                ? Boolean.valueOf(
                    resolve(element.operands().get(0), null) instanceof NodeId type
                        && isOfType(event.type(), type))
                : requireNonNull(OPERATORS.get(element.operator()))
                    .apply(this, null, element.operands().toArray(FilterOperand[]::new)));
      }
      return results.get(index);
    }

    @Override
    public @Nullable Object resolve(FilterOperand operand, @Nullable BaseEventTypeNode unused)
        throws UaException {
      if (operand instanceof LiteralOperand literal) {
        return literal.getValue().value();
      }
      return operand instanceof ElementOperand other
          ? element(other.getIndex().intValue())
          : requireNonNull(whereFields.get(operand)).apply(event);
    }

    @Override
    public OpcUaServer getServer() {
      return server;
    }

    @Override
    public Optional<Session> getSession() {
      return Optional.empty();
    }

    @Override
    public ContentFilterElement[] getElements() {
      return new ContentFilterElement[0];
    }
  }
}
