package io.pacvar.server.plant;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;

/**
 * Numbers and texts packed end to end. As objects, a file at its limits would not fit a small heap.
 */
final class PackedValues {
  private static final int SHIFT = 16;
  private static final int CHUNK = 1 << SHIFT;

  private final List<byte[]> chunks = new ArrayList<>();
  private int size;

  int size() {
    return size;
  }

  private void put(int value) {
    if (size >> SHIFT == chunks.size()) {
      HeapLimit.require();
      chunks.add(new byte[CHUNK]);
    }
    chunks.get(size >> SHIFT)[size++ & (CHUNK - 1)] = (byte) value;
  }

  void number(int value) {
    for (int rest = value; ; rest >>>= 7) {
      put(rest >>> 7 == 0 ? rest : rest | 0x80);
      if (rest >>> 7 == 0) {
        return;
      }
    }
  }

  void text(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    number(bytes.length);
    int offset = size & (CHUNK - 1);
    if (offset > 0 && offset + bytes.length <= CHUNK) {
      System.arraycopy(bytes, 0, chunks.get(size >> SHIFT), offset, bytes.length);
      size += bytes.length;
      return;
    }
    for (byte each : bytes) {
      put(each);
    }
  }

  /** Leaves room for the place where something ends, and returns where that room is. */
  int open() {
    for (int i = 0; i < Integer.BYTES; i++) {
      put(0);
    }
    return size - Integer.BYTES;
  }

  void close(int opened) {
    for (int i = 0; i < Integer.BYTES; i++) {
      chunks.get((opened + i) >> SHIFT)[(opened + i) & (CHUNK - 1)] = (byte) (size >> (8 * i));
    }
  }

  /** A list of things that are read from the tape each time that they are asked for. */
  static <T> List<T> view(int size, IntFunction<T> element) {
    return new AbstractList<>() {
      @Override
      public T get(int index) {
        return element.apply(Objects.checkIndex(index, size));
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  /** Reads what was written, from a place on. */
  final class Cursor {
    int at;

    Cursor(int at) {
      this.at = at;
    }

    private int next() {
      return chunks.get(at >> SHIFT)[at++ & (CHUNK - 1)] & 0xFF;
    }

    int number() {
      int value = 0;
      for (int shift = 0, part = 0x80; part >= 0x80; shift += 7) {
        part = next();
        value |= (part & 0x7F) << shift;
      }
      return value;
    }

    String text() {
      int length = number();
      int offset = at & (CHUNK - 1);
      if (length == 0 || offset + length <= CHUNK) {
        at += length;
        return length == 0
            ? ""
            : new String(chunks.get((at - length) >> SHIFT), offset, length, UTF_8);
      }
      byte[] bytes = new byte[length];
      for (int i = 0; i < length; i++) {
        bytes[i] = (byte) next();
      }
      return new String(bytes, UTF_8);
    }

    int end() {
      return next() | next() << 8 | next() << 16 | next() << 24;
    }
  }
}
