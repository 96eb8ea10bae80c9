package io.pacvar.nodeset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.pacvar.model.Block;
import io.pacvar.model.Field;
import io.pacvar.model.FieldType;
import io.pacvar.model.Point;
import io.pacvar.model.Table;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.enumerated.StructureType;
import org.eclipse.milo.opcua.stack.core.types.structured.StructureDefinition;
import org.eclipse.milo.opcua.stack.core.types.structured.StructureField;
import org.jspecify.annotations.Nullable;

/** A structured data type whose members are fields, with its binary encoding. */
public record StructureSpec(String name, String description, List<Field> members) {
  private static final Field POINT_NAME =
      Field.text("Name", "The variable or channel.", Point::name).build();
  private static final Field POINT_VALUE =
      Field.of("Value", FieldType.DOUBLE, "The forced value; 0 or 1 if discrete.", Point::value)
          .build();

  /** One entry of the list that ListForces returns. */
  public static final StructureSpec FORCE =
      new StructureSpec(
          "ActiveForce",
          "A forced variable or channel.",
          List.of(POINT_NAME, POINT_VALUE, Point.FORCED_BY, Point.FORCED_SINCE));

  /** The parameters of a class of variable, as ReadConfig and WriteConfig carry them. */
  public static StructureSpec config(Table table) {
    return new StructureSpec(
        table.name() + "Config",
        "All parameters of " + table.name() + ".",
        table.fields().stream().filter(Field::isInConfig).toList());
  }

  public NodeId id() {
    return Ids.type(name);
  }

  public NodeId encodingId() {
    return Ids.type(name + ".DefaultBinary");
  }

  public StructureDefinition definition() {
    StructureField[] fields =
        members.stream()
            .map(
                field -> {
                  int length = field.elements().size();
                  return new StructureField(
                      field.name(),
                      LocalizedText.english(field.description()),
                      Values.dataType(field.type()),
                      length == 0 ? -1 : 1,
                      null, // open62541 refuses a fixed length.
                      uint(0),
                      false);
                })
            .toArray(StructureField[]::new);
    return new StructureDefinition(
        encodingId(), NodeIds.Structure, StructureType.Structure, fields);
  }

  public ExtensionObject encode(Block block) {
    return encode(field -> field.get(block), field -> field.getText(block));
  }

  /**
   * An entry of ListForces for a return that waits to be sent. Its value is the one that it goes
   * back to.
   */
  public static ExtensionObject encodeReturn(String name, double value, long sinceMs) {
    return FORCE.encode(
        field -> field == POINT_VALUE ? value : (double) sinceMs,
        field -> field == POINT_NAME ? name : "pending return");
  }

  private ExtensionObject encode(ToDoubleFunction<Field> numbers, Function<Field, String> texts) {
    ByteBuf body = Unpooled.buffer();
    for (Field member : members) {
      if (!member.elements().isEmpty()) {
        body.writeIntLE(member.elements().size());
      }
      for (Field field : scalars(member)) {
        double value = numbers.applyAsDouble(field);
        switch (field.type()) {
          case BOOLEAN -> body.writeBoolean(value != 0);
          case UINT16 -> body.writeShortLE((int) value);
          case INT32, UINT32 -> body.writeIntLE((int) (long) value);
          case FLOAT -> body.writeFloatLE((float) value);
          case DOUBLE -> body.writeDoubleLE(value);
          case TIME ->
              body.writeLongLE(((DateTime) Values.box(FieldType.TIME, value)).getUtcTime());
          case TEXT -> {
            byte[] text = texts.apply(field).getBytes(UTF_8);
            body.writeIntLE(text.length).writeBytes(text);
          }
        }
      }
    }
    return ExtensionObject.of(
        ByteString.of(Arrays.copyOf(body.array(), body.writerIndex())), encodingId());
  }

  /** The values of a configuration by field; empty if the object is not of this type. */
  public Optional<Map<Field, Double>> decode(@Nullable Object object) {
    if (!(object instanceof ExtensionObject.Binary binary)
        || !binary.getEncodingOrTypeId().equals(encodingId())) {
      return Optional.empty();
    }
    ByteBuf body = Unpooled.wrappedBuffer(binary.getBody().bytesOrEmpty());
    var values = new LinkedHashMap<Field, Double>();
    try {
      for (Field member : members) {
        if (!member.elements().isEmpty() && body.readIntLE() != member.elements().size()) {
          return Optional.empty();
        }
        for (Field field : scalars(member)) {
          values.put(
              field,
              switch (field.type()) {
                case UINT16 -> (double) body.readUnsignedShortLE();
                case FLOAT -> (double) body.readFloatLE();
                case DOUBLE -> body.readDoubleLE();
                default -> throw new IllegalStateException("no parameter has type " + field.type());
              });
        }
      }
    } catch (IndexOutOfBoundsException tooShort) {
      return Optional.empty();
    }
    return body.isReadable() ? Optional.empty() : Optional.of(values);
  }

  private static List<Field> scalars(Field member) {
    return member.elements().isEmpty() ? List.of(member) : member.elements();
  }
}
