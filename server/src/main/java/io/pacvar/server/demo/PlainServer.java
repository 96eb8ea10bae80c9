package io.pacvar.server.demo;

import io.pacvar.server.ua.Addresses;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletionException;
import org.eclipse.milo.opcua.sdk.core.AccessLevel;
import org.eclipse.milo.opcua.sdk.core.Reference;
import org.eclipse.milo.opcua.sdk.server.EndpointConfig;
import org.eclipse.milo.opcua.sdk.server.ManagedNamespaceWithLifecycle;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfig;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfigLimits;
import org.eclipse.milo.opcua.sdk.server.items.DataItem;
import org.eclipse.milo.opcua.sdk.server.items.MonitoredItem;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.sdk.server.util.SubscriptionModel;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.security.DefaultCertificateManager;
import org.eclipse.milo.opcua.stack.core.security.MemoryCertificateQuarantine;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.transport.server.tcp.OpcTcpServerTransport;
import org.eclipse.milo.opcua.stack.transport.server.tcp.OpcTcpServerTransportConfig;

/** A stock Milo server with no security and a folder of variables, to stand in for a device. */
public final class PlainServer implements AutoCloseable {
  private final OpcUaServer server;
  private final Variables variables;
  private final InetSocketAddress address;

  /** Port 0 takes a free one. The variables are in the given namespace. */
  public PlainServer(String bind, int port, String namespace, OpcUaServerConfigLimits limits) {
    InetAddress host = Addresses.resolve(bind);
    address = new InetSocketAddress(host, Addresses.choosePort(host, port));
    EndpointConfig endpoint =
        EndpointConfig.newBuilder()
            .setBindAddress(bind)
            .setBindPort(address.getPort())
            .setHostname(host.isAnyLocalAddress() ? "localhost" : bind)
            .addTokenPolicy(OpcUaServerConfig.USER_TOKEN_POLICY_ANONYMOUS)
            .build();
    server =
        new OpcUaServer(
            OpcUaServerConfig.builder()
                .setApplicationUri(namespace + ":server")
                .setApplicationName(LocalizedText.english("Simulated device"))
                .setEndpoints(Set.of(endpoint))
                .setLimits(limits)
                .setCertificateManager(
                    new DefaultCertificateManager(new MemoryCertificateQuarantine()))
                .build(),
            profile -> new OpcTcpServerTransport(OpcTcpServerTransportConfig.newBuilder().build()));
    variables = new Variables(server, namespace);
    variables.startup();
  }

  /** Adds a variable whose NodeId is its name and whose type is its first value's. */
  public UaVariableNode add(String name, Object value, boolean writable) {
    return variables.add(name, new Variant(value), writable);
  }

  public PlainServer start() {
    try {
      server.startup().join();
      return this;
    } catch (CompletionException e) {
      throw Addresses.cannotListen(address, e);
    }
  }

  public OpcUaServer milo() {
    return server;
  }

  public String url() {
    return server.getConfig().getEndpoints().iterator().next().getEndpointUrl();
  }

  @Override
  public void close() {
    server.shutdown().join();
    variables.shutdown();
  }

  /** A namespace of variables that Milo samples. */
  public static final class Variables extends ManagedNamespaceWithLifecycle {
    private final SubscriptionModel sampling;

    public Variables(OpcUaServer server, String uri) {
      super(server, uri);
      sampling = new SubscriptionModel(server, this);
      getLifecycleManager().addLifecycle(sampling);
    }

    public UaVariableNode add(String name, Variant value, boolean writable) {
      Set<AccessLevel> access = writable ? AccessLevel.READ_WRITE : AccessLevel.READ_ONLY;
      UaVariableNode node =
          new UaVariableNode.UaVariableNodeBuilder(getNodeContext())
              .setNodeId(newNodeId(name))
              .setBrowseName(newQualifiedName(name))
              .setDisplayName(LocalizedText.english(name))
              .setDataType(value.getDataType().orElseThrow().getNodeId())
              .setTypeDefinition(NodeIds.BaseDataVariableType)
              .setAccessLevel(access)
              .setUserAccessLevel(access)
              .setMinimumSamplingInterval(10.0)
              .setValue(new DataValue(value))
              .buildAndAdd();
      node.addReference(
          new Reference(
              node.getNodeId(), NodeIds.Organizes, NodeIds.ObjectsFolder.expanded(), false));
      return node;
    }

    @Override
    public void onDataItemsCreated(List<DataItem> items) {
      sampling.onDataItemsCreated(items);
    }

    @Override
    public void onDataItemsModified(List<DataItem> items) {
      sampling.onDataItemsModified(items);
    }

    @Override
    public void onDataItemsDeleted(List<DataItem> items) {
      sampling.onDataItemsDeleted(items);
    }

    @Override
    public void onMonitoringModeChanged(List<MonitoredItem> items) {
      sampling.onMonitoringModeChanged(items);
    }
  }
}
