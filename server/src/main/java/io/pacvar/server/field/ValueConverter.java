package io.pacvar.server.field;

import static java.util.Objects.requireNonNull;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ulong;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;

import io.pacvar.model.Status;
import io.pacvar.server.Texts;
import io.pacvar.server.internal.FaultValues;
import io.pacvar.server.internal.link.Heartbeat;
import io.pacvar.server.internal.link.Reading;
import io.pacvar.server.plant.DeviceSettings;
import io.pacvar.server.plant.Part;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.OpcUaDataType;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UByte;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UShort;
import org.jspecify.annotations.Nullable;

/** Converts between what a device's node holds and what a channel holds. */
final class ValueConverter {

  // The bits of an access level.
  static final int READ = 1;
  static final int WRITE = 2;

  private ValueConverter() {}

  /** What a channel takes from its part of a sample that is not bad. */
  static Reading read(@Nullable Object held, DataValue sample, DeviceSettings.Wire wire)
      throws UnusableValue {
    double value = number(held, wire);
    String failure =
        wire.faultValues().isEmpty() ? "" : failure(requireNonNull(held), wire.faultValues());
    if (!failure.isEmpty()) {
      return Reading.failed(Status.SENSOR_FAILURE, failure).at(time(sample));
    }
    boolean overridden =
        (sample.statusCode().value() & 0xFFFF0000L) == StatusCodes.Good_LocalOverride;
    return Reading.of(
        value, overridden ? Status.LOCAL_OVERRIDE : code(sample.statusCode()), time(sample));
  }

  private static String failure(Object held, FaultValues faults) throws UnusableValue {
    if (!(held instanceof Number number)) {
      throw new UnusableValue(
          "a Boolean has no faultMask or badValues; remove them, or give a faultNode");
    }
    boolean isFloat = width(number) == 0;
    int width = !isFloat ? width(number) : number instanceof Float ? Float.SIZE : Double.SIZE;
    String misfit = faults.misfit(width, isFloat);
    if (!misfit.isEmpty()) {
      throw new UnusableValue(misfit);
    }
    long bits =
        !isFloat
            ? number.longValue()
            : number instanceof Float single
                ? Float.floatToRawIntBits(single)
                : Double.doubleToRawLongBits(number.doubleValue());
    return faults.failure(bits, width, isFloat);
  }

  /** A sample's source timestamp; 0 for none. */
  static long time(DataValue sample) {
    DateTime time = sample.sourceTime();
    return time == null ? 0 : Math.max(0, time.getUtcTime());
  }

  /** A part's value as its channel holds it. */
  static double number(@Nullable Object held, DeviceSettings.Wire wire) throws UnusableValue {
    int width = width(held);
    Part.As as = as(wire, width);
    double value;
    if (wire.bit() >= 0) {
      value = (double) (word(held, wire.bit()) >> wire.bit() & 1);
    } else if (held instanceof Number number) {
      value = as == null ? number.doubleValue() : (double) as.read(number.longValue());
    } else if (held instanceof Boolean on) {
      value = on ? 1 : 0;
    } else {
      throw NodeValue.notANumber(held);
    }
    return wire.channel().kind().isAnalog() || !Double.isFinite(value) ? value : value != 0 ? 1 : 0;
  }

  private static long word(@Nullable Object held, int bit) throws UnusableValue {
    if (held instanceof Number number && bit < width(number)) {
      return number.longValue();
    }
    throw held instanceof Number || held instanceof Boolean
        ? new UnusableValue(
            "the node holds a "
                + held.getClass().getSimpleName()
                + ", which has no bit "
                + bit
                + "; correct or remove 'bit'")
        : NodeValue.notANumber(held);
  }

  /** Bits that are read as a type of another size would give a wrong number that looks right. */
  private static Part.@Nullable As as(DeviceSettings.Wire wire, int width) throws UnusableValue {
    Part.As as = wire.part().as();
    if (as != null && width >= 0 && as.bits() != width) {
      throw new UnusableValue(
          "'as: "
              + as.label()
              + "' needs an integer of "
              + as.bits()
              + " bits, and the node holds "
              + (width == 0 ? "no integer" : "one of " + width)
              + "; correct or remove 'as'");
    }
    return as;
  }

