package io.pacvar.server.simulation;

import io.pacvar.model.Engine;
import java.util.HashSet;
import java.util.Set;

/** The rules for a device with two endpoints, as the network and a client see them. */
final class EndpointOracle {
  /** How old the server's knowledge of a ServiceLevel may be, if nothing holds it up. */
  private static final int LAG_MS = 2000;

  private final Simulation world;
  private final VirtualTime time;
  private Network.Endpoint inUse;

  /** The endpoint whose program the server has last seen running. */
  private String proven = SimulatedPlant.ENDPOINTS.get(0);

  /** The endpoint that has had the last order, and so may be owed the end of a pulse. */
  private String written = proven;

  private Network.Endpoint last;
  private final Set<String> heard = new HashSet<>();
  private final Set<Double> aliveValues = new HashSet<>();
  private long levelsSetAt = -10_000;

  EndpointOracle(Simulation world) {
    this.world = world;
    time = world.time;
  }

  void levelSet() {
    levelsSetAt = time.now;
  }

  /** A link that starts knows nothing of the endpoints. */
  void started() {
    last = null;
  }

  private Network.Endpoint other(Network.Endpoint endpoint) {
    return world.network.endpoints.get(1 - world.network.endpoints.indexOf(endpoint));
  }

  private boolean levelsAreKnown() {
    return Math.max(levelsSetAt, world.heldUpUntil()) + LAG_MS < time.now;
  }

  void dialled(Network.Endpoint endpoint) {
    if (last != null && last != endpoint) {
      world.judged("switches");
      Violation.require(
          endpoint.serviceLevel > 1 || !levelsAreKnown(), "a switch to an endpoint with no data");
    }
    if (last == null) {
      proven = written = SimulatedPlant.ENDPOINTS.get(0);
    }
    last = endpoint;
  }

  void taken(Network.Endpoint endpoint) {
    Violation.require(inUse == null, "two endpoints are in use");
    inUse = endpoint;
    heard.clear();
    aliveValues.clear();
  }

  /** A switch for a better ServiceLevel is a good reason for an outage. No other is. */
  void left(Network.Endpoint endpoint) {
    inUse = null;
    if (world.script.has(Script.Option.PAIR) && (isOutranked(endpoint) || !levelsAreKnown())) {
      world.excuseOutage();
    }
  }

  private boolean isOutranked(Network.Endpoint endpoint) {
    return endpoint.serviceLevel < 200 && other(endpoint).serviceLevel >= 200;
  }

  void heard(Plc.Node node, double value) {
    heard.add(node.name);
    if (node.name.equals("ALIVE") && aliveValues.size() < 2) {
      aliveValues.add(value);
    }
    if (last != null && (aliveValues.size() > 1 || !world.script.has(Script.Option.ALIVE))) {
      proven = last.url;
    }
  }

  void sent(Network.Endpoint endpoint, Plc.Node node) {
    Violation.require(endpoint == inUse, "a write to the endpoint that is not in use");
    if (!endpoint.url.equals(proven) && !endpoint.url.equals(written)) {
      Violation.require(
          node.name.equals("BEAT") && world.script.echoes() && heard.contains("BEAT"),
          "a write to a new endpoint before its values and its alive node were seen",
          node.name);
    } else if (!node.name.equals("BEAT")) {
      written = endpoint.url;
    }
  }

  /** An endpoint has been lost for some seconds in which nothing else went wrong. */
  void lostForLong(Network.Endpoint lost) {
    Network.Endpoint other = other(lost);
    if (levelsAreKnown() && other.serviceLevel > 1) {
      world.judged("takeovers");
      Violation.require(inUse == other, "the other endpoint has not taken over");
      requireShown();
    }
  }

  /** The levels have stood for some seconds, long after the last fault of any kind. */
  void levelsStood() {
    if (levelsSetAt + 5000 < time.now) {
      world.judged("levels");
      Violation.require(inUse != null && !isOutranked(inUse), "the better endpoint is not in use");
    }
  }

  /** The faults have ended, and the server has had time. */
  void settled() {
    if (world.heldUpUntil() + 10_000 < time.now) {
      Violation.require(inUse != null, "no endpoint is in use");
      requireShown();
    }
  }

  private void requireShown() {
    Engine.Target shown = world.server.engine.target("Devices.plc.Endpoint");
    Violation.require(
        shown.field().getText(shown.block()).equals(inUse.url)
            && world.server.read("Devices.plc.Connected")[0] == 1,
        "the device is not shown as connected to the endpoint in use");
  }
}
