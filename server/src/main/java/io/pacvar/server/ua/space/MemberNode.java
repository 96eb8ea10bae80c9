package io.pacvar.server.ua.space;

import static java.util.Objects.requireNonNull;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.pacvar.model.AnalogFields;
import io.pacvar.model.Block;
import io.pacvar.model.Field;
import io.pacvar.model.FieldType;
import io.pacvar.model.Role;
import io.pacvar.model.Status;
import io.pacvar.model.Variable;
import io.pacvar.nodeset.Declaration;
import io.pacvar.nodeset.Ids;
import io.pacvar.nodeset.Values;
import io.pacvar.server.alarms.AlarmCommand;
import io.pacvar.server.alarms.AlarmKind;
import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.milo.opcua.sdk.core.AccessLevel;
import org.eclipse.milo.opcua.sdk.core.ValueRank;
import org.eclipse.milo.opcua.sdk.core.typetree.DataType;
import org.eclipse.milo.opcua.sdk.server.EventNotifier;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UByte;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.NodeClass;
import org.eclipse.milo.opcua.stack.core.types.structured.Range;
import org.jspecify.annotations.Nullable;

/** A field, a method, a property or a part of a condition of one block. */
public final class MemberNode extends Node {
  /** The two places of a variable's VAL and its properties. */
  private enum Place {
    BLOCK,
    VALUES
  }

  private static final String VAL = "VAL";

  private final Place place;
  private final Space space;
  private final Block block;
  private final ClassNodes.Member member;
  private final Declaration declaration;

  MemberNode(Space space, Block block, ClassNodes.Member member) {
    this(Place.BLOCK, space, block, member);
  }

  private MemberNode(Place place, Space space, Block block, ClassNodes.Member member) {
    this.place = place;
    this.space = space;
    this.block = block;
    this.member = member;
    declaration = member.declaration();
  }

  /** The node of a variable in Objects/Values. */
  static MemberNode inValues(Space space, Block variable) {
    return new MemberNode(
        Place.VALUES, space, variable, requireNonNull(space.layout(variable).find(VAL)));
  }

  /** This node or one below it, by what follows this one's id. */
  @Nullable Node below(String suffix) {
    ClassNodes.Member found = space.layout(block).find(declaration.path() + suffix);
    if (found != null) {
      return new MemberNode(place, space, block, found);
    }
    NodeId wanted = Ids.plant(id().getIdentifier() + suffix);
    return isHistorizing()
        ? Metadata.history(space, this)
            .flatten()
            .filter(node -> node.id().equals(wanted))
            .findFirst()
            .orElse(null)
        : null;
  }

  private boolean isNamedAfterVariable() {
    return place == Place.VALUES && member.parent() == null;
  }

  public Block block() {
    return block;
  }

  public @Nullable Field field() {
    return declaration.content() instanceof Declaration.OfField of ? of.field() : null;
  }

  /** The condition that this node is, or is part of. */
  public @Nullable AlarmKind alarm() {
    return member.alarm();
  }

  /** The variable that this node is the VAL of, if it is. */
  public @Nullable Variable valueOf() {
    return block instanceof Variable variable && field() == variable.valueField() ? variable : null;
  }

  public boolean isHistorizing() {
    Variable variable = valueOf();
    return variable != null && space.plant().tag(variable).history();
  }

  @Override
  public NodeId id() {
    return Ids.plant(
        place == Place.VALUES
            ? ValueFolder.PREFIX + block.name() + declaration.path().substring(VAL.length())
            : block.name() + "." + declaration.path());
  }

  @Override
  public NodeClass nodeClass() {
    return declaration.nodeClass();
  }

  @Override
  public QualifiedName browseName() {
    return isNamedAfterVariable()
        ? new QualifiedName(Ids.PLANT, block.name())
        : declaration.browseName();
  }

  @Override
  public NodeId typeDefinition() {
    return declaration.typeDefinition();
  }

  @Override
  public Block source() {
    return block;
  }

  @Override
  public boolean isLive(AttributeId attribute) {
    boolean fixed =
        declaration.content() instanceof Declaration.Constant
            || declaration.content() == Declaration.Supplied.UNITS;
    return attribute == AttributeId.UserAccessLevel || (attribute == AttributeId.Value && !fixed);
  }

  @Override
  String description() {
    Variable variable = valueOf();
    String own = variable == null ? "" : space.plant().tag(variable).description();
    return own.isEmpty() ? declaration.description() : own;
  }

