package io.pacvar.server.importing;

import io.pacvar.server.internal.registers.RegisterTable;
import io.pacvar.server.internal.registers.WordOrder;
import io.pacvar.server.plant.Headings;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The words by which register maps name a Modbus table or an order of bytes. */
final class RegisterWords {
  private static final Map<RegisterTable, Pattern> TABLES =
      Map.of(
          RegisterTable.HOLDING,
          Pattern.compile("holding(reg(ister)?s?)?|hr(eg)?|halteregister|4x+|保持寄存器"),
          RegisterTable.INPUT,
          Pattern.compile("inputreg(ister)?s?|ir(eg)?|eingangsregister|3x+|输入寄存器"),
          RegisterTable.DISCRETE,
          Pattern.compile("discrete(inputs?)?|input(status|coils?|bits?)|1x+|离散输入"),
          RegisterTable.COIL,
          Pattern.compile("(output)?coils?(status)?|0x+|spule|线圈"));
  private static final Pattern SECTION =
      Pattern.compile("(?i)(holding|input)[ _-]?registers?|\\bcoils\\b|discrete[ _-]?inputs");
  private static final Pattern FUNCTIONS =
      Pattern.compile("(?i)(?:(?:FC? ?|0x)?(?:0?[1-6]|1[056]|0?F)H?(?:[\\s,/;&|]+|$)){1,5}");
  private static final Pattern FUNCTION = Pattern.compile("(?i)(?:FC? ?|0x)?0?(1[056]|[1-6F])H?");
  private static final Pattern ORDER =
      Pattern.compile(
          "(?i)(?:(?<![a-z])|(?<=float|double))(?:(AB ?CD|CD ?AB|BA ?DC|DC ?BA)|(big[ _-]?endian|be)|(little[ _-]?endian|le)"
              + "|((?:high|most significant)[ _-]word[ _-]first|msw(?: first)?|high[ _/-]low)"
              + "|((?:low|least significant)[ _-]word[ _-]first|lsw(?: first)?|low[ _/-]high|first word low|words?[ _-]?swap(?:ped)?|sw|swapped[ _-]words?)"
              + "|((?:bytes?[ _-]?)?swap(?:ped)?|inverse|reversed?))(?![a-z])");

  private static final Pattern SWAPPED_REGISTER = Pattern.compile("(?i)[a-z]+16[ _-]?le");

  private RegisterWords() {}

  static Optional<RegisterTable> table(String text) {
    String word = text.length() > 40 ? "" : Headings.plain(text).replace("modbus", "");
    return Stream.of(RegisterTable.values())
        .filter(table -> TABLES.getOrDefault(table, FUNCTIONS).matcher(word).matches())
        .findFirst();
  }

  /** The one table that the title of a section mentions. */
  static Optional<RegisterTable> tableOfSection(String title) {
    List<RegisterTable> named =
        SECTION
            .matcher(title)
            .results()
            .flatMap(found -> table(found.group()).stream())
            .distinct()
            .toList();
    return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
  }

  /** The table that function codes read or write, as in "03/06". Of 3 and 4 the first counts. */
  static Optional<RegisterTable> tableOfFunctions(String text) {
    if (text.isEmpty() || text.length() > 40) {
      return Optional.empty();
    }
    Matcher code = FUNCTION.matcher(text);
    if (!FUNCTIONS.matcher(text).matches() || !code.lookingAt()) {
      return Optional.empty();
    }
    return Optional.of(
        switch (code.group(1).toUpperCase(Locale.ROOT)) {
          case "1", "5", "15", "F" -> RegisterTable.COIL;
          case "2" -> RegisterTable.DISCRETE;
          case "4" -> RegisterTable.INPUT;
          default -> RegisterTable.HOLDING;
        });
  }

  static boolean mentionsOrder(String text) {
    return ORDER.matcher(text).find();
  }

  /** Whether a text is a type such as uint16le. */
  static boolean isSwappedRegister(String text) {
    return SWAPPED_REGISTER.matcher(text).matches();
  }

  static String withoutOrder(String text) {
    return ORDER.matcher(text).replaceAll("");
  }

  /**
   * The one order that a text names. "Little-endian" and "swapped" mean CDAB to some makers and
   * DCBA to others, so they count only where the heading speaks of words.
   */
  static Optional<WordOrder> order(String text, boolean ofWords) {
    Matcher found = ORDER.matcher(text);
    if (!found.find()) {
      return Optional.empty();
    }
    WordOrder order = null;
    if (found.group(1) != null) {
      order = WordOrder.valueOf(found.group(1).replace(" ", "").toUpperCase(Locale.ROOT));
    } else if (found.group(2) != null || found.group(4) != null) {
      order = WordOrder.ABCD;
    } else if (found.group(5) != null || (ofWords && !HeadingHint.BYTES.isIn(text))) {
      order = WordOrder.CDAB;
    }
    boolean spelled = found.group(1) != null;
    while (found.find()) {
      if (found.group(1) != null) {
        order =
            spelled
                ? null
                : WordOrder.valueOf(found.group(1).replace(" ", "").toUpperCase(Locale.ROOT));
        spelled = true;
      } else if (!spelled) {
        order = null;
      }
    }
    return Optional.ofNullable(order);
  }
}
