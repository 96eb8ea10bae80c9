package io.pacvar.server.plant;

import io.pacvar.model.Bank;
import io.pacvar.server.Texts;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExpandedNodeId;
import org.jspecify.annotations.Nullable;

/** The rules for names that become parts of NodeIds. */
public final class Names {
  public static final int MAX_AREA_DEPTH = 8;
  static final int MAX_LENGTH = 128;
  private static final Set<String> RESERVED =
      Stream.concat(
              Stream.of(
                  "Plant",
                  "Channels",
                  "Devices",
                  "Buffers",
                  "PLC",
                  "VARBUF",
                  "VARBUFIN",
                  "VARBUFOUT",
                  "CHBUF"),
              Stream.of(Bank.values()).map(bank -> "CH" + bank))
          .collect(Collectors.toUnmodifiableSet());

  private Names() {}

  public static boolean isReserved(String name) {
    return RESERVED.contains(name);
  }

  /** Why a variable or a device cannot have this name; null if it can. */
  static @Nullable String problem(String name) {
    if (name.length() > MAX_LENGTH) {
      return "longer than " + MAX_LENGTH + " characters; shorten it";
    }
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c == '.'
          || c == '/'
          || Character.isISOControl(c)
          || Character.getType(c) == Character.FORMAT) {
        return Texts.quote(name)
            + " has a dot, a slash or an invisible character, which NodeIds cannot take; use _ instead";
      }
    }
    return null;
  }

  /** Whether text is a NodeId, with a namespace index or URI. */
  public static boolean isNodeId(String text) {
    if (text.length() < 3 || (text.endsWith("=") && !text.contains("b="))) {
      return false;
    }
    try {
      return !text.startsWith("sv") && !ExpandedNodeId.parse(text).isNull();
    } catch (RuntimeException e) {
      return false;
    }
  }
}
