package io.pacvar.server.reload;

import static java.util.Objects.requireNonNull;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;

import io.pacvar.model.Block;
import io.pacvar.model.Channel;
import io.pacvar.model.Engine;
import io.pacvar.model.Field;
import io.pacvar.model.FieldType;
import io.pacvar.model.Point;
import io.pacvar.model.Succession;
import io.pacvar.model.Variable;
import io.pacvar.model.internal.output.ReturnView;
import io.pacvar.nodeset.Ids;
import io.pacvar.nodeset.TypeSpec;
import io.pacvar.server.Texts;
import io.pacvar.server.events.Event;
import io.pacvar.server.events.PlainEvent;
import io.pacvar.server.store.AuditRecord;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.structured.ModelChangeStructureDataType;

/** A {@link ReloadChanges} in words, and as the nodes that it changes. */
final class ReloadReport {
  /** Of each verb. Losses and writes are all shown, however many. */
  private static final int MAX_LISTED = 200;

  /** More changes than this are announced without their details. */
  private static final int MAX_DETAILED = 1000;

  private enum Verb {
    ADD(1),
    REMOVE(2),
    ALTER(0),
    DESCRIBE(0);

    /** OPC 10000-5, 12.16. */
    final int modelChange;

    Verb(int modelChange) {
      this.modelChange = modelChange;
    }
  }

  /** A line of the plan. */
  record Entry(String verb, String name, String text) {
    @Override
    public String toString() {
      return Texts.printable(
          String.format("%-8s %s%s", verb, name, text.isEmpty() ? "" : ": " + text));
    }
  }

  private final ReloadChanges step;
  private final Map<Verb, List<Block>> blocks = new EnumMap<>(Verb.class);
  final List<Entry> entries = new ArrayList<>();

  /** The pending returns that the step leaves as they are. They are shown, and are no change. */
  final List<Entry> pending = new ArrayList<>();

  private int moves;
  private int abandoned;

  ReloadReport(ReloadChanges step) {
    this.step = step;
    Engine live = step.before.engine();
    Stream.of(Verb.values()).forEach(verb -> blocks.put(verb, new ArrayList<>()));
    step.succession
        .arriving()
        .forEach(block -> of(live.block(block.name()) == null ? Verb.ADD : Verb.ALTER).add(block));
    step.succession.leaving().stream()
        .filter(block -> step.fresh.engine().block(block.name()) == null)
        .forEach(of(Verb.REMOVE)::add);
    of(Verb.DESCRIBE).addAll(step.retagged);
    ReloadChanges.settings(step.before, step.fresh)
        .values()
        .forEach(change -> entries.add(new Entry("set", change, "")));
    blocks.forEach(
        (verb, all) -> {
          String word = verb.name().toLowerCase(Locale.ROOT);
          all.stream()
              .limit(MAX_LISTED)
              .forEach(
                  block ->
                      entries.add(
                          new Entry(
                              word,
                              block.name(),
                              verb.modelChange == 0 ? difference(block.name()) : "")));
          if (all.size() > MAX_LISTED) {
            entries.add(new Entry(word, "and " + (all.size() - MAX_LISTED) + " more", ""));
          }
        });
    step.dropped.stream()
        .filter(this::isUsers)
        .forEach(r -> entries.add(new Entry("drop", r.target() + " = " + r.before(), r.action())));
  }

  private List<Block> of(Verb verb) {
    return requireNonNull(blocks.get(verb));
  }

  private String difference(String name) {
    Block old = requireNonNull(step.before.engine().block(name));
    Block fresh = requireNonNull(step.fresh.engine().block(name));
    Map<String, String> differing =
        KeyComparison.differing(step.old.keys(old), step.next.keys(fresh));
    if (old instanceof Variable && !old.identity().equals(fresh.identity())) {
      differing.keySet().retainAll(List.of("type", "id"));
      return String.join(", ", differing.values())
          + "; it is a new variable, with new alarms and a new history";
    }
    Collection<String> keys = differing.values();
    return keys.isEmpty()
        ? "starts anew with its " + (old instanceof Channel ? "device" : "channel")
        : String.join(", ", keys);
  }

