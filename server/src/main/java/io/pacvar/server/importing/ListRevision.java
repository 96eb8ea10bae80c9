package io.pacvar.server.importing;

import static java.util.Objects.requireNonNull;

import io.pacvar.server.plant.Numbers;
import io.pacvar.server.plant.Units;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Numbers the rows, and keeps what an earlier result knew of each name. */
final class ListRevision {
  static final int MAX_ID = 0xFFFF;

  private static final Pattern DIGITS = Pattern.compile("\\d{1,5}");

  /** The cells whose loss gives a wrong value, or no alarm. */
  private static final List<String> WEIGHTY =
      List.of("AS", "order", "ISALM", "ISWRN", "NRMVAL", "LOLOSP", "LOSP", "HISP", "HIHISP");

  private static final List<String> RAW_RANGE = List.of("rawMin", "rawMax", "LORAW", "HIRAW");

  private final Map<String, Map<String, String>> earlier;
  private final ImportReport report;

  ListRevision(Map<String, Map<String, String>> earlier, ImportReport report) {
    this.earlier = earlier;
    this.report = report;
  }

  private Map<String, String> before(ImportedRow tag) {
    return earlier.getOrDefault(tag.get("NAME"), Map.of());
  }

  /** Takes over the wiring, and the columns that the list says nothing of. */
  void carryOver(List<ImportedRow> tags, Columns columns) {
    var given = new HashSet<>(columns.keys());
    Collections.addAll(given, "NAME", "TYPE", "ID", "CHID", "SIGNAL", "WRITABLE");
    given.addAll(ImportedRow.WIRING);
    given.addAll(
        columns.has("SCALE") || columns.has("PARAMETERS") ? List.of("LOENG", "HIENG") : List.of());
    given.addAll(columns.has("rawMin") ? List.of("LORAW", "HIRAW", "SQRT") : List.of());
    given.addAll(columns.has("RAWSCALE") ? RAW_RANGE : List.of());
    given.addAll(columns.has("LIMITS") ? List.of("LOSP", "HISP") : List.of());
    given.addAll(columns.hasAny("ALARMING", "ALARMSTATE") ? List.of("ISALM") : List.of());
    for (ImportedRow tag : tags) {
      Map<String, String> before = withoutOldSwitches(tag, withoutOldScaling(tag, columns));
      String type = before.getOrDefault("TYPE", "").toUpperCase(Locale.ROOT);
      if (tag.type.basis() == ClassDetector.Basis.DATA_TYPE
          && type.equals(tag.get("TYPE").replace('I', 'O'))) {
        keepOutput(tag, before);
      }
      if (!type.equals(tag.get("TYPE"))) {
        if (!before.isEmpty()) {
          report.warning(
              "the type has changed, so their stored state and their wiring are dropped", tag);
        }
        continue;
      }
      if (!tag.parent().isEmpty() && !before.getOrDefault("AREA", "").equals(tag.get("AREA"))) {
        report.warning("the name was in another folder, so only its ID is kept", tag);
        continue;
      }
      if (tag.has("UNIT")
          && !Units.isSame(tag.get("UNIT"), before.getOrDefault("UNIT", tag.get("UNIT")))) {
        report.warning(
            "the unit has changed; check the cells that are kept from the earlier result, and any limit changed online",
            tag);
      }
      if (!tag.has("NODE") && before.containsKey("NODE")) {
        ImportedRow.WIRING.forEach(key -> tag.put(key, before.getOrDefault(key, "")));
        report.notice("wired as in the earlier result", tag);
      } else if (isOnSameNode(tag, before)) {
        ImportedRow.ADDED_WIRING.forEach(key -> tag.putIfAbsent(key, before.getOrDefault(key, "")));
      } else if (before.containsKey("NODE")) {
        report.warning("wired to another node than in the earlier result", tag);
      }
      if (before.containsKey("SIGNAL") && !before.get("SIGNAL").equals(tag.get("SIGNAL"))) {
        if (!tag.has("SIGNAL")
            || (!columns.has("SIGNAL") && !tag.has("rawMax"))
            || before.get("SIGNAL").equals("engineering")) {
          tag.put("SIGNAL", before.get("SIGNAL"));
          report.notice("SIGNAL kept from the earlier result", tag);
        }
      }
      before.forEach(
          (key, text) -> {
            if (!given.contains(key)
                && !tag.has(key)
                && !(key.equals("SCALE") && tag.has("HIENG"))) {
              tag.put(key, text);
              report.notice(key + " kept from the earlier result", tag);
            }
          });
      noteLosses(tag, before);
    }
    Set<String> names = tags.stream().map(tag -> tag.get("NAME")).collect(Collectors.toSet());
    earlier.keySet().stream()
        .filter(name -> !names.contains(name))
        .forEach(name -> report.warning("no longer in the list, and removed", name));
  }

  /** The earlier cell may have been the user's own correction. */
  private void noteLosses(ImportedRow tag, Map<String, String> before) {
    for (String key : before.isEmpty() ? List.<String>of() : WEIGHTY) {
      String old = before.getOrDefault(key, "");
      boolean inUse = Numbers.truth(old).orElse(true) || !key.startsWith("IS");
      boolean mayChange = ParameterReader.LIMITS.contains(key) && tag.has(key);
      if (!old.isEmpty() && inUse && !mayChange && !isSame(old, tag.get(key))) {
        report.warning(
            key + " follows the list, and is no longer as in the earlier result",
            tag + " had " + old);
      }
    }
  }

