package io.pacvar.server.plant;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.pacvar.server.Texts;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a user's text file in whichever encoding it was saved. */
public final class TextFile {
  static final int MAX_MEGABYTES = 64;
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final Charset CYRILLIC = Charset.forName("windows-1251");

  /** The bytes below the letters that such text has: quotes, dashes, degrees, Ukrainian letters. */
  private static final String USUAL_SIGNS =
      new String("‘’“”•–—\u00A0«»°№ЁёЄєЇїІіҐґ".getBytes(CYRILLIC), StandardCharsets.ISO_8859_1);

  private TextFile() {}

  /** The file's bytes, or null after reporting why not. */
  static byte @Nullable [] bytes(Path file, Problems problems) {
    try (InputStream in = Files.newInputStream(file)) {
      int limit = MAX_MEGABYTES << 20;
      byte[] bytes = Files.size(file) > limit ? null : in.readNBytes(limit + 1);
      if (bytes != null && bytes.length <= limit) {
        return bytes;
      }
      problems.error(
          file.toString(), 0, "the file is larger than " + MAX_MEGABYTES + " MiB; split it");
    } catch (NoSuchFileException e) {
      problems.error(file.toString(), 0, "there is no such file; check the path");
    } catch (IOException e) {
      problems.error(
          file.toString(),
          0,
          "cannot read the file (" + Texts.cause(e) + "); check the path and its permissions");
    }
    return null;
  }

  /** The file's text, or null after reporting why not. */
  public static @Nullable String read(Path file, Problems problems) {
    byte[] bytes = bytes(file, problems);
    return bytes == null ? null : decode(file.toString(), bytes, null, problems);
  }

  /** Decodes by byte-order mark, then as told, then as UTF-8, then by the look of the text. */
  static @Nullable String decode(
      String file, byte[] bytes, @Nullable Charset declared, Problems problems) {
    Charset marked = marked(bytes);
    Charset charset = marked != null ? marked : requireNonNullElse(declared, UTF_8);
    ByteBuffer in = ByteBuffer.wrap(bytes);
    String text = tryDecode(in, charset);
    if (marked == null && !charset.equals(UTF_8) && !isAscii(bytes)) {
      String unicode = tryDecode(ByteBuffer.wrap(bytes), UTF_8);
      if (unicode != null) {
        problems.warning(
            file,
            0,
            "the file is UTF-8, so 'encoding: "
                + charset.name()
                + "' was not applied; remove that key");
        text = unicode;
      }
    }
    if (text == null && marked == null && declared == null && !isMostlyUtf8(bytes)) {
      Charset guess = guessCodePage(bytes);
      text = guess == null ? null : tryDecode(ByteBuffer.wrap(bytes), guess);
      if (text != null) {
        problems.notice(
            file,
            0,
            "not UTF-8; read as "
                + guess
                + ". If letters look wrong, save it as UTF-8 or set 'encoding:' for a tag list");
      }
    }
    if (text == null) {
      problems.error(
          file,
          lineAt(bytes, in.position()),
          "the text is not "
              + charset.name()
              + " from byte "
              + (in.position() + 1)
              + " on; save the file as UTF-8, or for a tag list name its code page, as in 'encoding: windows-1251'");
      return null;
    }
    if (text.indexOf('\0') >= 0) {
      problems.error(
          file, 0, "this is not a text file; save it as UTF-8 text, or a tag list as xlsx");
      return null;
    }
    int start = 0;
    while (text.startsWith("\uFEFF", start)) {
      start++;
    }
    return text.substring(start, text.endsWith("\u001A") ? text.length() - 1 : text.length());
  }

  private static @Nullable String tryDecode(ByteBuffer bytes, Charset charset) {
    try {
      return charset.newDecoder().decode(bytes).toString();
    } catch (CharacterCodingException e) {
      return null;
    }
  }

  /** A UTF-8 file with a stray byte would turn to nonsense if it were read as a code page. */
  private static boolean isMostlyUtf8(byte[] bytes) {
    return new String(bytes, UTF_8)
            .chars()
            .filter(c -> c > 0x7F)
            .map(c -> c == '\uFFFD' ? -1 : 1)
            .sum()
        >= 0;
  }

  private static @Nullable Charset marked(byte[] bytes) {
    if (bytes.length < 4) {
      return null;
    }
    int head = ByteBuffer.wrap(bytes).getInt();
    if (head >>> 8 == 0xEFBBBF) {
      return UTF_8;
    }
    if (head == 0xFFFE0000) {
      return Charset.forName("UTF-32LE");
    }
    // Without a mark, UTF-16 shows by the zero bytes of its first two characters.
    if (head >>> 16 == 0xFFFE || ((head & 0x00FF00FF) == 0 && head != 0)) {
      return StandardCharsets.UTF_16LE;
    }
    return head >>> 16 == 0xFEFF || ((head & 0xFF00FF00) == 0 && head != 0)
        ? StandardCharsets.UTF_16BE
        : null;
  }

  /**
   * Cyrillic words are runs of high bytes; Western accents stand among ASCII letters. Anything
   * else, such as the letters of a DOS code page, is left to the user.
   */
  private static @Nullable Charset guessCodePage(byte[] bytes) {
    int cyrillic = 0;
    int western = 0;
    int unclear = 0;
    for (int i = 0; i < bytes.length; i++) {
      if (bytes[i] >= 0) {
        continue;
      }
      int start = i;
      int letters = 0;
      int odd = 0;
      for (; i < bytes.length && bytes[i] < 0; i++) {
        int b = bytes[i] & 0xFF;
        letters += b >= 0xC0 ? 1 : 0;
        odd += b < 0xC0 && USUAL_SIGNS.indexOf(b) < 0 ? 1 : 0;
      }
      boolean amongAscii = isAsciiLetter(bytes, start - 1) || isAsciiLetter(bytes, i);
      if (odd >= 2) {
        return null;
      } else if (letters >= 3) {
        cyrillic++;
      } else if (letters > 0 && amongAscii) {
        western++;
      } else if (letters > 0) {
        unclear++;
      }
    }
    if (cyrillic > western) {
      return CYRILLIC;
    }
    return cyrillic == 0 && western >= unclear ? WESTERN : null;
  }

  private static boolean isAsciiLetter(byte[] bytes, int at) {
    return at >= 0 && at < bytes.length && bytes[at] > 0 && Character.isLetter(bytes[at]);
  }

  private static boolean isAscii(byte[] bytes) {
    return IntStream.range(0, bytes.length).allMatch(i -> bytes[i] >= 0);
  }

  private static int lineAt(byte[] bytes, int offset) {
    return 1 + (int) IntStream.range(0, offset).filter(i -> bytes[i] == '\n').count();
  }
}
