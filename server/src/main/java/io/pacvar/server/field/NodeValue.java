package io.pacvar.server.field;

import static java.util.Objects.requireNonNullElse;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.pacvar.model.Status;
import io.pacvar.server.Texts;
import io.pacvar.server.plant.Part;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.milo.opcua.stack.core.encoding.binary.OpcUaBinaryEncoder;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.Matrix;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UByte;
import org.jspecify.annotations.Nullable;

/** One value of a node, opened so that its elements and members can be read or replaced. */
final class NodeValue {
  /** The fields of a structure, in order. */
  record Members(Map<String, Object> byName) {}

  /** The items of an array or a matrix, the last index running fastest. */
  record Elements(List<Integer> dimensions, List<?> items) {
    int position(List<Integer> index) throws UnusableValue {
      int position = 0;
      for (int i = 0; i < Math.max(index.size(), dimensions.size()); i++) {
        if (index.size() != dimensions.size() || index.get(i) >= dimensions.get(i)) {
          throw new UnusableValue(
              items.isEmpty()
                  ? "the array is empty; check it on the device"
                  : "the array has no element "
                      + Part.indexText(index)
                      + "; give an index from "
                      + Part.indexText(Collections.nCopies(dimensions.size(), 0))
                      + " to "
                      + Part.indexText(index(items.size() - 1)));
        }
        position = position * dimensions.get(i) + index.get(i);
      }
      return position;
    }

    List<Integer> index(int position) {
      var index = new ArrayDeque<Integer>();
      for (int i = dimensions.size() - 1, rest = position; i >= 0; rest /= dimensions.get(i--)) {
        index.addFirst(rest % dimensions.get(i));
      }
      return List.copyOf(index);
    }
  }

  /** Makes a part's new value from its present one. */
  interface Change {
    Object of(@Nullable Object present) throws UnusableValue;
  }

  private final @Nullable Object value;
  private final Layout layout;

  /** Each array and structure is opened once, however many channels are on it. */
  private @Nullable IdentityHashMap<Object, Object> opened;

  private @Nullable UnusableValue undecodable;

  NodeValue(@Nullable Object value, Layout layout) {
    this.value = value;
    this.layout = layout;
  }

  static boolean hasParts(@Nullable Object value) {
    return isArray(value) || value instanceof ExtensionObject;
  }

  static boolean isArray(@Nullable Object value) {
    return value instanceof Object[] || value instanceof Matrix || value instanceof ByteString;
  }

  /** Whether a structure has failed to match the layout, which may then be out of date. */
  boolean isUndecodable() {
    return undecodable != null;
  }

  /** What is at a path: {@link Members}, {@link Elements}, or a single value. */
  @Nullable Object get(List<Part.Step> path) throws UnusableValue {
    Object found = locate(value, path);
    return found instanceof StructureDecoder.Cell cell ? cell.value() : found;
  }

  private @Nullable Object locate(@Nullable Object start, List<Part.Step> path)
      throws UnusableValue {
    Object at = open(start);
    for (int i = 0; i < path.size(); i++) {
      at = open(step(at, path.get(i)));
    }
    return at;
  }

  private static @Nullable Object step(@Nullable Object at, Part.Step step) throws UnusableValue {
    if (at instanceof Elements array && step instanceof Part.Element element) {
      return array.items().get(array.position(element.index()));
    }
    if (at instanceof Members structure && step instanceof Part.Member member) {
      Object found = structure.byName().get(member.name());
      if (found == null) {
        throw new UnusableValue(
            "the structure has no member "
                + Texts.quote(member.name())
                + Texts.nearest(member.name(), structure.byName().keySet())
                    .map(near -> "; did you mean " + near + "?")
                    .orElse("; use one of " + names(structure)));
      }
      return found;
    }
    Object held = at instanceof StructureDecoder.Cell cell ? cell.value() : at;
    throw held == null || held instanceof Members || held instanceof Elements
        ? notANumber(held)
        : new UnusableValue(
            "a single "
                + held.getClass().getSimpleName()
                + " has no "
                + (step instanceof Part.Member ? "member " : "element ")
                + Part.text(List.of(step))
                + "; remove that from 'index' or 'member'");
  }