  private static boolean isSame(String one, String other) {
    return one.equalsIgnoreCase(other)
        || (Numbers.truth(one).isPresent() && Numbers.truth(one).equals(Numbers.truth(other)));
  }

  /** An export switches off each limit that is not in use. One that the list now gives is on. */
  private Map<String, String> withoutOldSwitches(ImportedRow tag, Map<String, String> before) {
    Map<String, String> rest = before;
    for (String limit : ParameterReader.LIMITS) {
      String key = limit.replace("SP", "ENBL");
      if (tag.has(limit)
          && !tag.has(key)
          && !Numbers.truth(before.getOrDefault(key, "")).orElse(true)) {
        rest = new HashMap<>(rest);
        rest.remove(key);
        report.warning(key + " is on again, since the list gives " + limit, tag);
      }
    }
    return rest;
  }

  private static boolean isOnSameNode(ImportedRow tag, Map<String, String> before) {
    return Stream.of("DEV", "NODE", "bit")
        .allMatch(key -> tag.get(key).equals(before.getOrDefault(key, "")));
  }

  /** The user has made an output of one node, and has said nothing of another. */
  private void keepOutput(ImportedRow tag, Map<String, String> before) {
    if (!tag.has("NODE") || !before.containsKey("NODE") || isOnSameNode(tag, before)) {
      tag.put("TYPE", tag.get("TYPE").replace('I', 'O'));
    } else {
      report.warning(
          "outputs that are inputs again, since their node has changed; check it, and change TYPE",
          tag);
    }
  }

  /** The earlier row. Where the list gives a register's scaling, none of the old one is kept. */
  private Map<String, String> withoutOldScaling(ImportedRow tag, Columns columns) {
    Map<String, String> before = before(tag);
    boolean listScales =
        Factors.hasColumn(columns)
            || columns.has("OFFSET")
            || (tag.has("AS") && (tag.has("rawMax") || columns.has("rawMax")))
            || (tag.has("AS") && !tag.get("AS").equals(before.get("AS")));
    if (!listScales && tag.has("AS") && before.containsKey("rawMax")) {
      report.warning("scaled as in the earlier result, though the list gives no factor", tag);
    }
    if (before.isEmpty() || !listScales || !(tag.has("rawMax") || before.containsKey("rawMax"))) {
      return before;
    }
    var rest = new HashMap<>(before);
    RAW_RANGE.forEach(rest::remove);
    List.of("SIGNAL", "LOENG", "HIENG").forEach(rest::remove);
    if (Stream.of("LORAW", "HIRAW", "LOENG", "HIENG")
        .anyMatch(key -> !tag.get(key).equals(before.getOrDefault(key, "")))) {
      report.warning("scaled as the list says, and not as in the earlier result", tag);
    }
    return rest;
  }

  private static int id(@Nullable String text) {
    return text != null
            && !text.isEmpty()
            && DIGITS.matcher(text).matches()
            && Integer.parseInt(text) <= MAX_ID
        ? Integer.parseInt(text)
        : 0;
  }

  /** An ID is the earlier one, else the list's own, else one above all that were ever seen. */
  void number(List<ImportedRow> tags) {
    var used = new BitSet();
    used.set(0);
    var ids = new HashMap<ImportedRow, Integer>();
    BiConsumer<ImportedRow, Integer> claim =
        (tag, id) -> {
          if (!ids.containsKey(tag) && !used.get(id)) {
            used.set(id);
            ids.put(tag, id);
          }
        };
    tags.forEach(tag -> claim.accept(tag, id(before(tag).get("ID"))));
    tags.forEach(tag -> claim.accept(tag, id(tag.get("ID"))));
    int next =
        Math.max(
            used.length(),
            earlier.values().stream().mapToInt(row -> id(row.get("ID")) + 1).max().orElse(0));
    for (ImportedRow tag : tags) {
      if (!ids.containsKey(tag)) {
        next = used.nextClearBit(next > MAX_ID ? 1 : next);
        claim.accept(tag, next++);
      }
      String id = String.valueOf(ids.get(tag));
      if (tag.has("ID") && !tag.get("ID").equals(id)) {
        report.warning(
            "the list's ID is not used, since it is unfit or taken, or the name had another", tag);
      }
      tag.put("ID", id);
    }
    numberChannels(tags);
  }

  /** Each row gets a channel, so that wiring it later changes nothing else. A CHID of 0 stays. */
  private void numberChannels(List<ImportedRow> tags) {
    var used = new HashMap<String, BitSet>();
    var open = new ArrayList<ImportedRow>();
    for (ImportedRow tag : tags) {
      BitSet bank = used.computeIfAbsent(tag.get("TYPE"), type -> new BitSet());
      int own = id(tag.has("CHID") ? tag.get("CHID") : before(tag).get("CHID"));
      if (own > 0 && !bank.get(own)) {
        bank.set(own);
        tag.put("CHID", Integer.toString(own));
      } else if (!tag.get("CHID").equals("0") || tag.has("NODE")) {
        open.add(tag);
      } else {
        List.of("SIGNAL", "rawMin", "rawMax").forEach(key -> tag.put(key, ""));
      }
    }
    for (ImportedRow tag : open) {
      BitSet bank = requireNonNull(used.get(tag.get("TYPE")));
      int chid = bank.nextClearBit(id(tag.get("ID")));
      chid = chid > MAX_ID ? bank.nextClearBit(1) : chid;
      bank.set(chid);
      if (id(tag.get("CHID")) > 0) {
        report.warning("given another CHID, since an earlier row has theirs", tag);
      }
      tag.put("CHID", Integer.toString(chid));
    }
  }
}
