package io.pacvar.server.ua;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import io.pacvar.server.alarms.Alarms;
import io.pacvar.server.events.EventBus;
import io.pacvar.server.history.Historian;
import io.pacvar.server.history.HistoryReader;
import io.pacvar.server.plant.Plant;
import io.pacvar.server.plant.ServerSettings;
import io.pacvar.server.runtime.CommandPath;
import io.pacvar.server.runtime.ScanLoop;
import io.pacvar.server.security.Logins;
import io.pacvar.server.security.OwnCertificate;
import io.pacvar.server.security.ServerCertificates;
import io.pacvar.server.security.Trust;
import io.pacvar.server.ua.session.Gate;
import io.pacvar.server.ua.session.Limits;
import io.pacvar.server.ua.space.Space;
import io.pacvar.server.ua.subscriptions.ItemService;
import io.pacvar.server.ua.subscriptions.Publisher;
import io.pacvar.server.ua.subscriptions.Sampler;
import io.pacvar.server.ua.subscriptions.SubscriptionMethods;
import io.pacvar.server.ua.subscriptions.SubscriptionService;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.cert.X509Certificate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.eclipse.milo.opcua.sdk.server.EndpointConfig;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfig;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.channel.EncodingLimits;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.UserTokenType;
import org.eclipse.milo.opcua.stack.core.types.structured.BuildInfo;
import org.eclipse.milo.opcua.stack.core.types.structured.UserTokenPolicy;
import org.eclipse.milo.opcua.stack.core.util.EndpointUtil;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Sets Milo up with our certificates, logins and services, and ends sessions that lose their right.
 */
