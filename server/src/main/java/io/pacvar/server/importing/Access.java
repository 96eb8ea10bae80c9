package io.pacvar.server.importing;

import io.pacvar.server.plant.Headings;
import io.pacvar.server.plant.Numbers;
import java.util.regex.Pattern;

/** What a list allows to be done with a value. */
enum Access {
  UNKNOWN(""),
  READ("no"),
  READ_WRITE("yes"),
  WRITE("only");

  private static final Pattern READS =
      Pattern.compile("ro?|read(only)?|(nur)?lesen|lectura|leitura|lecture|чтение|читання|只读|读");
  private static final Pattern WRITES =
      Pattern.compile(
          "wo?|write(only)?|(nur)?schreiben|escritura|escrita|écriture|запись|запис|只写|写");
  private static final Pattern BOTH =
      Pattern.compile(
          "rw|wr|read(and)?write|writeread|lesenschreiben|lecturaescritura|leituraescrita|lectureécriture|чтениезапись|читаннязапис|读写|可读可?写");

  /** For the WRITABLE column, as discover writes it. */
  final String writable;

  Access(String writable) {
    this.writable = writable;
  }

  static Access named(String text) {
    String word = text.length() > 30 ? "" : Headings.plain(text);
    if (READS.matcher(word).matches()) {
      return READ;
    }
    return BOTH.matcher(word).matches()
        ? READ_WRITE
        : WRITES.matcher(word).matches() ? WRITE : UNKNOWN;
  }

  /** Yes and no answer the heading, which asks "writable" or "read only". */
  static Access of(String text, String heading) {
    if (text.equals(WRITE.writable)) {
      return WRITE;
    }
    return Numbers.truth(text)
        .map(yes -> yes == HeadingHint.READ_ONLY.isIn(heading) ? READ : READ_WRITE)
        .orElseGet(() -> named(text));
  }
}
