package io.pacvar.server.simulation;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * The plant file. Each output has a role, such as VALVE, whatever a reload calls it, and two nodes.
 *
 * @param edits the roles that an edit has been applied to an odd number of times, as "VALVE 2"
 */
record SimulatedPlant(Script script, Set<String> edits) {
  static final List<String> INPUTS = List.of("COUNTER", "SWITCH", "LEVEL");
  static final List<String> OUTPUTS = List.of("VALVE", "SPEED", "PUMP", "START");
  static final List<String> ENDPOINTS = List.of("opc.tcp://127.0.0.1:1", "opc.tcp://127.0.0.1:2");
  static final int RENAME = 0;
  static final int NEW_ID = 1;
  static final int NEW_CHANNEL = 2;
  static final int REWIRE = 3;
  static final int RETIME = 4;
  static final int RETIME_DEVICE = 5;
  static final int EDITS = 6;
  static final int SCAN_MS = 50;
  static final int TIMEOUT_MS = 4000;
  static final int ALIVE_MS = 3000;
  static final int RAMP = 20;
  static final int OUTMAX = 80;
  static final int PULSE_MS = 500;

  static boolean isAnalog(String role) {
    return role.startsWith("VALVE") || role.startsWith("SPEED");
  }

  /** How long an input must be off normal to count or to alarm. */
  static int needMs(String input) {
    return input.equals("COUNTER") ? 100 : input.equals("SWITCH") ? 200 : 1500;
  }

  SimulatedPlant edit(String role, int edit) {
    var next = new TreeSet<>(edits);
    String key = (edit == RETIME_DEVICE ? "" : role) + " " + edit;
    if (!next.remove(key)) {
      next.add(key);
    }
    return new SimulatedPlant(script, next);
  }

  private boolean has(String role, int edit) {
    return edits.contains(role + " " + edit);
  }

  String name(String role) {
    return has(role, RENAME) ? role + "_NEW" : role;
  }

  String node(String role) {
    return role + (has(role, REWIRE) ? "2" : "1");
  }

  private int chid(String role) {
    return 1 + OUTPUTS.indexOf(role) + (has(role, NEW_CHANNEL) ? 10 : 0);
  }

  String channel(String role) {
    return (isAnalog(role) ? "CHAO." : "CHDO.") + chid(role);
  }

  String text() {
    var channels = new StringBuilder();
    var variables = new StringBuilder();
    for (String role : OUTPUTS) {
      String type = isAnalog(role) ? "AO" : "DO";
      boolean retimed = has(role, RETIME);
      channels.append(
          "  - {type: %s, id: %d, device: plc, node: s=%s%s}\n"
              .formatted(type, chid(role), node(role), isAnalog(role) ? ", rawMax: 10000" : ""));
      variables.append(
          "  - {name: %s, type: %s, id: %d, CHID: %d, %s}\n"
              .formatted(
                  name(role),
                  type,
                  10 + OUTPUTS.indexOf(role) + (has(role, NEW_ID) ? 10 : 0),
                  chid(role),
                  switch (role) {
                    case "VALVE" -> "RAMP: " + (retimed ? RAMP - 1 : RAMP);
                    case "START" -> "T_PULSE: " + (retimed ? PULSE_MS - 100 : PULSE_MS);
                    case "SPEED" -> "OUTMAX: " + (retimed ? OUTMAX + 1 : OUTMAX);
                    default -> "QALENBL: " + retimed;
                  }));
    }
    return """
        scanMs: %d
        outputs: {onStart: %s, %s}
        devices: [{name: plc, endpoint: %s, security: None, connectTimeoutMs: %d%s%s}]
        channels:
          - {type: DI, id: 1, device: plc, node: s=COUNTER}
          - {type: DI, id: 2, device: plc, node: s=SWITCH}
          - {type: DI, id: 3, device: plc, node: s=PROBE, faultNode: s=PROBE_FAULT}
          - {type: AI, id: 1, device: plc, node: s=LEVEL, signal: engineering}
          - {type: AI, id: 2, device: plc, node: s=FLOW, signal: engineering}
          - {type: AI, id: 3, device: plc, node: s=RETURN, signal: engineering}
        %svariables:
          - {name: RETURN, type: AI, id: 6, CHID: 3}
          - {name: COUNTER, type: DI, id: 1, CHID: 1, CLSID: 0x1011, T_FLTSP: 100}
          - {name: SWITCH, type: DI, id: 2, CHID: 2, ISALM: true, T_FLTSP: 200}
          - {name: PROBE, type: DI, id: 5, CHID: 3, ISALM: true, T_FLTSP: 0}
          - {name: LEVEL, type: AI, id: 3, CHID: 1, HIHISP: 80, T_DEAHH: 15}
          - {name: FLOW, type: AI, id: 4, CHID: 2, AFRZENBL: true, T_AFRZ: 2, DEASP_AFRZ: 0, TOTALON: true, totalPer: s}
        %s"""
        .formatted(
            SCAN_MS,
            script.has(Script.Option.RETAIN) ? "retain" : "adopt",
            script.has(Script.Option.REWRITE)
                ? "onReconnect: rewrite"
                : "onReconnect: adopt, onChange: adopt, commandTtlMs: 10000",
            ENDPOINTS.subList(0, script.has(Script.Option.PAIR) ? 2 : 1).stream()
                .map(url -> '"' + url + '"')
                .toList(),
            has("", RETIME_DEVICE) ? 20_000 : 30_000,
            script.has(Script.Option.ALIVE)
                ? ", alive: {node: s=ALIVE, timeoutMs: "
                    + ALIVE_MS
                    + ", echo: "
                    + script.echoes()
                    + "}"
                : "",
            script.has(Script.Option.WATCHDOG) ? ", heartbeat: {node: s=BEAT}" : "",
            channels,
            variables + FormulaOracle.variables(name("VALVE")));
  }
}
