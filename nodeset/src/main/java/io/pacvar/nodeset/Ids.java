package io.pacvar.nodeset;

import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;

/** The namespaces of a running server. Their indexes never change. */
public final class Ids {
  public static final String TYPES_URI = "urn:pacvar:types";
  public static final String PLANT_URI = "urn:pacvar:plant";
  public static final int TYPES = 2;
  public static final int PLANT = 3;

  private Ids() {}

  public static NodeId type(String name) {
    return new NodeId(TYPES, name);
  }

  public static NodeId plant(String name) {
    return new NodeId(PLANT, name);
  }
}
