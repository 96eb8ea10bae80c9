package io.pacvar.server.importing;

import static java.util.Objects.requireNonNullElse;

import io.pacvar.model.Bank;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells a row's class and signal from its words, its address or its data type. */
final class Classes {
  private static final Pattern CODE =
      Pattern.compile("(?iu)(?:CH)?(N?[ADBАД][IOEAІО])(?:VAR)?(?:[\\s_/,(:-].*)?");
  private static final Pattern ANALOG = Pattern.compile("(?iu)analog|аналог");
  private static final Pattern DISCRETE =
      Pattern.compile("(?iu)digital|discrete|binary|binär|дискрет|цифров");
  private static final Pattern INPUT =
      Pattern.compile("(?iu)input|\\bin\\b|eingang|eingabe|вхід|ввід");
  private static final Pattern OUTPUT =
      Pattern.compile("(?iu)output|\\bout\\b|ausgang|ausgabe|вихід|вивід");
  private static final Pattern BOOLEAN = Pattern.compile("(?i)e?bool(ean)?|bit|digital|coil");
  private static final Pattern FLOATING = Pattern.compile("(?i)l?real|float(32|64)?|double");
  private static final Pattern WHOLE =
      Pattern.compile(
          "(?i)u?[sdl]?int(eger|8|16|32|64)?|[dlq]?word|byte|char|short|u?l?long|l?bcd|longbcd|(holding|input) register");

  /** IEC 61131 and German addresses. With no percent sign, a bit must be one of a byte's eight. */
  private static final Pattern BIT_ADDRESS =
      Pattern.compile("(?i)%([IEQA])X?\\s*\\d+(\\.\\d+)*(:P)?|([IEQA])X?\\s*\\d+\\.[0-7]");

  private static final Pattern WORD_ADDRESS =
      Pattern.compile("(?i)%?P?([IEQA])[BWDL]\\s*\\d+(\\.\\d+)*(:P)?");
  private static final Pattern LOGIX_ADDRESS =
      Pattern.compile("(?i)\\w+(?::\\d+)?:([IO])\\d?\\.(.+)");
  private static final Pattern LOGIX_ANALOG = Pattern.compile("(?i)Ch\\d+\\.?Data");
  private static final Pattern LOGIX_BIT = Pattern.compile("(?i).*\\.\\d+|\\d+|Pt\\d+\\.?Data");
  private static final Pattern SIGNAL =
      Pattern.compile(
          "(?iu)(?<![\\d.,-])(4|0)\\s*(?:mA|мА|V)?\\s*(?:\\.{2,3}|[-\\u2013\\u2014\\u2026~\\u00F7]|to|bis)\\s*(?:(20)\\s*(?:mA|мА)|10\\s*[VВ])");

  /** What a class is told from. */
  enum Basis {
    WORD,
    ADDRESS,
    /** Nothing says which way it goes, so it is an input. */
    DATA_TYPE
  }

  record Finding(Bank bank, Basis basis) {}

  private Classes() {}

  /** Null if nothing tells. */
  static @Nullable Finding find(
      List<String> words, String address, String dataType, String direction, boolean readOnly) {
    Optional<Bank> named = words.stream().map(Classes::named).flatMap(Optional::stream).findFirst();
    if (named.isPresent()) {
      return new Finding(named.get(), Basis.WORD);
    }
    String all = String.join(" ", words);
    List<String> types = Stream.concat(Stream.of(dataType), words.stream()).toList();
    boolean discrete =
        types.stream().anyMatch(BOOLEAN.asMatchPredicate()) || DISCRETE.matcher(all).find();
    boolean analog =
        types.stream().anyMatch(FLOATING.asMatchPredicate().or(WHOLE.asMatchPredicate()))
            || ANALOG.matcher(all).find()
            || !signal(all).isEmpty();
    if (!discrete && !analog && !dataType.isEmpty()) {
      return null;
    }
    Optional<Bank> addressed = addressed(address, discrete, analog);
    if (addressed.isPresent()) {
      return new Finding(
          bank(addressed.get().kind().isAnalog(), addressed.get().kind().isOutput() && !readOnly),
          Basis.ADDRESS);
    }
    boolean in = INPUT.matcher(direction + " " + all).find();
    boolean out =
        OUTPUT.matcher(direction).find() || words.stream().anyMatch(OUTPUT.asMatchPredicate());
    return discrete == analog
        ? null
        : new Finding(bank(analog, out && !in), in == out ? Basis.DATA_TYPE : Basis.WORD);
  }