  /**
   * Whether a dropped value is one that someone set, rather than the state of an alarm or a mode
   * that is off.
   */
  private boolean isUsers(AuditRecord record) {
    Engine.Target target = step.before.engine().target(record.target());
    if (record.before().equals(record.after())
        || target == null
        || target.field() == Point.FORCED_BY
        || target.field() == Point.FORCED_SINCE) {
      return false;
    }
    if (target.block() instanceof Point point && target.field() == point.forcedField()) {
      return point.isForced();
    }
    return target.field().retention() == Field.Retention.PARAMETER || !record.before().equals("0");
  }

  /** Adds the orders that are lost and those that will be written. Needs the scan lock. */
  void addOrders() {
    addReturns();
    for (Succession.Write order : step.succession.lostOrders()) {
      FieldType type = order.output().valueField().type();
      entries.add(
          new Entry(
              "ABANDON",
              order.output().name(),
              "the order of "
                  + type.format(order.to())
                  + " has not reached the device, which was last at "
                  + type.format(order.from())
                  + "; give it again"));
      abandoned++;
    }
    for (Succession.Write write : step.succession.writes()) {
      FieldType type = write.output().valueField().type();
      String to = type.format(write.to());
      boolean stays = write.from() == write.to();
      moves += stays ? 0 : 1;
      entries.add(
          new Entry(
              stays ? "rewrite" : "MOVE",
              write.output().name(),
              stays
                  ? to + ", which it has"
                  : (Double.isNaN(write.from()) ? "" : "from " + type.format(write.from()) + " ")
                      + "to "
                      + to));
    }
  }

  private void addReturns() {
    Engine fresh = step.fresh.engine();
    Set<String> leaving =
        step.succession.leaving().stream().map(Block::name).collect(Collectors.toSet());
    for (ReturnView each : step.before.engine().pendingReturns()) {
      String what = each.valueText() + " (" + each.node() + " on " + each.device() + ")";
      boolean forceStays =
          !leaving.contains(each.name())
              || (fresh.block(each.name()) instanceof Point heir && heir.forcedUntilMs() != 0);
      if (fresh.block("Devices." + each.device()) == null) {
        entries.add(
            new Entry(
                "ABANDON",
                each.name(),
                "its return to " + what + " can never be sent; set it on the device"));
        abandoned++;
      } else if (!each.due() && !forceStays) {
        entries.add(
            new Entry(
                "MOVE", each.name(), "back to " + what + ", since its timed force is dropped"));
        moves++;
      } else {
        pending.add(
            new Entry(
                "pending",
                each.name(),
                "a return to "
                    + what
                    + (each.due() ? " waits to be sent" : " follows its pulse or force")));
      }
    }
  }

  String summary() {
    return entries.isEmpty()
        ? "nothing to change"
        : of(Verb.ADD).size()
            + " added, "
            + of(Verb.REMOVE).size()
            + " removed, "
            + (of(Verb.ALTER).size() + of(Verb.DESCRIBE).size())
            + " altered; "
            + (moves == 0
                ? "no output moves"
                : moves + (moves == 1 ? " output moves" : " outputs move"))
            + (abandoned == 0
                ? ""
                : "; " + abandoned + (abandoned == 1 ? " order is" : " orders are") + " abandoned");
  }

  /** The event that tells clients to browse again. The step must not have been taken yet. */
  Optional<Event> modelChange() {
    var changes = new ArrayList<ModelChangeStructureDataType>();
    // A block that is altered may have other nodes below it, or lie in another folder.
    blocks.forEach(
        (verb, all) ->
            all.stream()
                .limit(MAX_DETAILED + 1)
                .forEach(
                    block ->
                        changes.add(
                            new ModelChangeStructureDataType(
                                Ids.plant(block.name()),
                                TypeSpec.ALL.stream()
                                    .filter(type -> type.table() == block.table())
                                    .findFirst()
                                    .orElseThrow()
                                    .id(),
                                ubyte(verb.modelChange == 0 ? 4 | 8 : verb.modelChange)))));
    if (changes.isEmpty()) {
      return Optional.empty();
    }
    boolean detailed = changes.size() <= MAX_DETAILED;
    PlainEvent event =
        PlainEvent.marker(
            detailed ? NodeIds.GeneralModelChangeEventType : NodeIds.BaseModelChangeEventType,
            "The plant was reloaded: " + summary());
    if (detailed) {
      event.fields().put("Changes", changes.toArray(ModelChangeStructureDataType[]::new));
    }
    return Optional.of(event);
  }
}