  /** The complaint about something that is where a number or a Boolean should be. */
  static UnusableValue notANumber(@Nullable Object found) {
    if (found == null) {
      return new UnusableValue(
          Status.DEVICE_FAILURE,
          "it has no value at present, as an absent optional member has none; check it on the device");
    }
    if (found instanceof Members structure) {
      return new UnusableValue(
          "it is a structure; name one of its members with 'member': " + names(structure));
    }
    if (found instanceof Elements array) {
      return new UnusableValue(
          "it is an array of "
              + array.items().size()
              + "; choose an element, counted from 0, with 'index', or inside a structure as in 'member: Name[0]'");
    }
    return new UnusableValue(
        "it holds a "
            + found.getClass().getSimpleName()
            + "; wire the channel to a number or a Boolean");
  }

  private static String names(Members structure) {
    return Texts.printable(Texts.shorten(String.join(", ", structure.byName().keySet()), 200));
  }

  private @Nullable Object open(@Nullable Object raw) throws UnusableValue {
    if (raw == null || !hasParts(raw)) {
      return raw;
    }
    if (opened == null) {
      opened = new IdentityHashMap<>(2);
    }
    Object open = opened.get(raw);
    if (open == null) {
      try {
        open =
            raw instanceof ExtensionObject structure
                ? StructureDecoder.unpack(structure, layout)
                : elements(raw);
      } catch (UnusableValue e) {
        undecodable = e;
        throw e;
      }
      opened.put(raw, open);
    }
    return open;
  }

  private static Elements elements(Object raw) {
    List<Object> items = Arrays.asList(items(raw));
    return new Elements(
        raw instanceof Matrix matrix
            ? IntStream.of(matrix.getDimensions()).boxed().toList()
            : List.of(items.size()),
        items);
  }

  private static Object[] items(Object raw) {
    if (raw instanceof Matrix matrix) {
      return matrix.getElements() instanceof Object[] flat ? flat : new Object[0];
    }
    return raw instanceof ByteString bytes
        ? requireNonNullElse(bytes.uBytes(), new UByte[0])
        : (Object[]) raw;
  }

  /** The whole value with one part replaced, and every other byte as it was. */
  Object with(List<Part.Step> path, Change change) throws UnusableValue {
    return replace(value, path, change);
  }

  private Object replace(@Nullable Object raw, List<Part.Step> path, Change change)
      throws UnusableValue {
    Object found = locate(raw, path);
    if (raw == null || path.isEmpty()) {
      return change.of(found);
    }
    if (raw instanceof ExtensionObject.Binary structure) {
      if (!(found instanceof StructureDecoder.Cell cell)) {
        throw notANumber(found);
      }
      byte[] body = structure.getBody().bytesOrEmpty().clone();
      ByteBuf encoded = Unpooled.buffer();
      new OpcUaBinaryEncoder(SecureChannel.ENCODING)
          .setBuffer(encoded)
          .encodeVariant(new Variant(change.of(cell.value())));
      encoded.getBytes(
          1, body, cell.offset(), encoded.writerIndex() - 1); // After the byte that names the type.
      return ExtensionObject.of(ByteString.of(body), structure.getEncodingOrTypeId());
    }
    Object[] items = items(raw).clone();
    int position = elements(raw).position(((Part.Element) path.get(0)).index());
    items[position] = replace(items[position], path.subList(1, path.size()), change);
    if (raw instanceof ByteString) {
      byte[] bytes = new byte[items.length];
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = ((Number) items[i]).byteValue();
      }
      return ByteString.of(bytes);
    }
    return raw instanceof Matrix matrix ? new Matrix(items, matrix.getDimensions()) : items;
  }
}
