package io.pacvar.server.field;

import io.pacvar.model.Scan;
import io.pacvar.server.plant.DeviceSettings;
import io.pacvar.server.runtime.ScanLoop;
import java.security.cert.X509Certificate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The links to all devices, as one stage of the scan. */
public final class FieldLinks implements ScanLoop.Stage, AutoCloseable {
  private final DeviceLink[] links;

  public FieldLinks(List<DeviceSettings> devices, Connector connector) {
    devices.forEach(connector::requireSecret);
    links =
        devices.stream()
            .map(device -> new DeviceLink(device, connector))
            .toArray(DeviceLink[]::new);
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
