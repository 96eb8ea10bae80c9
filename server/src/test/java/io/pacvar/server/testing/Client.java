package io.pacvar.server.testing;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.pacvar.nodeset.Ids;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.sdk.client.OpcUaClientConfigBuilder;
import org.eclipse.milo.opcua.sdk.client.identity.UsernameProvider;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.UaStructuredType;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExpandedNodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.enumerated.BrowseDirection;
import org.eclipse.milo.opcua.stack.core.types.enumerated.BrowseResultMask;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseResult;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodResult;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.ReferenceDescription;
import org.eclipse.milo.opcua.stack.core.util.EndpointUtil;

/** An OPC UA client that knows nodes by their dotted names. */
public final class Client implements AutoCloseable {
  public final OpcUaClient milo;

  public Client(OpcUaClient milo) throws UaException {
    this.milo = milo;
    try {
      milo.connect();
    } catch (UaException e) {
      milo.disconnect();
      throw e;
    }
  }

  public static Client open(String url) {
    return attempt(() -> connect(url, SecurityPolicy.None, config -> {}));
  }

  public static Client login(String url, String user, String password) throws UaException {
    return connect(
        url,
        SecurityPolicy.None,
        config -> config.setIdentityProvider(new UsernameProvider(user, password)));
  }

  public static Client connect(
      String url, SecurityPolicy policy, Consumer<OpcUaClientConfigBuilder> configure)
      throws UaException {
    return new Client(
        OpcUaClient.create(
            url,
            offered ->
                offered.stream()
                    .filter(e -> e.getSecurityPolicyUri().equals(policy.getUri()))
                    .findFirst()
                    .map(
                        e ->
                            EndpointUtil.updateUrl(
                                e, EndpointUtil.getHost(url), EndpointUtil.getPort(url))),
            transport -> {},
            configure));
  }

  public static <T> T attempt(Callable<T> work) {
    try {
      return work.call();
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }

  /** The name of a status code, which makes a failed assertion readable. */
  public static String name(StatusCode status) {
    return status.value() == 0
        ? "Good"
        : StatusCodes.lookup(status.value() & 0xFFFF0000L).orElseThrow()[0];
  }

  /** The name of the status with which some work fails. */
  public static String failure(Callable<?> work) {
    try {
      work.call();
      return "no failure";
    } catch (Exception e) {
      return UaException.extractStatusCode(e).map(Client::name).orElse(e.toString());
    }
  }

  public static ReadValueId id(NodeId node, AttributeId attribute) {
    return new ReadValueId(node, attribute.uid(), null, QualifiedName.NULL_VALUE);
  }

  public DataValue read(NodeId node, AttributeId attribute) {
    return attempt(
        () -> milo.read(0, TimestampsToReturn.Both, List.of(id(node, attribute))).getResults()[0]);
  }

  public DataValue read(String name) {
    return read(Ids.plant(name), AttributeId.Value);
  }

  public Object value(String name) {
    return read(name).value().value();
  }

  public String status(String name) {
    return name(read(name).statusCode());
  }

  /** A number or a Boolean as a double; NaN if there is no value. */
  public double number(String name) {
    Object value = value(name);
    return value instanceof Boolean on
        ? (on ? 1 : 0)
        : value == null ? Double.NaN : ((Number) value).doubleValue();
  }

  public boolean is(String name) {
    return number(name) == 1;
  }

  public String write(String name, Object value) {
    return name(
        attempt(
                () ->
                    milo.writeValues(
                        List.of(Ids.plant(name)), List.of(DataValue.valueOnly(new Variant(value)))))
            .get(0));
  }

  public void set(String name, Object value) {
    assertThat(write(name, value)).as("writing %s", name).startsWith("Good");
  }

  public CallMethodResult call(NodeId object, NodeId method, Object... arguments) {
    return attempt(
        () ->
            milo.call(
                    List.of(
                        new CallMethodRequest(
                            object,
                            method,
                            Stream.of(arguments).map(Variant::new).toArray(Variant[]::new))))
                .getResults()[0]);
  }

  public CallMethodResult invoke(String object, String method, Object... arguments) {
    return call(Ids.plant(object), Ids.plant(object + "." + method), arguments);
  }

  public String call(String object, String method, Object... arguments) {
    return name(invoke(object, method, arguments).getStatusCode());
  }

  public List<ReferenceDescription> browse(
      NodeId node, BrowseDirection direction, NodeId referenceType) {
    return attempt(
        () -> {
          BrowseResult page =
              milo.browse(
                  new BrowseDescription(
                      node,
                      direction,
                      referenceType,
                      true,
                      uint(0),
                      uint(BrowseResultMask.All.getValue())));
          assertThat(name(page.getStatusCode())).as("browsing %s", node).isEqualTo("Good");
          var all = new ArrayList<>(List.of(page.getReferences()));
          while (!page.getContinuationPoint().isNullOrEmpty()) {
            page = milo.browseNext(false, List.of(page.getContinuationPoint())).getResults()[0];
            all.addAll(List.of(page.getReferences()));
          }
          return all;
        });
  }

  public NodeId local(ExpandedNodeId id) {
    return id.toNodeId(milo.getNamespaceTable()).orElseThrow();
  }

  public ExtensionObject encode(UaStructuredType structure) {
    return structure == null
        ? null
        : ExtensionObject.encode(milo.getStaticEncodingContext(), structure);
  }

  public <T> T decode(Object encoded, Class<T> type) {
    return type.cast(((ExtensionObject) encoded).decode(milo.getStaticEncodingContext()));
  }

  /** Waits until a node has a value. */
  public void awaitValue(String name, double value) {
    Wait.until(() -> assertThat(number(name)).as(name).isCloseTo(value, within(0.01)));
  }

  public void awaitStatus(String name, String status) {
    Wait.until(() -> assertThat(status(name)).as(name).isEqualTo(status));
  }

  /** Waits until the server's own clock has moved on, to give something the chance to go wrong. */
  public void letRun(long ms) {
    double end = number("PLC.TQMS") + (double) ms;
    Wait.until(() -> assertThat(number("PLC.TQMS")).isGreaterThanOrEqualTo(end));
  }

  @Override
  public void close() {
    milo.disconnectAsync()
        .completeOnTimeout(milo, 500, MILLISECONDS)
        .thenCompose(client -> client.getTransport().disconnect())
        .join();
  }
}
