package io.pacvar.server.ua;

import static java.util.Objects.requireNonNullElse;
import static org.eclipse.milo.opcua.sdk.server.servicesets.AbstractServiceSet.createResponseHeader;

import io.pacvar.server.ua.session.Caller;
import io.pacvar.server.ua.session.Continuations;
import io.pacvar.server.ua.session.Gate;
import io.pacvar.server.ua.session.Limits;
import io.pacvar.server.ua.space.Node;
import io.pacvar.server.ua.space.Space;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.servicesets.ViewServiceSet;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExpandedNodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.BrowseDirection;
import org.eclipse.milo.opcua.stack.core.types.enumerated.BrowseResultMask;
import org.eclipse.milo.opcua.stack.core.types.enumerated.NodeClass;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseNextRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseNextResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowsePath;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowsePathResult;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowsePathTarget;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseResult;
import org.eclipse.milo.opcua.stack.core.types.structured.ReferenceDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.RegisterNodesRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.RegisterNodesResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.RelativePathElement;
import org.eclipse.milo.opcua.stack.core.types.structured.TranslateBrowsePathsToNodeIdsRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.TranslateBrowsePathsToNodeIdsResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.UnregisterNodesRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.UnregisterNodesResponse;
import org.eclipse.milo.opcua.stack.transport.server.ServiceRequestContext;
import org.jspecify.annotations.Nullable;

/**
 * Browse and TranslateBrowsePaths. A page or a path step costs the same in a folder of any size.
 */
final class ViewService implements ViewServiceSet {
  private static final int REFERENCES_PER_RESPONSE = 5000;
  private static final int MAX_PATH = 64;

  /** A status, a continuation point and a count. */
  private static final int BYTES_PER_RESULT = 28;

  /** How far a browse has come: the next group of references, and the next target in it. */
  private record Cursor(Node node, BrowseDescription wanted, int pageSize, int group, int target) {}

  private final OpcUaServer server;
  private final Gate gate;
  private final Space space;
  private final Continuations<Cursor> cursors = new Continuations<>();

  ViewService(OpcUaServer server, Gate gate, Space space) {
    this.server = server;
    this.gate = gate;
    this.space = space;
  }

  @Override
  public BrowseResponse onBrowse(ServiceRequestContext context, BrowseRequest request)
      throws UaException {
    return gate.serve(
        context,
        request,
        caller -> {
          List<BrowseDescription> nodes =
              Limits.operations(request.getNodesToBrowse(), Limits.HEAVY_OPERATIONS);
          if (request.getView().getViewId().isNotNull()) {
            throw new UaException(StatusCodes.Bad_ViewIdUnknown);
          }
          long asked = request.getRequestedMaxReferencesPerNode().longValue();
          var pages = new Pages(caller, nodes.size());
          for (BrowseDescription wanted : nodes) {
            Node node = space.find(wanted.getNodeId());
            if (node == null) {
              pages.add(StatusCodes.Bad_NodeIdUnknown);
            } else if (wanted.getBrowseDirection() == null
                || wanted.getBrowseDirection() == BrowseDirection.Invalid) {
              pages.add(StatusCodes.Bad_BrowseDirectionInvalid);
            } else if (wanted.getReferenceTypeId().isNotNull()
                && !server.getReferenceTypeTree().containsType(wanted.getReferenceTypeId())) {
              pages.add(StatusCodes.Bad_ReferenceTypeIdInvalid);
            } else {
              pages.add(
                  new Cursor(
                      node,
                      wanted,
                      asked == 0 ? Integer.MAX_VALUE : (int) Math.min(asked, Integer.MAX_VALUE),
                      0,
                      0));
            }
          }
          return new BrowseResponse(createResponseHeader(request), pages.results(), null);
        });
  }

