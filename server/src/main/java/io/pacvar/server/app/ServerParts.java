package io.pacvar.server.app;

import io.pacvar.model.Engine;
import io.pacvar.model.Plc;
import io.pacvar.server.alarms.Alarms;
import io.pacvar.server.events.EventBus;
import io.pacvar.server.field.Connector;
import io.pacvar.server.field.FieldLinks;
import io.pacvar.server.history.Historian;
import io.pacvar.server.history.HistoryReader;
import io.pacvar.server.history.Progress;
import io.pacvar.server.loopcheck.LoopChecks;
import io.pacvar.server.plant.Plant;
import io.pacvar.server.postgres.Forwarder;
import io.pacvar.server.reload.Reloader;
import io.pacvar.server.runtime.CommandPath;
import io.pacvar.server.runtime.Drift;
import io.pacvar.server.runtime.ScanLoop;
import io.pacvar.server.security.Accounts;
import io.pacvar.server.security.Logins;
import io.pacvar.server.security.OwnCertificate;
import io.pacvar.server.security.Trust;
import io.pacvar.server.store.DataFolder;
import io.pacvar.server.store.Restoration;
import io.pacvar.server.store.Store;
import io.pacvar.server.ua.Addresses;
import io.pacvar.server.ua.UaServer;
import io.pacvar.server.ua.subscriptions.Sampler;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Builds the parts of a server, from the disk outwards. Nothing scans, listens or connects to a
 * device until {@link Application} starts it.
 */
final class ServerParts {
  final DataFolder folder;
  final Accounts accounts;
  final Historian historian;
  final @Nullable Forwarder forwarder;
  final OwnCertificate certificate;
  final FieldLinks links;
  final Alarms alarms;
  final ScanLoop loop;
  final CommandPath commands;
  final Logins logins;
  final UaServer server;
  final NoticeRecorder notices;
  final CertificateMonitor certificates;
  final Reloader reloader;

  /** Null unless the plant has {@code server.web}. */
  final @Nullable LoopChecks checks;

  private final Sampler sampler;
  private volatile Plant plant;

  /** Gives each part that must be closed to {@code closer}, also if a later one fails. */
  ServerParts(
      Plant plant, DataFolder folder, UnaryOperator<@Nullable String> environment, Closer closer) {
    this.plant = plant;
    this.folder = folder;
    closer.add(folder.lock());
    Store store = closer.add(new Store(folder, plant.retention().auditRecords()));
    accounts = closer.add(new Accounts(folder));
    historian = closer.add(Historian.onSteadyClock(plant, folder));
    Progress progress = historian.progress();
    forwarder = progress == null ? null : new Forwarder(plant, folder, progress, environment);
    if (forwarder != null) {
      closer.addBelowLast(forwarder); // It sends what the historian writes as it stops.
    }

    certificate =
        OwnCertificate.loadOrCreate(folder, plant.name(), Addresses.certified(plant.server()));
    var presented = new AtomicReference<>(certificate);
    var trust = new Trust(folder);
    trust.makeShelves();
    EventBus bus = closer.add(new EventBus());
    bus.add(historian);
    var connector = new Connector(presented::get, trust, environment);
    links = closer.add(new FieldLinks(plant.devices(), connector));

    Engine engine = plant.engine();
    var drift = new Drift(engine);
    alarms = new Alarms(plant, drift, bus);
    Restoration.apply(store, engine, alarms::find).commit();
    followTimeZone();
    folder.noteTimeZone(plant.timeZone());
    loop = closer.add(new ScanLoop(engine, plant.scanMs()));
    var auditEvents = new AuditEvents(plant, bus, certificate.applicationUri());
    commands = closer.add(new CommandPath(loop, store, drift, auditEvents));
    notices = new NoticeRecorder(plant, drift, commands, bus);

    sampler = new Sampler(loop);
    HistoryReader history = closer.add(new HistoryReader(folder));
    var backend =
        new UaServer.Backend(plant, loop, commands, sampler, alarms, bus, historian, history);
    logins = new Logins(accounts, plant.server().anonymous(), commands::note);
    checks =
        plant.server().web() == null ? null : closer.add(new LoopChecks(loop, commands, folder));
    server = closer.add(new UaServer(backend, certificate, trust, logins, Application.version()));
    certificates = new CertificateMonitor(folder, trust, presented, server, links);
    reloader =
        new Reloader(
            plant,
            new Reloader.Parts(
                loop,
                commands,
                store,
                bus,
                alarms,
                historian,
                sampler,
                links,
                server.space(),
                block -> checks != null && checks.isHolding(block)),
            this::reloaded);
  }

  /** The plant as the last reload has left it. */
  Plant plant() {
    return plant;
  }

  private void reloaded(Plant next) {
    plant = next;
    followTimeZone();
    if (forwarder != null) {
      forwarder.reload(next);
    }
  }

  /** Gives the engine the zone's present offset. Once the scan runs, this needs its lock. */
  void followTimeZone() {
    int seconds = plant.timeZone().getRules().getOffset(Instant.now()).getTotalSeconds();
    plant.engine().setUtcOffsetMs(seconds * 1000L);
  }

  /** The work of each scan, in sequence. */
  List<ScanLoop.Stage> scanStages() {
    return List.of(
        links,
        new ClockWatch(commands),
        new StoreWatch(loop.engine().plc(), commands, historian),
        notices,
        alarms,
        historian,
        sampler,
        checks != null ? checks : new ScanLoop.Stage() {},
        commands);
  }

  /** Shows the state of the two databases in the PLC block. */
  private record StoreWatch(Plc plc, CommandPath commands, Historian historian)
      implements ScanLoop.Stage {
    @Override
    public void beforeScan() {
      plc.reportStore(commands.storeError(), historian.dropped());
      plc.reportHistory(historian.error());
    }
  }
}
