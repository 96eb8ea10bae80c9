package io.pacvar.server.importing;

import io.pacvar.model.Bank;
import io.pacvar.server.internal.registers.RegisterTable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells a row's class from its words, its address or its data type. */
final class ClassDetector {
  /** What a class is told from. */
  enum Basis {
    WORD,
    ADDRESS,
    /** Nothing says which way it goes, so it is an input. */
    DATA_TYPE,
    /** The row says both, so it is an input. */
    CONTRADICTION
  }

  record Finding(Bank bank, Basis basis) {}

  /**
   * What the cells that speak of a row's class say. A list has few different ones.
   *
   * @param named the classes that they name, in the order of the columns
   * @param type null if none is named, or one that is not known
   * @param isOtherType whether the data type is neither a bit nor a number
   */
  record Words(
      List<Bank> named,
      @Nullable DataType type,
      @Nullable RegisterTable table,
      boolean isOtherType,
      boolean discrete,
      boolean analog,
      boolean input,
      boolean output,
      String signal) {

    /** {@code words} are the cells of the columns for the class, the signal and the table. */
    static Words of(List<String> words, String dataType, String direction) {
      List<String> all = Stream.concat(Stream.of(dataType), words.stream()).toList();
      String joined = String.join(" ", words);
      DataType type =
          all.stream().flatMap(w -> DataType.named(w).stream()).findFirst().orElse(null);
      RegisterTable table =
          all.stream().flatMap(w -> RegisterWords.table(w).stream()).findFirst().orElse(null);
      String signal =
          words.stream()
              .map(SignalWords::in)
              .filter(each -> !each.isEmpty())
              .findFirst()
              .orElse("");
      String kinds = dataType + " " + joined;
      boolean discrete =
          type == DataType.BOOLEAN
              || (table != null && table.holdsBits())
              || ClassWords.mentionsDiscrete(kinds);
      boolean analog =
          (type != null && type.isNumber())
              || (table != null && !table.holdsBits() && type != DataType.BOOLEAN)
              || ClassWords.mentionsAnalog(kinds)
              || !signal.isEmpty();
      String way = ClassWords.direction(direction);
      return new Words(
          words.stream().flatMap(word -> ClassWords.named(word).stream()).distinct().toList(),
          type,
          table,
          !discrete && !analog && !dataType.isEmpty(),
          discrete,
          analog,
          ClassWords.mentionsInput(way + " " + joined),
          ClassWords.mentionsOutput(way) || words.stream().anyMatch(ClassWords::isOutput),
          signal);
    }
  }

  private ClassDetector() {}

  /**
   * Null if nothing tells.
   *
   * @param measures whether the row has a range or a unit, and the list no column of classes
   */
  static @Nullable Finding find(
      Words words, Optional<PlcAddress> address, Access access, boolean measures) {
    if (!words.named().isEmpty()) {
      Bank first = words.named().get(0);
      boolean disputed =
          first.kind().isOutput()
              && (words.named().stream().anyMatch(bank -> !bank.kind().isOutput())
                  || (words.input() && !words.output()));
      return disputed
          ? new Finding(ClassWords.bank(first.kind().isAnalog(), false), Basis.CONTRADICTION)
          : new Finding(first, Basis.WORD);
    }
    PlcAddress.Width width = address.map(PlcAddress::width).orElse(PlcAddress.Width.UNKNOWN);
    boolean analog = words.analog();
    if (words.discrete() == analog) {
      if (words.isOtherType() || (width == PlcAddress.Width.UNKNOWN && !measures)) {
        return null;
      }
      analog = width != PlcAddress.Width.BIT;
    }
    PlcAddress.Area area = address.map(PlcAddress::area).orElse(PlcAddress.Area.MEMORY);
    boolean input = area == PlcAddress.Area.INPUT || (words.input() && !words.output());
    boolean output = area == PlcAddress.Area.OUTPUT || (words.output() && !words.input());
    if (input == output) {
      return new Finding(
          ClassWords.bank(analog, false), input ? Basis.CONTRADICTION : Basis.DATA_TYPE);
    }
    return new Finding(
        ClassWords.bank(analog, output && access != Access.READ),
        area == PlcAddress.Area.MEMORY ? Basis.WORD : Basis.ADDRESS);
  }

  /** Whether an address is of another class than the one that a row names. */
  static boolean disagrees(PlcAddress address, Bank named) {
    return address.area() != PlcAddress.Area.MEMORY
        && address.distinctive()
        && ((address.area() == PlcAddress.Area.OUTPUT) != named.kind().isOutput()
            || address.width()
                == (named.kind().isAnalog() ? PlcAddress.Width.BIT : PlcAddress.Width.WORD));
  }
}