  @Override
  public BrowseNextResponse onBrowseNext(ServiceRequestContext context, BrowseNextRequest request)
      throws UaException {
    return gate.serve(
        context,
        request,
        caller -> {
          List<ByteString> points =
              Limits.operations(request.getContinuationPoints(), Limits.HEAVY_OPERATIONS);
          var pages = new Pages(caller, points.size());
          for (ByteString point : points) {
            Cursor cursor = cursors.take(caller.session(), point);
            if (cursor == null || request.getReleaseContinuationPoints()) {
              pages.add(
                  cursor == null
                      ? StatusCodes.Bad_ContinuationPointInvalid
                      : StatusCode.GOOD.value());
            } else {
              pages.add(cursor);
            }
          }
          return new BrowseNextResponse(createResponseHeader(request), pages.results(), null);
        });
  }

  /** The results of one response, which share its room. */
  private final class Pages {
    private final Session session;
    private final List<BrowseResult> results = new ArrayList<>();
    private int room = REFERENCES_PER_RESPONSE;

    private int bytes;

    Pages(Caller caller, int nodes) throws UaException {
      session = caller.session();
      bytes = caller.responseBytes() - EncodedSizes.FRAME - nodes * BYTES_PER_RESULT;
      if (bytes < 0) {
        throw new UaException(StatusCodes.Bad_ResponseTooLarge);
      }
    }

    /** The first always gets in, so that every request makes progress. */
    private boolean takes(ReferenceDescription reference) {
      bytes -= new EncodedSizes(server.getStaticEncodingContext()).of(reference);
      return room-- == REFERENCES_PER_RESPONSE || (room >= 0 && bytes >= 0);
    }

    void add(long status) {
      results.add(
          new BrowseResult(
              new StatusCode(status), ByteString.NULL_VALUE, new ReferenceDescription[0]));
    }

    void add(Cursor cursor) {
      var found = new ArrayList<ReferenceDescription>();
      Cursor rest =
          fill(cursor, found, reference -> found.size() < cursor.pageSize() && takes(reference));
      results.add(
          new BrowseResult(
              StatusCode.GOOD,
              rest == null ? ByteString.NULL_VALUE : cursors.put(session, rest),
              found.toArray(ReferenceDescription[]::new)));
    }

    BrowseResult[] results() {
      return results.toArray(BrowseResult[]::new);
    }
  }

  private @Nullable Cursor fill(
      Cursor cursor, List<ReferenceDescription> found, Predicate<ReferenceDescription> fits) {
    BrowseDescription wanted = cursor.wanted();
    int classes = wanted.getNodeClassMask().intValue();
    List<Node.Links> groups = cursor.node().links();
    for (int g = cursor.group(); g < groups.size(); g++) {
      Node.Links links = groups.get(g);
      boolean direction =
          wanted.getBrowseDirection()
              != (links.forward() ? BrowseDirection.Inverse : BrowseDirection.Forward);
      if (!direction
          || !isOfType(links, wanted.getReferenceTypeId(), wanted.getIncludeSubtypes())) {
        continue;
      }
      for (int t = g == cursor.group() ? cursor.target() : 0; t < links.targets().size(); t++) {
        Node target = links.targets().get(t);
        if (classes == 0 || (classes & target.nodeClass().getValue()) != 0) {
          ReferenceDescription reference =
              describe(links, target, wanted.getResultMask().intValue());
          if (!fits.test(reference)) {
            return new Cursor(cursor.node(), wanted, cursor.pageSize(), g, t);
          }
          found.add(reference);
        }
      }
    }
    return null;
  }

  private boolean isOfType(Node.Links links, NodeId type, boolean withSubtypes) {
    return type.isNull()
        || type.equals(links.type())
        || (withSubtypes && server.getReferenceTypeTree().isSubtypeOf(links.type(), type));
  }

