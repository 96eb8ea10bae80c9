package io.pacvar.server.field;

import static java.util.Objects.requireNonNull;

import io.pacvar.model.Device;
import io.pacvar.model.Scan;
import io.pacvar.server.Threads;
import io.pacvar.server.internal.ServerClock;
import io.pacvar.server.internal.link.DeviceLink;
import io.pacvar.server.internal.link.Driver;
import io.pacvar.server.internal.modbus.ModbusLoop;
import io.pacvar.server.plant.DeviceSettings;
import io.pacvar.server.runtime.ScanLoop;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The links to all devices, as one stage of the scan. */
public final class FieldLinks implements ScanLoop.Stage, AutoCloseable {
  /** The links that a reload has ended and begun. */
  public static final class Handover {
    private final List<DeviceLink> ended;
    private final List<DeviceLink> begun = new ArrayList<>();

    private Handover(List<DeviceLink> ended) {
      this.ended = ended;
    }

    /** The old go first, since a device may have room for only one session. This waits for them. */
    public void finish() {
      ended.forEach(DeviceLink::stop);
      ended.forEach(link -> link.drivers().forEach(Driver::close));
      begun.forEach(DeviceLink::start);
    }
  }

  private final Consumer<DeviceSettings> secrets;
  private final Function<DeviceSettings, Driver> drivers;
  private final ServerClock clock;
  private final ExecutorService logWriter;
  private final ModbusLoop modbus = new ModbusLoop();
  private volatile DeviceLink[] links;
  private int periodMs;

  public FieldLinks(List<DeviceSettings> devices, Connector connector) {
    this(
        devices,
        connector::requireSecret,
        device -> new UaDriver(device, connector),
        ServerClock.SYSTEM,
        Executors.newSingleThreadExecutor(Threads.named("link-log")));
  }

  /** {@code drivers} makes those of the devices that do not speak Modbus. */
  FieldLinks(
      List<DeviceSettings> devices,
      Consumer<DeviceSettings> secrets,
      Function<DeviceSettings, Driver> drivers,
      ServerClock clock,
      ExecutorService logWriter) {
    this.secrets = secrets;
    this.drivers = drivers;
    this.clock = clock;
    this.logWriter = logWriter;
    requireSecrets(devices);
    links = devices.stream().map(this::link).toArray(DeviceLink[]::new);
  }

  private DeviceLink link(DeviceSettings device) {
    return new DeviceLink(
        device,
        endpoint ->
            endpoint.link().modbus() == null ? drivers.apply(endpoint) : modbus.driver(endpoint),
        clock,
        line -> {
          if (!logWriter.isShutdown()) {
            logWriter.execute(line);
          }
        });
  }

  public final void requireSecrets(List<DeviceSettings> devices) {
    devices.forEach(secrets);
  }

  /**
   * Follows a reload that the engine has just taken, on the scan thread.
   *
   * @param rewired the wires to add to each device that stays and has lost or gained any
   */
  public Handover reload(
      List<DeviceSettings> devices, Map<Device, List<DeviceSettings.Wire>> rewired) {
    Map<Device, DeviceLink> running =
        Stream.of(links).collect(Collectors.toMap(DeviceLink::device, link -> link));
    rewired.forEach((device, added) -> requireNonNull(running.get(device)).rewire(added));
    var handover =
        new Handover(Stream.of(links).filter(link -> link.device().isRetired()).toList());
    for (DeviceSettings device : devices) {
      if (!running.containsKey(device.device())) {
        DeviceLink link = link(device);
        running.put(device.device(), link);
        handover.begun.add(link);
      }
    }
    links = devices.stream().map(device -> running.get(device.device())).toArray(DeviceLink[]::new);
    return handover;
  }

  public void start() {
    Stream.of(links).forEach(DeviceLink::start);
  }

  @Override
  public void runsEvery(int ms) {
    periodMs = ms;
  }

  @Override
  public void beforeScan() {
    for (DeviceLink link : links) {
      link.beforeScan(periodMs);
    }
  }

  @Override
  public void afterScan(Scan scan) {
    for (DeviceLink link : links) {
      link.afterScan(scan.now());
    }
  }

  /** Sends what the scan has asked for, and disconnects. Nothing else is written. */
  @Override
  public void close() {
    Stream.of(links).forEach(DeviceLink::stop);
    Stream.of(links).forEach(link -> link.drivers().forEach(Driver::close));
    modbus.close();
    logWriter.shutdown();
  }

  /** How the link to each device has had to adapt, by the device's name. */
  public Map<String, List<String>> notes() {
    return Stream.of(links)
        .collect(Collectors.toMap(link -> link.device().label(), DeviceLink::notes));
  }

  /** Drops the links to devices that are no longer trusted. */
  public void review() {
    for (DeviceLink link : links) {
      uaDrivers(link).forEach(UaDriver::review);
    }
  }

  /** The certificate of each device that has shown one, by the device's name. */
  public Map<String, X509Certificate> certificates() {
    var all = new LinkedHashMap<String, X509Certificate>();
    for (DeviceLink link : links) {
      for (UaDriver driver : uaDrivers(link).toList()) {
        X509Certificate shown = driver.certificate();
        String name = link.device().label();
        if (shown != null && !shown.equals(all.get(name))) {
          all.put(all.containsKey(name) ? name + " at " + driver.url() : name, shown);
        }
      }
    }
    return all;
  }

  private static Stream<UaDriver> uaDrivers(DeviceLink link) {
    return link.drivers().stream().filter(UaDriver.class::isInstance).map(UaDriver.class::cast);
  }
}
