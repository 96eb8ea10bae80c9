package io.pacvar.server.plant;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.pacvar.model.AnalogFields;
import io.pacvar.model.AnalogInput;
import io.pacvar.model.AnalogInputFields;
import io.pacvar.model.Bank;
import io.pacvar.model.Channel;
import io.pacvar.model.Cmd;
import io.pacvar.model.Field;
import io.pacvar.model.FieldType;
import io.pacvar.model.Kind;
import io.pacvar.model.Output;
import io.pacvar.model.Variable;
import io.pacvar.model.VariableFields;
import io.pacvar.server.Texts;
import io.pacvar.server.internal.OlderUnits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads variables, from the plant file and from the rows of tag lists alike. */
final class VariableReader {
  /** The keys that are not in a field table. */
  static final List<String> KEYS =
      Stream.concat(
              Stream.of(
                  "name",
                  "type",
                  "id",
                  "CLSID",
                  "area",
                  "description",
                  "unit",
                  "SCALE",
                  FormulaReader.KEY,
                  "history",
                  "historyDeadband",
                  "alarmSeverity",
                  "warningSeverity",
                  "badSeverity",
                  "totalPer"),
              PolicyReader.KEYS.stream())
          .toList();

  static final Map<String, Integer> TIME_UNITS =
      Section.options(List.of(1, 60, 3600), s -> s == 1 ? "s" : s == 60 ? "min" : "h");

  private static final Pattern SCALE =
      Pattern.compile("[(\\[]?\\s*(.+?)\\s*(?:\\.{2,3}|\u2026)\\s*(.+?)\\s*[)\\]]?");
  private static final Map<Kind, Map<String, Field>> PARAMETERS =
      Stream.of(Kind.values())
          .collect(Collectors.toUnmodifiableMap(kind -> kind, VariableReader::parameterKeys));

  private record Seen(String name, Section.Place place) {}

  private final ChannelReader channels;
  private final Plant.Severities severities;
  private final Output.Policy outputs;
  private final List<Variable> variables = new ArrayList<>();
  private final UnwiredVariables unwired = new UnwiredVariables();
  private final FormulaReader formulas = new FormulaReader();
  private final List<Plant.Tag> tags = new ArrayList<>();
  private final Map<String, Seen> byName = new HashMap<>();
  private final Map<Integer, Seen> byId = new HashMap<>();
  private final Map<Integer, Seen> byChannel = new HashMap<>();
  private final Map<String, String> areas = new HashMap<>();
  private final Map<String, String> units = new HashMap<>();

  VariableReader(ChannelReader channels, Plant.Severities severities, Output.Policy outputs) {
    this.outputs = outputs;
    this.channels = channels;
    this.severities = severities;
  }

  List<Variable> variables() {
    return variables;
  }

  UnwiredVariables unwired() {
    return unwired;
  }

  /** Call it when all the variables have been read. */
  void compileFormulas(Problems problems) {
    formulas.compile(variables, problems);
  }

  List<Plant.Tag> tags() {
    return List.copyOf(tags);
  }

  /** A class's parameters by folded key, in each spelling that PACFramework uses. */
  static Map<String, Field> parameterKeys(Kind kind) {
    var keys = new HashMap<String, Field>();
    for (Field field : kind.variableTable().allFields()) {
      if (field.retention() == Field.Retention.PARAMETER) {
        keys.put(Texts.fold(field.name()), field);
        keys.put(Texts.fold(field.path()), field);
        if (field.name().startsWith("T_FLT")) {
          List.of("tflt", "tfltsp").forEach(key -> keys.put(key, field));
        }
      }
    }
    return keys;
  }

