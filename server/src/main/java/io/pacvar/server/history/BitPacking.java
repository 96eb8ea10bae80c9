package io.pacvar.server.history;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Columns of signed numbers, in groups of 16. A group is a byte that gives its width in bits, and
 * then its numbers, zigzag coded, lowest bit first. A CRC-32 ends the whole.
 */
final class BitPacking {
  private static final int GROUP = 16;

  /** A number that starts inside a byte must still fit one read of 64 bits. */
  private static final int WIDEST_UNALIGNED = 56;

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private BitPacking() {}

  private static int checksum(byte[] bytes, int length) {
    var crc = new CRC32();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }

  static final class Writer {
    private byte[] bytes = new byte[512];
    private int length;

    Writer number(long number) {
      return column(new long[] {number}, 0, 1);
    }

    Writer column(long[] numbers, int from, int to) {
      for (int start = from; start < to; start += GROUP) {
        int end = Math.min(to, start + GROUP);
        long all = 0;
        for (int i = start; i < end; i++) {
          all |= zigzag(numbers[i]);
        }
        int needed = Long.SIZE - Long.numberOfLeadingZeros(all);
        int width = needed > WIDEST_UNALIGNED ? Long.SIZE : needed;
        if (length + (GROUP + 2) * Long.BYTES > bytes.length) {
          bytes = Arrays.copyOf(bytes, 2 * bytes.length);
        }
        bytes[length++] = (byte) width;
        int bit = 0;
        for (int i = start; i < end; i++, bit += width) {
          int at = length + (bit >> 3);
          LONGS.set(bytes, at, (long) LONGS.get(bytes, at) | zigzag(numbers[i]) << (bit & 7));
        }
        length += (bit + 7) >> 3;
      }
      return this;
    }

    private static long zigzag(long number) {
      return number << 1 ^ number >> 63;
    }

    int length() {
      return length;
    }

    byte[] finish() {
      return ByteBuffer.allocate(length + Integer.BYTES)
          .put(bytes, 0, length)
          .putInt(checksum(bytes, length))
          .array();
    }
  }

  static final class Reader {
    private final byte[] bytes;
    private int position;

    Reader(byte @Nullable [] packed) throws SQLException {
      int length = packed == null ? 0 : packed.length - Integer.BYTES;
      if (packed == null
          || length <= 0
          || ByteBuffer.wrap(packed).getInt(length) != checksum(packed, length)) {
        throw new SQLDataException(
            "some stored samples are damaged; restore history.db from a backup, or read around them");
      }
      bytes = Arrays.copyOf(packed, length + Long.BYTES);
    }

    long number() {
      long[] one = new long[1];
      column(one, 0, 1);
      return one[0];
    }

    void column(long[] numbers, int from, int to) {
      for (int start = from; start < to; start += GROUP) {
        int end = Math.min(to, start + GROUP);
        int width = bytes[position++];
        long mask = width == Long.SIZE ? -1 : (1L << width) - 1;
        int bit = 0;
        for (int i = start; i < end; i++, bit += width) {
          long coded = (long) LONGS.get(bytes, position + (bit >> 3)) >>> (bit & 7) & mask;
          numbers[i] = coded >>> 1 ^ -(coded & 1);
        }
        position += (bit + 7) >> 3;
      }
    }
  }
}
