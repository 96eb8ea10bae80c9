package io.pacvar.server.field;

import static java.util.Objects.requireNonNullElse;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.UaServiceFaultException;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.BrowseDirection;
import org.eclipse.milo.opcua.stack.core.types.enumerated.BrowseResultMask;
import org.eclipse.milo.opcua.stack.core.types.enumerated.NodeClass;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseNextRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseNextResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseResult;
import org.eclipse.milo.opcua.stack.core.types.structured.ReferenceDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.ViewDescription;
import org.jspecify.annotations.Nullable;

/** Lists the children of a device's nodes, within its continuation points and its message size. */
final class NodeBrowser {
  static final int MAX_CHILDREN = 500_000;
  private static final Set<Long> OUT_OF_POINTS =
      Set.of(StatusCodes.Bad_NoContinuationPoints, StatusCodes.Bad_ContinuationPointInvalid);

  /** The references of one node. With a bad status, they are not all. */
  record Listing(StatusCode status, List<ReferenceDescription> references) {}

  private final DeviceSession session;

  NodeBrowser(DeviceSession session) {
    this.session = session;
  }

  List<Listing> children(List<NodeId> nodes) throws UaException {
    UInteger classes = uint(NodeClass.Object.getValue() | NodeClass.Variable.getValue());
    return session.inBatches(
        session.learned.browse,
        nodes.stream()
            .map(
                node ->
                    describe(
                        node, BrowseDirection.Forward, NodeIds.HierarchicalReferences, classes))
            .toList(),
        this::list);
  }

  /** The node at the other end of a reference that points at this one. */
  @Nullable NodeId source(NodeId node, NodeId referenceType) throws UaException {
    List<ReferenceDescription> found =
        browseOne(describe(node, BrowseDirection.Inverse, referenceType, uint(0))).references();
    return found.isEmpty() ? null : session.resolve(found.get(0).getNodeId());
  }

  private static BrowseDescription describe(
      NodeId node, BrowseDirection direction, NodeId type, UInteger classes) {
    return new BrowseDescription(
        node, direction, type, true, classes, uint(BrowseResultMask.All.getValue()));
  }

  /**
   * Nodes for which the points ran out are browsed again once the others have given theirs back.
   */
  private Listing[] list(List<BrowseDescription> nodes) throws UaException {
    if (nodes.size() == 1) {
      return new Listing[] {browseOne(nodes.get(0))};
    }
    BrowseResult[] first = browse(nodes);
    var listings = new Listing[first.length];
    for (int i = 0; i < first.length; i++) {
      listings[i] = follow(first[i]);
    }
    for (int i = 0; i < Math.min(first.length, nodes.size()); i++) {
      if (OUT_OF_POINTS.contains(listings[i].status().value())) {
        listings[i] = browseOne(nodes.get(i));
      }
    }
    return listings;
  }

  private Listing browseOne(BrowseDescription node) throws UaException {
    LearnedLimits.Limit page = session.learned.page;
    while (true) {
      int size = page.size();
      try {
        BrowseResult[] results = browse(List.of(node));
        return results.length == 1
            ? follow(results[0])
            : new Listing(new StatusCode(StatusCodes.Bad_UnexpectedError), List.of());
      } catch (UaException e) {
        if (size == 1 || !LearnedLimits.isTooMuch(e)) {
          if (!(e instanceof UaServiceFaultException)) {
            page.unanswered(size);
          }
          throw e;
        }
        page.refused(size);
      }
    }
  }

  private BrowseResult[] browse(List<BrowseDescription> nodes) throws UaException {
    var view = new ViewDescription(NodeId.NULL_VALUE, DateTime.NULL_VALUE, uint(0));
    return requireNonNullElse(
        session
            .arrange(
                header ->
                    new BrowseRequest(
                        header,
                        view,
                        uint(session.learned.page.size()),
                        nodes.toArray(BrowseDescription[]::new)),
                BrowseResponse.class)
            .getResults(),
        new BrowseResult[0]);
  }

  private Listing follow(BrowseResult first) throws UaException {
    var references = new ArrayList<ReferenceDescription>();
    for (BrowseResult page = first; ; ) {
      Collections.addAll(
          references, requireNonNullElse(page.getReferences(), new ReferenceDescription[0]));
      if (page.getContinuationPoint().isNullOrEmpty()) {
        return new Listing(page.getStatusCode(), references);
      }
      boolean release = references.size() >= MAX_CHILDREN;
      ByteString[] point = {page.getContinuationPoint()};
      BrowseResult[] next =
          session
              .arrange(
                  header -> new BrowseNextRequest(header, release, point), BrowseNextResponse.class)
              .getResults();
      if (release || next == null || next.length == 0) {
        return new Listing(new StatusCode(StatusCodes.Bad_TooManyMatches), references);
      }
      page = next[0];
    }
  }
}