  private static ReferenceDescription describe(Node.Links links, Node target, int mask) {
    Predicate<BrowseResultMask> wants = part -> (mask & part.getValue()) != 0;
    return new ReferenceDescription(
        wants.test(BrowseResultMask.ReferenceTypeId) ? links.type() : NodeId.NULL_VALUE,
        wants.test(BrowseResultMask.IsForward) && links.forward(),
        target.id().expanded(),
        wants.test(BrowseResultMask.BrowseName) ? target.browseName() : QualifiedName.NULL_VALUE,
        wants.test(BrowseResultMask.DisplayName) ? target.displayName() : LocalizedText.NULL_VALUE,
        wants.test(BrowseResultMask.NodeClass) ? target.nodeClass() : NodeClass.Unspecified,
        wants.test(BrowseResultMask.TypeDefinition)
            ? target.typeDefinition().expanded()
            : ExpandedNodeId.NULL_VALUE);
  }

  @Override
  public TranslateBrowsePathsToNodeIdsResponse onTranslateBrowsePaths(
      ServiceRequestContext context, TranslateBrowsePathsToNodeIdsRequest request)
      throws UaException {
    return gate.serve(
        context,
        request,
        caller ->
            new TranslateBrowsePathsToNodeIdsResponse(
                createResponseHeader(request),
                Limits.operations(request.getBrowsePaths(), Limits.HEAVY_OPERATIONS).stream()
                    .map(this::translate)
                    .toArray(BrowsePathResult[]::new),
                null));
  }

  private BrowsePathResult translate(BrowsePath path) {
    Node start = space.find(path.getStartingNode());
    RelativePathElement[] steps =
        requireNonNullElse(path.getRelativePath().getElements(), new RelativePathElement[0]);
    if (start == null) {
      return noTarget(StatusCodes.Bad_NodeIdUnknown);
    }
    if (steps.length == 0 || steps.length > MAX_PATH) {
      return noTarget(
          steps.length == 0 ? StatusCodes.Bad_NothingToDo : StatusCodes.Bad_QueryTooComplex);
    }
    if (Stream.of(steps)
        .anyMatch(step -> requireNonNullElse(step.getTargetName().name(), "").isEmpty())) {
      return noTarget(StatusCodes.Bad_BrowseNameInvalid);
    }
    Map<NodeId, Node> reached = Map.of(start.id(), start);
    for (RelativePathElement step : steps) {
      var next = new LinkedHashMap<NodeId, Node>();
      reached.values().stream()
          .flatMap(node -> node.linksNamed(step.getTargetName()).stream())
          .filter(
              links ->
                  !links.targets().isEmpty()
                      && links.forward() != step.getIsInverse()
                      && isOfType(links, step.getReferenceTypeId(), step.getIncludeSubtypes()))
          .forEach(links -> links.targets().forEach(target -> next.put(target.id(), target)));
      reached = next;
    }
    return reached.isEmpty()
        ? noTarget(StatusCodes.Bad_NoMatch)
        : new BrowsePathResult(
            StatusCode.GOOD,
            reached.keySet().stream()
                .map(id -> new BrowsePathTarget(id.expanded(), UInteger.MAX))
                .toArray(BrowsePathTarget[]::new));
  }

  private static BrowsePathResult noTarget(long status) {
    return new BrowsePathResult(new StatusCode(status), new BrowsePathTarget[0]);
  }

  @Override
  public RegisterNodesResponse onRegisterNodes(
      ServiceRequestContext context, RegisterNodesRequest request) throws UaException {
    return gate.serve(
        context,
        request,
        caller ->
            new RegisterNodesResponse(
                createResponseHeader(request),
                Limits.operations(request.getNodesToRegister(), Limits.OPERATIONS)
                    .toArray(NodeId[]::new)));
  }

  @Override
  public UnregisterNodesResponse onUnregisterNodes(
      ServiceRequestContext context, UnregisterNodesRequest request) throws UaException {
    return gate.serve(
        context,
        request,
        caller -> {
          Limits.operations(request.getNodesToUnregister(), Limits.OPERATIONS);
          return new UnregisterNodesResponse(createResponseHeader(request));
        });
  }
}
