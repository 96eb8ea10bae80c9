package io.pacvar.server.field;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ulong;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;

import io.pacvar.model.FieldType;
import io.pacvar.model.Status;
import io.pacvar.server.Texts;
import io.pacvar.server.plant.DeviceSettings;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.OpcUaDataType;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.UaServiceFaultException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UByte;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UShort;
import org.jspecify.annotations.Nullable;

/** Converts between what a device's node holds and what a channel holds. */
final class Signals {
  /** A node's value as a channel takes it, or with a bad status why it cannot. */
  record Reading(double value, int status, long time, String problem) {
    static Reading failed(long status, String problem) {
      return new Reading(0, (int) status, 0, problem);
    }
  }

  private Signals() {}

  static Reading read(DataValue sample, DeviceSettings.Wire wire) {
    if (sample.statusCode().isBad()) {
      return refusedBy(sample.statusCode());
    }
    Object held = sample.value().value();
    int bit = wire.bit();
    double value;
    if (held instanceof Boolean on && bit < 0) {
      value = on ? 1 : 0;
    } else if (held instanceof Number number && bit < width(number)) {
      value = bit < 0 ? number.doubleValue() : (double) (number.longValue() >> bit & 1);
    } else if (held == null) {
      return Reading.failed(Status.DEVICE_FAILURE, "the node has no value");
    } else {
      String needed = bit < 0 ? "a number or a Boolean" : "an integer with a bit " + bit;
      return Reading.failed(
          Status.CONFIGURATION_ERROR,
          "the node holds a " + held.getClass().getSimpleName() + "; the channel needs " + needed);
    }
    if (!FieldType.DOUBLE.fits(value)) {
      return Reading.failed(
          Status.SENSOR_FAILURE,
          "the node's value is "
              + (Double.isFinite(value) ? "beyond the range of a Float" : value));
    }
    DateTime time = sample.sourceTime();
    return new Reading(
        wire.channel().kind().isAnalog() ? value : value != 0 ? 1 : 0,
        code(sample.statusCode()),
        time == null ? 0 : Math.max(0, time.getUtcTime()),
        "");
  }

  /** A device's bad status for a node. */
  static Reading refusedBy(StatusCode status) {
    return isUnknownNode(status)
        ? Reading.failed(
            Status.CONFIGURATION_ERROR,
            "the device has no such variable (" + name(status) + "); check the NodeId")
        : Reading.failed(code(status), "the device reports " + name(status));
  }

  static Reading sharedWith(DeviceSettings.Wire rival) {
    return Reading.failed(
        Status.CONFIGURATION_ERROR,
        rival.channel().name()
            + " writes this node too, as "
            + rival.node()
            + "; give each output its own");
  }

  static Reading unknownNamespace() {
    return Reading.failed(
        Status.CONFIGURATION_ERROR, "the device has no such namespace; check the URI");
  }

  static boolean isUnknownNode(StatusCode status) {
    long code = status.value();
    return code == StatusCodes.Bad_NodeIdUnknown
        || code == StatusCodes.Bad_NodeIdInvalid
        || code == StatusCodes.Bad_AttributeIdInvalid;
  }

  /** A status without its info bits, and any good one as plain Good. */
  static int code(StatusCode status) {
    return status.isGood() ? Status.GOOD : (int) status.value() & 0xFFFF0000;
  }

  static String name(StatusCode status) {
    return StatusCodes.lookup(status.value() & 0xFFFF0000L)
        .map(known -> known[0])
        .orElseGet(() -> String.format("0x%08X", status.value()));
  }

  /** Why a request failed, in a few words. */
  static String describe(Exception failure) {
    boolean fault = failure instanceof UaServiceFaultException;
    String text =
        fault
            ? "the device answers " + name(((UaException) failure).getStatusCode())
            : Texts.cause(failure);

    if (text.contains("Connection refused") || text.contains("timed out")) {
      text += " (check the address, and that the device's OPC UA server is running)";
    }
    return Texts.shorten(text, 600);
  }

  private static int width(Number number) {
    if (number instanceof Float || number instanceof Double) {
      return 0;
    }
    if (number instanceof Byte || number instanceof UByte) {
      return 8;
    }
    if (number instanceof Short || number instanceof UShort) {
      return 16;
    }
    return number instanceof Integer || number instanceof UInteger ? 32 : 64;
  }

  /** The value in a node's own type; null if that type cannot hold it. */
  static @Nullable Object write(double value, OpcUaDataType type) {
    long whole = Math.round(value);
    return switch (type) {
      case Boolean -> value != 0;
      case Float -> (float) value;
      case Double -> value;
      case SByte -> whole == (byte) whole ? Byte.valueOf((byte) whole) : null;
      case Int16 -> whole == (short) whole ? Short.valueOf((short) whole) : null;
      case Int32 -> whole == (int) whole ? Integer.valueOf((int) whole) : null;
      case Int64 -> Math.abs(value) < 0x1p63 ? Long.valueOf(whole) : null;
      case Byte -> whole >>> 8 == 0 ? ubyte(whole) : null;
      case UInt16 -> whole >>> 16 == 0 ? ushort((int) whole) : null;
      case UInt32 -> whole >>> 32 == 0 ? uint(whole) : null;
      case UInt64 -> whole >= 0 && value < 0x1p63 ? ulong(whole) : null;
      default -> null;
    };
  }

  /** The built-in Boolean or numeric type that a DataType attribute names, if any. */
  static @Nullable OpcUaDataType scalarType(DataValue dataType) {
    return Stream.of(OpcUaDataType.values())
        .filter(
            type ->
                type.getTypeId() <= OpcUaDataType.Double.getTypeId()
                    && type.getNodeId().equals(dataType.value().value()))
        .findFirst()
        .orElse(null);
  }
}
