package io.pacvar.server.app;

import static java.util.Objects.requireNonNullElse;

import io.pacvar.model.Role;
import io.pacvar.server.Threads;
import io.pacvar.server.history.Historian;
import io.pacvar.server.history.HistoryReader;
import io.pacvar.server.loopcheck.LoopChecks;
import io.pacvar.server.plant.Plant;
import io.pacvar.server.plant.ServerSettings;
import io.pacvar.server.runtime.ScanLoop;
import io.pacvar.server.store.DataFolder;
import io.pacvar.server.store.Lookups;
import io.pacvar.server.ua.Addresses;
import io.pacvar.server.ua.UaServer;
import io.pacvar.server.web.Backend;
import io.pacvar.server.web.WebServer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.UnaryOperator;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A running plant. It starts the {@link ServerParts}, and stops them in the opposite sequence. */
public final class Application implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Application.class);

  private final Closer closer = new Closer();
  private final ServerParts parts;
  private final @Nullable WebServer page;

  public static String version() {
    return requireNonNullElse(
        Application.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  /**
   * Starts a plant and returns once clients can connect.
   *
   * @param environment where the devices' passwords are looked up
   */
  public Application(Plant plant, DataFolder folder, UnaryOperator<@Nullable String> environment) {
    try {
      parts = new ServerParts(plant, folder, environment, closer);
      GcScheduler sweeps = closer.add(new GcScheduler(parts.loop));

      startScan();
      parts.server.start();
      closer.add(new Monitor(this::health, plant.server().http(), folder));
      page = parts.checks == null ? null : startPage(parts.checks);
      startTimers();
      parts.links.start(); // After the ports, so that a failed start never touches an output.
      closer.add(parts.reloader);
      startControl();
      sweeps.start();
      advise();
    } catch (RuntimeException e) {
      closer.close();
      throw e;
    }
  }

  private void startScan() {
    parts.loop.start(parts.scanStages());
    parts.commands.start();
    parts.notices.awaitEnds();
    closer.add(() -> PulseShutdown.await(parts.loop));
    parts.historian.start();
    if (parts.forwarder != null) {
      parts.forwarder.start();
    }
  }

  private WebServer startPage(LoopChecks checks) {
    var backend =
        new Backend(
            parts::plant,
            parts.loop,
            parts.commands,
            parts.alarms,
            parts.historian,
            closer.add(new HistoryReader(parts.folder)),
            closer.add(new Lookups(parts.folder)),
            checks);
    return closer.add(new WebServer(backend, parts.logins, parts.certificate));
  }

  private void startTimers() {
    ScheduledExecutorService timer =
        Executors.newSingleThreadScheduledExecutor(Threads.named("sessions"));
    closer.add(timer::shutdownNow);
    Threads.repeat(timer, 500, parts.certificates::review);
    Threads.repeat(timer, 10_000, () -> parts.loop.locked(parts::followTimeZone));
    Threads.repeat(timer, 500, () -> parts.server.setServiceLevel(health().serviceLevel()));
  }

  /** Lets commands such as {@code pacvar reload} reach the server. */
  private void startControl() {
    closer.add(
        new Control(
            parts.folder,
            Map.of(
                "review",
                parts.certificates::confirm,
                "sessions",
                unused -> {
                  parts.server.review();
                  return "";
                },
                "reload",
                this::reload,
                "flush",
                unused -> {
                  parts.historian.flush();
                  return "";
                },
                "hosts",
                unused -> String.join(" ", Addresses.certified(parts.plant().server())))));
  }

  /**
   * The argument is "apply" or "try", a space and the user. A form feed ends the answer's remarks.
   */
  private String reload(String argument) {
    var remarks = new StringBuilder();
    String plan =
        parts.reloader.reload(
            argument.substring(argument.indexOf(' ') + 1),
            !argument.startsWith("apply "),
            remark -> remarks.append(remark).append('\n'));
    parts.folder.noteTimeZone(parts.plant().timeZone());
    return remarks + "\f" + plan;
  }

  /** Null unless the plant has {@code server.web}. */
  public @Nullable WebServer page() {
    return page;
  }

  private void advise() {
    Plant plant = parts.plant();
    ServerSettings settings = plant.server();
    Role anonymous = settings.anonymous();
    LOG.info(
        "{}: {} variables, {} devices, scan {} ms, data in {}",
        plant.name(),
        plant.engine().variables().size(),
        plant.devices().size(),
        plant.scanMs(),
        parts.folder.path());
    if (anonymous == null && parts.accounts.all().isEmpty()) {
      LOG.warn(
          "Nobody can log in yet; run: pacvar user add NAME --role engineer {}",
          parts.folder.option());
    }
    if (settings.security().contains(SecurityPolicy.None)) {
      LOG.warn(
          "Security None is on: traffic is not encrypted and any client may connect{}",
          anonymous == null ? "" : ", as " + anonymous.label() + " with no password");
    }
  }

  public String url() {
    return parts.server.url();
  }

  public ScanLoop loop() {
    return parts.loop;
  }

  public Historian historian() {
    return parts.historian;
  }

  public Health health() {
    UaServer server = parts.server;
    var clients =
        new Health.Clients(
            server.sessionCount(),
            server.publisher().subscriptionCount(),
            server.publisher().itemCount());
    Map<String, List<String>> notes = parts.links.notes();
    return parts.loop.read(
        () ->
            Health.of(
                parts.plant(),
                url(),
                parts.loop.isScanning(),
                clients,
                parts.alarms.unacknowledgedCount(),
                parts.historian,
                parts.forwarder == null ? null : parts.forwarder.state(),
                notes,
                parts.certificates));
  }

  /** Ends the pulses that are running, and writes no other output. */
  @Override
  public synchronized void close() {
    closer.close();
  }
}
