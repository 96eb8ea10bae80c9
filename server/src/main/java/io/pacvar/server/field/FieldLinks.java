package io.pacvar.server.field;

import static java.util.Objects.requireNonNull;

import io.pacvar.model.Device;
import io.pacvar.model.Scan;
import io.pacvar.server.plant.DeviceSettings;
import io.pacvar.server.runtime.ScanLoop;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
      ended.forEach(DeviceLink::awaitStop);
      begun.forEach(DeviceLink::start);
    }
  }

  private final Connector connector;

  private volatile DeviceLink[] links;

  public FieldLinks(List<DeviceSettings> devices, Connector connector) {
    this.connector = connector;
    requireSecrets(devices);
    links =
        devices.stream()
            .map(device -> new DeviceLink(device, connector))
            .toArray(DeviceLink[]::new);
  }

  public final void requireSecrets(List<DeviceSettings> devices) {
    devices.forEach(connector::requireSecret);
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
        var link = new DeviceLink(device, connector);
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
  public void beforeScan() {
    for (DeviceLink link : links) {
      link.deliver();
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
    Stream.of(links).forEach(DeviceLink::awaitStop);
  }

  /** How the link to each device has had to adapt, by the device's name. */
  public Map<String, List<String>> notes() {
    return Stream.of(links).collect(Collectors.toMap(DeviceLink::name, DeviceLink::notes));
  }

  /** Drops the links to devices that are no longer trusted. */
  public void review() {
    Stream.of(links).forEach(DeviceLink::review);
  }

  /** The certificate of each device that has shown one, by the device's name. */
  public Map<String, X509Certificate> certificates() {
    var all = new LinkedHashMap<String, X509Certificate>();
    Stream.of(links)
        .forEach(
            link ->
                Optional.ofNullable(link.certificate())
                    .ifPresent(certificate -> all.put(link.name(), certificate)));
    return all;
  }
}