  private static Bank bank(boolean analog, boolean output) {
    return analog ? (output ? Bank.AO : Bank.AI) : (output ? Bank.DO : Bank.DI);
  }

  private static Optional<Bank> named(String text) {
    Matcher code = CODE.matcher(text);
    if (code.matches() && !text.matches("(?i)..\\s*/\\s*[AD][IO].*|AA|DA|BA|be .*|de .*")) {
      String letters = code.group(1).toUpperCase(Locale.ROOT);
      Bank bank =
          bank(
              "AА".indexOf(letters.charAt(letters.length() - 2)) >= 0,
              "OAО".indexOf(letters.charAt(letters.length() - 1)) >= 0);
      return Optional.of(letters.length() == 3 ? Bank.valueOf("N" + bank) : bank);
    }
    boolean analog = ANALOG.matcher(text).find();
    boolean output = OUTPUT.matcher(text).find();
    return analog != DISCRETE.matcher(text).find() && output != INPUT.matcher(text).find()
        ? Optional.of(bank(analog, output))
        : Optional.empty();
  }

  /**
   * AA, DA and BA are outputs in German, and alarm blocks elsewhere; the rest of a list tells
   * which.
   */
  static boolean isGermanInput(String text) {
    return text.matches("AE|DE|BE");
  }

  static String fromGerman(String text) {
    return text.matches("[ADB]A") ? text.charAt(0) + "O" : text;
  }

  /** The class that an address shows, where it shows one. */
  static Optional<Bank> addressed(String address, boolean discrete, boolean analog) {
    Matcher bit = BIT_ADDRESS.matcher(address);
    if (bit.matches()) {
      return Optional.of(
          bank(analog && !discrete, isOutput(requireNonNullElse(bit.group(1), bit.group(4)))));
    }
    Matcher word = WORD_ADDRESS.matcher(address);
    if (word.matches()) {
      return Optional.of(bank(!discrete, isOutput(word.group(1))));
    }
    Matcher logix = LOGIX_ADDRESS.matcher(address);
    if (!logix.matches()) {
      return Optional.empty();
    }
    boolean number = !discrete && (analog || LOGIX_ANALOG.matcher(logix.group(2)).matches());
    return number || discrete || LOGIX_BIT.matcher(logix.group(2)).matches()
        ? Optional.of(bank(number, isOutput(logix.group(1))))
        : Optional.empty();
  }

  private static boolean isOutput(String letter) {
    return letter.matches("(?i)[QAO]");
  }

  /** Whether the value at an address is a converter's counts. */
  static boolean isCounts(String address, String dataType) {
    return WORD_ADDRESS.matcher(address).matches() && !FLOATING.matcher(dataType).matches();
  }

  /** Our name for the signal that a text mentions; empty if it mentions none. */
  static String signal(String text) {
    Matcher signal = SIGNAL.matcher(text);
    if (!signal.find()) {
      return text.matches("(?i)engineering|percent") ? text.toLowerCase(Locale.ROOT) : "";
    }
    return signal.group(2) != null
        ? signal.group(1) + "-20mA"
        : signal.group(1).equals("0") ? "0-10V" : "";
  }

  /** A text with its signal taken out, as from "4-20 mA = 0-16 bar". */
  static String withoutSignal(String text) {
    return SIGNAL
        .matcher(text)
        .replaceFirst("")
        .replaceAll("^[\\s=:,;/>\\u2192]+|[\\s=:,;/]+$|\\(\\s*\\)", "")
        .strip();
  }

  static boolean isClass(String text) {
    return named(text).isPresent() || text.matches("(?iu)analog(ue)?|аналоговий|deflt");
  }
}