  void read(Section entry) {
    boolean row = entry.source().isTagList();
    String name = entry.text("name", "");
    if (row && name.isEmpty() && !entry.has("id") && entry.has("CHID")) {
      readSpare(entry);
      return;
    }
    if (!name.isEmpty()) {
      entry.relabel(Texts.shorten(name, 40));
    }
    var seen = new Seen(name, entry.place());
    checkName(entry, seen);
    Bank bank = ChannelReader.bank(entry);
    int id = entry.require("id", "1") ? entry.integer("id", 1, 0xFFFF, -1) : -1;
    entry.item("id");
    Seen twin = id > 0 ? byId.putIfAbsent(id, seen) : null;
    if (twin != null) {
      entry.error(
          "id",
          twin.name()
              + " at "
              + twin.place()
              + " has id "
              + id
              + " too; ids are unique over all variables");
    }
    if (bank == null) {
      return;
    }

    String formula =
        FormulaReader.text(
            entry, bank.kind().isOutput(), entry.has(FormulaReader.KEY) && hasChannel(entry));
    boolean calculated = !formula.isEmpty();
    Variable variable = Variable.create(name, bank, id, clsid(entry, bank, calculated));
    bind(entry, variable, seen);
    tags.add(readTag(entry));
    variables.add(variable);
    if (calculated) {
      formulas.add(variable, formula, entry);
    } else {
      unwired.add(variable, entry);
    }
    int errorsBefore = entry.source().problems().errorCount();
    readParameters(entry, variable);
    boolean sound = entry.source().problems().errorCount() == errorsBefore;
    if (variable instanceof Output output) {
      output.setPolicy(PolicyReader.of(entry, variable, outputs));
    }
    if (sound) {
      variable.problems(field -> field.get(variable)).forEach(entry::error);
    }
    if (variable instanceof AnalogInput input) {
      input.setTotalPerSeconds(
          requireNonNullElse(entry.choice("totalPer", TIME_UNITS), input.totalPerSeconds()));
    }
    IneffectiveKeys.warn(
        entry,
        variable,
        channels.find(bank, variable.chid()),
        tags.get(tags.size() - 1),
        calculated);
    finish(entry, variable);
  }

  /** A row with a type and a CHID but no variable declares a spare channel. */
  private void readSpare(Section row) {
    Bank bank = ChannelReader.bank(row);
    int id = row.integer("CHID", 1, 0xFFFF, -1);
    if (bank != null && id > 0) {
      channels.findOrAdd(row, bank, id);
    }
  }

  private void checkName(Section entry, Seen seen) {
    if (!entry.require("name", "T1_LT1")) {
      return;
    }
    String problem =
        Names.isReserved(seen.name())
            ? "the server uses the name " + seen.name() + " itself; choose another"
            : Names.problem(seen.name());
    Seen twin = byName.putIfAbsent(seen.name(), seen);
    if (problem != null || twin != null) {
      entry.error(
          "name",
          twin != null
              ? "the variable at " + twin.place() + " has this name too; rename one"
              : requireNonNull(problem));
    }
  }

  private int clsid(Section entry, Bank bank, boolean calculated) {
    Kind kind = bank.kind();
    int fallback = kind.variableClass();
    if (calculated && kind == Kind.AI) {
      fallback = AnalogInput.CALCULATED;
    } else if (bank == Bank.NAI && !channels.hasDevice(bank, chid(entry))) {
      fallback = AnalogInput.NETWORK;
    }
    int clsid = (int) entry.number("CLSID", FieldType.UINT16, fallback);
    if ((clsid & ~0xF) == kind.variableClass()) {
      return clsid;
    }
    entry.error(
        "CLSID",
        Cmd.text(clsid)
            + " is no class of "
            + kind
            + "; use 0x%X to 0x%X".formatted(kind.variableClass(), kind.variableClass() + 0xF));
    return fallback;
  }

  private static int chid(Section entry) {
    boolean likeId =
        !entry.has("CHID") && entry.source().isTagList() && !ChannelReader.node(entry).isEmpty();
    return (int) entry.number(likeId ? "id" : "CHID", FieldType.UINT16, 0);
  }

  private static boolean hasChannel(Section entry) {
    return chid(entry) != 0 || entry.number("CHIDDF", FieldType.UINT16, 0) != 0;
  }

  /** Sets CHID and CHIDDF, and the raw range that the channel implies. */
  private void bind(Section entry, Variable variable, Seen seen) {
    int defaultChid = (int) entry.number("CHIDDF", FieldType.UINT16, -1);
    int chid = defaultChid >= 0 && !entry.has("CHID") ? defaultChid : chid(entry);
    VariableFields.CHID.set(variable, chid);
    VariableFields.CHIDDF.set(variable, defaultChid < 0 ? chid : defaultChid);
    if (defaultChid > 0 && defaultChid != chid) {
      channel(entry, "CHIDDF", variable.bank(), defaultChid);
    }
    Channel channel = chid == 0 ? null : channel(entry, "CHID", variable.bank(), chid);
    if (channel == null) {
      return;
    }
    Seen rival = byChannel.putIfAbsent(ChannelReader.key(variable.bank(), chid), seen);
    if (rival != null) {
      entry.error(
          "CHID",
          rival.name()
              + " at "
              + rival.place()
              + " holds "
              + channel.name()
              + " already; a channel serves one variable");
    }
    if (variable.kind().isAnalog()) {
      AnalogFields.LORAW.set(variable, channel.span().rawMin());
      AnalogFields.HIRAW.set(variable, channel.span().rawMax());
    }
  }