  /** A device's bad status for a node. */
  static Reading refusedBy(StatusCode status) {
    if (isUnknownNode(status)) {
      return Reading.failed(
          Status.CONFIGURATION_ERROR,
          "the device has no such variable ("
              + name(status)
              + "); check the NodeId, which 'pacvar discover' lists");
    }
    String remedy =
        isUnreadable(status)
            ? "allow reading on the device, or if the node is write-only make the channel an output"
            : status.value() == StatusCodes.Bad_ResponseTooLarge
                ? "the value is larger than the device's messages, so split it or wire nodes inside it"
                : "check the signal on the device";
    return Reading.failed(code(status), "the device reports " + name(status) + "; " + remedy);
  }

  static boolean isUnreadable(StatusCode status) {
    return status.value() == StatusCodes.Bad_NotReadable
        || status.value() == StatusCodes.Bad_UserAccessDenied;
  }

  static Reading sharedWith(DeviceSettings.Wire rival) {
    return Reading.failed(
        Status.CONFIGURATION_ERROR,
        rival.name()
            + " writes this node too, as "
            + rival.place()
            + "; give each output its own node, element, member or bit");
  }

  static Reading unknownNamespace(List<String> known) {
    return Reading.failed(
        Status.CONFIGURATION_ERROR,
        "the device has no such namespace; check the URI against "
            + Texts.printable(Texts.shorten(known.toString(), 400)));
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

  /** The bits of an integer; 0 for another number or a Boolean; -1 for anything else. */
  private static int width(@Nullable Object held) {
    if (held instanceof Float || held instanceof Double || held instanceof Boolean) {
      return 0;
    }
    if (held instanceof Byte || held instanceof UByte) {
      return 8;
    }
    if (held instanceof Short || held instanceof UShort) {
      return 16;
    }
    if (held instanceof Integer || held instanceof UInteger) {
      return 32;
    }
    return held instanceof Number ? 64 : -1;
  }

  /** A zero of a Boolean or numeric type; null for any other. */
  static @Nullable Object zero(Layout layout) {
    return layout instanceof Layout.Plain plain ? write(0, plain.type()) : null;
  }

  /** The value that makes a part hold a channel's value, in the type of its present one. */
  static Object replace(@Nullable Object present, double given, DeviceSettings.Wire wire)
      throws UnusableValue {
    number(present, wire);
    // The heartbeat counts within what its node holds, which makes a toggle of a bit.
    double value =
        !wire.isHeartbeat()
            ? given
            : given
                % (present instanceof Boolean || wire.bit() >= 0
                    ? 2
                    : width(present) == Byte.SIZE ? 128 : Heartbeat.CYCLE);
    OpcUaDataType type = new Variant(present).getDataType().orElseThrow();
    Part.As as = wire.part().as();
    Object next;
    if (wire.bit() >= 0) {
      long mask = 1L << wire.bit();
      next = ofBits(value != 0 ? word(present, 0) | mask : word(present, 0) & ~mask, type);
    } else if (as != null) {
      long whole = Math.round(value);
      next = as.read(whole) == whole ? ofBits(whole, type) : null;
    } else {
      next = write(value, type);
    }
    if (next == null) {
      throw new UnusableValue(
          "the node's type, "
              + (as == null ? type : as.label())
              + ", cannot hold the value; narrow the raw range, or with 'signal: engineering' LOENG and HIENG");
    }
    return next;
  }

  private static Object ofBits(long bits, OpcUaDataType type) {
    return switch (type) {
      case SByte -> (Object) (byte) bits;
      case Int16 -> (Object) (short) bits;
      case Int32 -> (Object) (int) bits;
      case Byte -> ubyte((byte) bits);
      case UInt16 -> ushort((short) bits);
      case UInt32 -> uint((int) bits);
      case UInt64 -> ulong(bits);
      default -> (Object) bits;
    };
  }

  /** The value in a node's own type; null if that type cannot hold it. */
  private static @Nullable Object write(double value, OpcUaDataType type) {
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

  /** Whether an access level has a bit. A device that does not say is taken to allow it. */
  static boolean allows(DataValue accessLevel, int bit) {
    return !(accessLevel.value().value() instanceof Number level) || (level.intValue() & bit) != 0;
  }
}
