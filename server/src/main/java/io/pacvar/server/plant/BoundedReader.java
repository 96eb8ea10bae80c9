package io.pacvar.server.plant;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;

/**
 * Refuses text that a parser would gather in memory, or take quadratic time over, before it gives a
 * token.
 */
final class BoundedReader extends FilterReader {
  private static final int MAX_TOKEN = 1_000_000;

  /** Text beyond a limit. The message has the remedy. */
  static final class Exceeded extends IOException {
    private static final long serialVersionUID = 1L;

    Exceeded(String message) {
      super(message);
    }
  }

  private enum Line {
    BLANK,
    COMMENT,
    TEXT
  }

  private final int maxLine;
  private Line kind = Line.BLANK;
  private int inLine;
  private int inToken;

  /** With a limit on lines the text is YAML, whose comments cost nothing. */
  BoundedReader(Reader text, int maxLine) {
    super(text);
    this.maxLine = maxLine;
  }

  /** The parser has given a token. */
  void progress() {
    inToken = 0;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int count = in.read(buffer, offset, length);
    for (int i = offset; i < offset + count; i++) {
      char c = buffer[i];
      if (c == '\n' || c == '\r') {
        kind = Line.BLANK;
        inLine = 0;
        continue;
      }
      if (kind == Line.BLANK && c != ' ' && c != '\t') {
        kind = c == '#' && maxLine < Integer.MAX_VALUE ? Line.COMMENT : Line.TEXT;
      }
      if (++inLine > maxLine) {
        throw new Exceeded(
            "a line is longer than "
                + maxLine
                + " characters; break it up, or name a JSON file *.json");
      }
      if (kind == Line.TEXT && ++inToken > MAX_TOKEN) {
        throw new Exceeded(
            "a value is longer than "
                + MAX_TOKEN
                + " characters; check for a missing quote before here");
      }
    }
    return count;
  }
}
