package io.pacvar.server.testing;

import java.util.List;

/** A device with the nodes AI and AO (Int16), REAL (Float), DI and DO (Boolean) and TEXT. */
public interface FieldDevice extends AutoCloseable {
  String NAMESPACE = "urn:test:device";

  /** A plant on such a device. The arguments go into the device and the variables AO and DO. */
  static String plant(String url, String deviceKeys, String outputKeys) {
    return Served.OPEN
        + """
        devices: [{name: rio, endpoint: "%1$s", security: None%2$s}]
        channels:
          - {type: AI, id: 1, device: rio, node: "nsu=%4$s;s=AI"}
          - {type: AI, id: 2, device: rio, node: "nsu=%4$s;s=REAL", signal: engineering}
          - {type: DI, id: 1, device: rio, node: "nsu=%4$s;s=DI"}
          - {type: DI, id: 2, device: rio, node: "nsu=%4$s;s=AI", bit: 1}
          - {type: AO, id: 1, device: rio, node: "nsu=%4$s;s=AO"}
          - {type: AO, id: 2}
          - {type: DO, id: 1, device: rio, node: "nsu=%4$s;s=DO"}
        variables:
          - {name: AI, type: AI, id: 1, CHID: 1, HISP: 80}
          - {name: REAL, type: AI, id: 2, CHID: 2}
          - {name: DI, type: DI, id: 3, CHID: 1, CLSID: 0x1011}
          - {name: BIT, type: DI, id: 4, CHID: 2}
          - {name: AO, type: AO, id: 5, CHID: 1%3$s}
          - {name: DO, type: DO, id: 6, CHID: 1}
        """
            .formatted(url, deviceKeys, outputKeys, NAMESPACE);
  }

  String url();

  void set(String node, double value);

  void setBad(String node);

  /** While locked, the device refuses writes. */
  void lock(boolean locked);

  /** The writes that the device has taken, as in AO=13824. */
  List<String> writes();

  @Override
  void close();
}