  @Override
  public List<Links> links() {
    ClassNodes.Member above = member.parent();
    Node parent =
        above == null ? new BlockNode(space, block) : new MemberNode(place, space, block, above);
    var links = new ArrayList<Links>();
    links.add(
        isNamedAfterVariable()
            ? Links.from(NodeIds.Organizes, new ValueFolder(space, space.folderOf(block)))
            : Links.from(declaration.reference(), parent));
    if (above == null && alarm() != null) {
      links.add(Links.from(NodeIds.HasCondition, parent));
    }
    if (typeDefinition().isNotNull()) {
      links.add(Links.to(NodeIds.HasTypeDefinition, space.require(typeDefinition())));
    }
    if (isHistorizing()) {
      links.add(Links.to(NodeIds.HasHistoricalConfiguration, Metadata.history(space, this)));
    }
    for (Declaration child : declaration.children()) {
      links.add(
          Links.to(
              child.reference(),
              new MemberNode(place, space, block, space.layout(block).member(child))));
    }
    return links;
  }

  @Override
  @Nullable Object attribute(AttributeId attribute, Role role) {
    return switch (attribute) {
      case AccessLevel -> accessLevel(Role.ENGINEER);
      case UserAccessLevel -> accessLevel(role);
      case Historizing -> isHistorizing();
      case Executable -> mayCall(Role.ENGINEER);
      case UserExecutable -> mayCall(role);
      case MinimumSamplingInterval -> (double) space.plant().scanMs();
      default -> declared(declaration, attribute);
    };
  }

  /** The attributes that a declaration alone decides. */
  static @Nullable Object declared(Declaration declaration, AttributeId attribute) {
    return switch (attribute) {
      case DataType -> declaration.dataType();
      case ValueRank -> declaration.valueRank();
      case ArrayDimensions ->
          declaration.length() < 0 ? null : new UInteger[] {uint(declaration.length())};
      case MinimumSamplingInterval -> 0.0;
      case Historizing -> false;
      case Executable -> true;
      case EventNotifier -> ubyte(0);
      default -> null;
    };
  }

  private UByte accessLevel(Role role) {
    Field field = field();
    Role writer = field == null ? null : block.writer(field);
    return ubyte(
        READ
            | (writer != null && role.covers(writer) ? WRITE : 0)
            | (isHistorizing() ? HISTORY : 0));
  }

  private boolean mayCall(Role role) {
    if (declaration.content() instanceof Declaration.OfMethod of) {
      return role.covers(of.method().role());
    }
    AlarmCommand.Verb verb = AlarmCommand.Verb.named(browseName().name());
    return verb != null && verb.appliesTo(requireNonNull(alarm())) && role.covers(Role.OPERATOR);
  }

  @Override
  DataValue value() {
    Field field = field();
    if (field == null) {
      return new DataValue(
          new Variant(suppliedValue()), StatusCode.GOOD, new DateTime(suppliedTime()), null);
    }
    int status = block.quality(field);
    return new DataValue(
        Status.isBad(status) ? Variant.NULL_VALUE : new Variant(Values.read(block, field)),
        Values.status(status),
        new DateTime(field.ticking() ? space.stamp() : block.sourceTime(field)),
        null);
  }

  private long suppliedTime() {
    if (declaration.content() == Declaration.Supplied.RANGE) {
      return Math.max(block.sourceTime(AnalogFields.LOENG), block.sourceTime(AnalogFields.HIENG));
    }
    return isLive(AttributeId.Value)
        ? space.alarms().sourceTime(block, requireNonNull(alarm()), conditionPath())
        : space.started();
  }

  private String conditionPath() {
    return declaration.path().substring(declaration.path().indexOf('.') + 1).replace('.', '/');
  }

  private @Nullable Object suppliedValue() {
    Declaration.Content content = declaration.content();
    if (content instanceof Declaration.Constant constant) {
      return constant.value();
    }
    if (content == Declaration.Supplied.UNITS) {
      return UneceUnits.of(space.plant().tag((Variable) block).unit());
    }
    if (content == Declaration.Supplied.RANGE) {
      double a = Double.parseDouble(FieldType.FLOAT.format(AnalogFields.LOENG.get(block)));
      double b = Double.parseDouble(FieldType.FLOAT.format(AnalogFields.HIENG.get(block)));
      return new Range(Math.min(a, b), Math.max(a, b));
    }
    return space.alarms().state(block, requireNonNull(alarm())).field(conditionPath());
  }
}
