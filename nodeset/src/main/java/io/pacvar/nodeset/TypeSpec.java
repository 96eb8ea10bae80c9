package io.pacvar.nodeset;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.pacvar.model.Engine;
import io.pacvar.model.Field;
import io.pacvar.model.FieldType;
import io.pacvar.model.Kind;
import io.pacvar.model.Method;
import io.pacvar.model.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.NodeClass;
import org.eclipse.milo.opcua.stack.core.types.structured.Argument;

/** The object type of one class of block. */
public record TypeSpec(Table table, List<Declaration> children) {
  public static final List<TypeSpec> ALL = Engine.tables().stream().map(TypeSpec::of).toList();

  /** Every structure that a method takes or returns. */
  public static final List<StructureSpec> STRUCTURES =
      Stream.concat(
              Stream.of(Kind.values()).map(kind -> StructureSpec.config(kind.variableTable())),
              Stream.of(StructureSpec.FORCE))
          .toList();

  public String name() {
    return table.name() + "Type";
  }

  public NodeId id() {
    return Ids.type(name());
  }

  public NodeId id(Declaration declaration) {
    return Ids.type(name() + "." + declaration.path());
  }

  private static TypeSpec of(Table table) {
    return new TypeSpec(
        table,
        Stream.concat(
                table.fields().stream()
                    .filter(field -> !field.hidden())
                    .map(field -> variable(table, field)),
                table.methods().stream().map(method -> method(table, method)))
            .toList());
  }

  private static Declaration variable(Table table, Field field) {
    String path = field.path();
    NodeId typeDefinition = NodeIds.BaseDataVariableType;
    var children = new ArrayList<Declaration>();
    boolean processValue = path.equals("VAL") && table.methods().contains(Method.SIMULATE);
    if (processValue && field.type() == FieldType.BOOLEAN) {
      typeDefinition = NodeIds.TwoStateDiscreteType;
      children.add(
          Declaration.property(
              path,
              "TrueState",
              NodeIds.LocalizedText,
              -1,
              new Declaration.Constant(LocalizedText.english("On"))));
      children.add(
          Declaration.property(
              path,
              "FalseState",
              NodeIds.LocalizedText,
              -1,
              new Declaration.Constant(LocalizedText.english("Off"))));
    } else if (processValue) {
      typeDefinition = NodeIds.AnalogUnitRangeType;
      children.add(
          Declaration.property(path, "EURange", NodeIds.Range, -1, Declaration.Supplied.RANGE));
      children.add(
          Declaration.property(
              path, "EngineeringUnits", NodeIds.EUInformation, -1, Declaration.Supplied.UNITS));
    } else if (!field.bits().isEmpty()) {
      typeDefinition = NodeIds.OptionSetType;
      var names = new LocalizedText[Short.SIZE];
      Arrays.fill(names, LocalizedText.NULL_VALUE);
      field
          .bits()
          .forEach(
              bit ->
                  names[Integer.numberOfTrailingZeros(bit.mask())] =
                      LocalizedText.english(bit.name()));
      children.add(
          Declaration.property(
              path,
              "OptionSetValues",
              NodeIds.LocalizedText,
              names.length,
              new Declaration.Constant(names)));
      field.bits().forEach(bit -> children.add(variable(table, bit)));
    }
    return new Declaration(
        path,
        NodeClass.Variable,
        new QualifiedName(Ids.TYPES, field.name()),
        field.description(),
        NodeIds.HasComponent,
        typeDefinition,
        Values.dataType(field.type()),
        field.elements().isEmpty() ? -1 : field.elements().size(),
        new Declaration.OfField(field),
        List.copyOf(children));
  }

  private static Declaration method(Table table, Method method) {
    String path = method.label();
    Argument config = argument("Config", StructureSpec.config(table).id(), "All parameters.");
    Argument msg =
        argument(
            "MSG",
            NodeIds.UInt16,
            table.find("MSG") == null ? "" : table.field("MSG").description());
    Argument input =
        switch (method) {
          case FORCE, FORCE_FOR, SIMULATE ->
              argument("Value", Values.dataType(table.field("VAL").type()), "The new VAL.");
          case COMMAND -> argument("CMD", NodeIds.UInt16, "A PACFramework command code.");
          case WRITE_CONFIG -> config;
          default -> null;
        };
    Argument output =
        switch (method) {
          case READ_CONFIG -> config;
          case WRITE_CONFIG, COMMAND -> msg;
          case LIST_FORCES ->
              new Argument(
                  "Forces",
                  StructureSpec.FORCE.id(),
                  1,
                  new UInteger[] {uint(0)},
                  LocalizedText.english("Variables first, then channels."));
          default -> null;
        };
    var children = new ArrayList<Declaration>();
    if (input != null && method == Method.FORCE_FOR) {
      children.add(
          arguments(
              path,
              "InputArguments",
              input,
              argument("Seconds", NodeIds.Double, "How long the force lasts.")));
    } else if (input != null) {
      children.add(arguments(path, "InputArguments", input));
    }
    if (output != null) {
      children.add(arguments(path, "OutputArguments", output));
    }
    return new Declaration(
        path,
        NodeClass.Method,
        new QualifiedName(Ids.TYPES, path),
        method.description(),
        NodeIds.HasComponent,
        NodeId.NULL_VALUE,
        NodeId.NULL_VALUE,
        -1,
        new Declaration.OfMethod(method),
        List.copyOf(children));
  }

  private static Argument argument(String name, NodeId type, String description) {
    return new Argument(name, type, -1, null, LocalizedText.english(description));
  }

  private static Declaration arguments(String method, String name, Argument... all) {
    return Declaration.property(
        method, name, NodeIds.Argument, all.length, new Declaration.Constant(all));
  }
}
