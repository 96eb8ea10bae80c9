package io.pacvar.server.events;

import io.pacvar.model.Role;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.jspecify.annotations.Nullable;

/** Something that happened, as a set of named fields. Immutable. */
public interface Event {
  NodeId type();

  /** The area whose notifiers report it ("" for Plant itself); null for the Server object alone. */
  @Nullable String area();

  /** The field at a browse path such as ActiveState/Id; null if the event has none. */
  @Nullable Object field(String path);

  default NodeId conditionId() {
    return NodeId.NULL_VALUE;
  }

  /** The least role that may see it. */
  default Role audience() {
    return Role.OBSERVER;
  }

  /** Whether a notifier reports an area's events. A null notifier is the Server object. */
  static boolean reaches(@Nullable String area, @Nullable String notifier) {
    return notifier == null
        || (area != null
            && (notifier.isEmpty()
                || (area.startsWith(notifier)
                    && (area.length() == notifier.length()
                        || area.charAt(notifier.length()) == '/'))));
  }
}