public final class UaServer implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(UaServer.class);

  /** On an open endpoint the password is still encrypted, with the server's certificate. */
  private static final UserTokenPolicy PASSWORD =
      new UserTokenPolicy(
          "username", UserTokenType.UserName, null, null, SecurityPolicy.Basic256Sha256.getUri());

  /** The parts of the running plant that clients reach. */
  public record Backend(
      Plant plant,
      ScanLoop loop,
      CommandPath commands,
      Sampler sampler,
      Alarms alarms,
      EventBus bus,
      Historian historian,
      HistoryReader history) {}

  private final OpcUaServer server;
  private final Listener listener;
  private final Publisher publisher;
  private final RequestDispatcher front;
  private final Space space;
  private final Logins logins;
  private final Trust trust;
  private final String url;
  private final ServerCertificates certificates;

  /** The state of the trust folders that each session was last judged by. */
  @GuardedBy("this")
  private final Map<Session, Integer> judged = new WeakHashMap<>();

  private volatile int serviceLevel = 255;
  private volatile boolean started;

  public UaServer(Backend backend, OwnCertificate own, Trust trust, Logins logins, String version) {
    this.logins = logins;
    this.trust = trust;
    Plant plant = backend.plant();
    ServerSettings settings = plant.server();
    InetAddress bind = Addresses.resolve(settings.bind());
    int port = Addresses.choosePort(bind, settings.port());
    url =
        "opc.tcp://"
            + Addresses.inUrl(bind.isAnyLocalAddress() ? "localhost" : settings.bind())
            + ":"
            + port;
    certificates = new ServerCertificates(own, trust, logins::turnedAwayAt);
    var refusals = new RefusedClients(logins);
    listener =
        new Listener(new InetSocketAddress(bind, port), settings.limits().sessions(), refusals);
    server =
        new OpcUaServer(
            OpcUaServerConfig.builder()
                .setApplicationUri(own.applicationUri())
                .setApplicationName(LocalizedText.english(plant.name()))
                .setProductUri("urn:pacvar")
                .setBuildInfo(
                    new BuildInfo(
                        "urn:pacvar", "pacvar", "pacvar", version, "", DateTime.NULL_VALUE))
                .setEndpoints(endpoints(settings, port, () -> certificates.current().certificate()))
                .setLimits(new Limits(settings.limits()))
                .setIdentityValidator(logins)
                .setEncodingLimits(
                    new EncodingLimits(
                        EncodingLimits.DEFAULT_MAX_CHUNK_SIZE,
                        Limits.MESSAGE_BYTES / 8000,
                        Limits.MESSAGE_BYTES,
                        32))
                .setCertificateManager(certificates.manager())
                .build(),
            profile -> listener);

    space = new Space(server, plant, backend.loop(), backend.alarms());
    backend.sampler().findNodesWith(space::find);
    var gate = new Gate(server, logins);
    publisher = new Publisher(server, gate, backend.sampler(), settings.limits());
    Capabilities.describe(
        server, publisher, plant.scanMs(), () -> backend.loop().isScanning() ? serviceLevel : 1);
    String path = EndpointUtil.getPath(url);
    server.addServiceSet(path, new ViewService(server, gate, space));
    var auditor = new Auditor(server, plant, backend.bus());
    var attributes =
        new AttributeService(
            gate,
            space,
            backend.loop(),
            backend.commands(),
            new HistoryService(server, space, backend.historian(), backend.history()),
            auditor);
    server.addServiceSet(path, attributes);
    var methods =
        new MethodService(
            gate,
            space,
            backend.loop(),
            backend.commands(),
            backend.alarms(),
            new SubscriptionMethods(publisher, backend.loop(), backend.alarms(), backend.bus()),
            auditor);
    server.addServiceSet(path, methods);
    front = new RequestDispatcher(server, gate, publisher, attributes, methods, auditor, refusals);
    server.addServiceSet(path, new SubscriptionService(gate, publisher));
    server.addServiceSet(
        path, new ItemService(gate, publisher, space, backend.sampler(), backend.bus()));
  }

  private static Set<EndpointConfig> endpoints(
      ServerSettings settings, int port, Supplier<X509Certificate> certificate) {
    var endpoints = new LinkedHashSet<EndpointConfig>();
    for (String host : Addresses.hosts(settings)) {
      for (SecurityPolicy policy : settings.security()) {
        boolean open = policy == SecurityPolicy.None;
        EndpointConfig.Builder endpoint =
            EndpointConfig.newBuilder()
                .setBindAddress(settings.bind())
                .setHostname(Addresses.inUrl(host))
                .setBindPort(Addresses.port(settings, host, port))
                .setCertificate(certificate)
                .setSecurityPolicy(policy)
                .setSecurityMode(
                    open ? MessageSecurityMode.None : MessageSecurityMode.SignAndEncrypt);
        if (settings.anonymous() != null) {
          endpoint.addTokenPolicy(OpcUaServerConfig.USER_TOKEN_POLICY_ANONYMOUS);
        }
        endpoints.add(
            endpoint
                .addTokenPolicy(
                    open
                        ? PASSWORD
                        : new UserTokenPolicy(
                            "username_" + policy.name(),
                            UserTokenType.UserName,
                            null,
                            null,
                            policy.getUri()))
                .build());
      }
    }
    return endpoints;
  }

  public void start() {
    server.startup().join();
    started = true;
    listener.open(front);
    LOG.info(
        "Advertised as {}",
        server.getConfig().getEndpoints().stream()
            .map(EndpointConfig::getEndpointUrl)
            .distinct()
            .toList());
  }

  /** Where a client on this machine connects. */
  public String url() {
    return url;
  }

  public int sessionCount() {
    return server.getSessionManager().getCurrentSessionCount().intValue();
  }

  /** Sets ServiceLevel (OPC 10000-4, 6.6.2.4.2). It is 1 whenever the scan has stalled. */
  public void setServiceLevel(int level) {
    serviceLevel = level;
  }

  /** Presents another certificate to new connections. */
  public void present(OwnCertificate next) {
    certificates.present(next);
    server.resetEndpointDescriptionCache();
  }

  public Space space() {
    return space;
  }

  public Publisher publisher() {
    return publisher;
  }

  /** Closes the sessions whose account or certificate is no longer good. */
  public synchronized void review() {
    logins.refresh();
    int trustNow = trust.fingerprint();
    for (Session session : server.getSessionManager().getAllSessions()) {
      if (session.getIdentity() != null
          && (logins.actor(session) == null
              || (!Objects.equals(judged.put(session, trustNow), trustNow)
                  && !isTrusted(session)))) {
        LOG.info(
            "A session from {} is closed: its account or certificate was changed",
            session.getClientAddress());
        server.getSessionManager().killSession(session.getSessionId(), true);
      }
    }
  }

  private boolean isTrusted(Session session) {
    List<X509Certificate> chain = session.getSecurityConfiguration().getClientCertificateChain();
    try {
      if (chain != null) {
        trust.check(chain, null, true);
      }
      return true;
    } catch (UaException e) {
      return false;
    }
  }

  @Override
  public void close() {
    if (started) {
      server.shutdown().join();
    }
    publisher.close();
    front.close();
  }
}