  private @Nullable Channel channel(Section entry, String key, Bank bank, int id) {
    Channel channel =
        entry.source().isTagList() ? channels.findOrAdd(entry, bank, id) : channels.find(bank, id);
    if (channel == null) {
      entry.error(
          key,
          "there is no channel "
              + bank.channelName(id)
              + "; add {type: "
              + bank
              + ", id: "
              + id
              + "} under 'channels'");
    }
    return channel;
  }

  private Plant.Tag readTag(Section entry) {
    String area = areas.computeIfAbsent(entry.text("area", ""), written -> area(entry, written));
    double deadband = entry.number("historyDeadband", FieldType.FLOAT, 0);
    if (deadband < 0) {
      entry.error("historyDeadband", "is negative; give zero or more");
    }
    return new Plant.Tag(
        area,
        entry.text("description", ""),
        units.computeIfAbsent(entry.text("unit", ""), unit -> unit),
        entry.flag("history"),
        (float) deadband,
        SettingsReader.severities(entry, severities));
  }

  private static String area(Section entry, String written) {
    List<String> parts =
        Stream.of(written.split("[/\\\\]", -1))
            .map(String::strip)
            .filter(part -> !part.isEmpty())
            .toList();
    if (parts.size() > Names.MAX_AREA_DEPTH) {
      entry.error("area", "is more than " + Names.MAX_AREA_DEPTH + " folders deep; flatten it");
    }
    if (!parts.isEmpty() && Names.isReserved(parts.get(0)) && !parts.get(0).equals("Plant")) {
      entry.error("area", "the server uses the name " + parts.get(0) + " itself; choose another");
    }
    return String.join("/", parts);
  }

  private static void readParameters(Section entry, Variable variable) {
    Map<String, Field> parameters = requireNonNull(PARAMETERS.get(variable.kind()));
    var given = new HashSet<Field>();
    readScale(entry, variable, given);
    for (Item.Key key : entry.unread()) {
      Field field = parameters.get(key.folded());
      if (field == null || field == VariableFields.CHID || field == VariableFields.CHIDDF) {
        continue;
      }
      if (!given.add(field)) {
        entry.item(key.text());
        entry.error(
            key.text(),
            field.name() + " is given twice, here or by SCALE, PRM or OPTR; remove one");
      } else if (field.elements().isEmpty()) {
        field.set(variable, entry.number(key.text(), field.type(), field.get(variable)));
        given.addAll(field.bits());
        if (variable.kind() == Kind.DI && field.get(variable) != 0) {
          OlderUnits.of(key.text())
              .ifPresent(older -> entry.warning(older.warning((long) field.get(variable))));
        }
      } else {
        readArray(entry, key.text(), field, variable);
        given.addAll(field.elements());
      }
    }
    for (AnalogInputFields.Limit limit : AnalogInputFields.LIMITS) {
      if (given.contains(limit.setpoint()) && !given.contains(limit.enable())) {
        limit.enable().set(variable, 1);
      }
    }
  }

  private static void readArray(Section entry, String key, Field array, Variable variable) {
    List<Item> items = entry.items(key);
    if (items.size() != array.elements().size()) {
      entry.error(
          key,
          "needs "
              + array.elements().size()
              + " numbers, as in [10, 30, 60, 85]; a tag list uses columns OPTR1 to OPTR4");
      return;
    }
    for (int i = 0; i < items.size(); i++) {
      array.elements().get(i).set(variable, entry.number(key, items.get(i), array.type(), 0));
    }
  }

  private static void readScale(Section entry, Variable variable, Set<Field> given) {
    String scale = entry.text("SCALE", "");
    if (scale.isEmpty() || scale.equals("-") || !variable.kind().isAnalog()) {
      return;
    }
    Matcher ends = SCALE.matcher(scale);
    if (!ends.matches()) {
      entry.error("SCALE", Texts.quote(scale) + " is not a range; write it like (0..100)");
      return;
    }
    List<Field> fields = List.of(AnalogFields.LOENG, AnalogFields.HIENG);
    for (int i = 0; i < fields.size(); i++) {
      fields
          .get(i)
          .set(
              variable,
              entry.number("SCALE", new Item.Scalar(0, ends.group(i + 1)), FieldType.FLOAT, i));
    }
    given.addAll(fields);
  }

  private static void finish(Section entry, Variable variable) {
    if (entry.source().isTagList()) {
      // A column that only other types use may be filled down with zeros or noes.
      for (Item.Key key : entry.unread()) {
        if (TagList.isChannelColumn(key) || entry.isOff(key)) {
          entry.skip(key);
        }
      }
    }
    if (!entry.unread().isEmpty()) {
      entry.finish(
          Stream.concat(variable.table().parameters().stream().map(Field::name), Stream.of("PRM"))
              .toList());
    }
  }
}
