package io.pacvar.server.internal.modbus;

import com.digitalpetri.modbus.Crc16;
import io.pacvar.server.internal.ServerClock;
import io.pacvar.server.internal.registers.ModbusEndpoint;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A line with RTU frames. An answer does not say which request it is for, so one that comes late or
 * twice could give another request's values. After anything unexpected the line is therefore
 * drained: nothing is sent, and what comes is dropped.
 */
final class RtuLine extends ModbusLine {
  /** The unit before a PDU, and the CRC after it. */
  private static final int AROUND = 3;

  private static final int MOST_BYTES = 260;
  private static final int BITS_A_BYTE = 11;
  private static final int MOST_REMEMBERED = 4096;

  /** An answer that was taken. Both buffers are whole frames. */
  private record Seen(ByteBuffer request, ByteBuffer answer, long untilMs) {}

  private final ByteBuffer unread = ByteBuffer.allocate(MOST_BYTES);
  private final Deque<Seen> recent = new ArrayDeque<>();
  private final Map<ByteBuffer, ByteBuffer> lastAnswers = new HashMap<>();

  /** The time of a byte on a serial line; 0 on a socket. */
  private final double byteMs;

  private ByteBuffer asked = ByteBuffer.allocate(0);
  private long askedUntilMs;
  private int answerBytes;
  private int drainMs;

  /** The same of the request before the present one. */
  private ByteBuffer askedBefore = asked;

  private long askedBeforeUntilMs;
  private int answerBytesBefore;

  /**
   * Whether an answer was taken that may have been an earlier one again. The true one is then still
   * on its way, and each answer may be that of the request before.
   */
  private boolean mayLag;

  /** An answer that may be an earlier one again, while its read is repeated. */
  private @Nullable ByteBuffer suspect;

  private @Nullable Exchange repeat;

  RtuLine(ModbusEndpoint endpoint, Transport.Opener opener, ServerClock clock) {
    super(endpoint, opener, clock);
    byteMs =
        endpoint instanceof ModbusEndpoint.Serial port ? BITS_A_BYTE * 1000.0 / port.baud() : 0;
  }

  @Override
  int travelMs(LineRequest request) {
    return (int) Math.ceil(byteMs * (request.pdu.length + request.answerBytes + 2 * AROUND));
  }

  @Override
  @Nullable Exchange repeat() {
    Exchange next = repeat;
    repeat = null;
    suspect = next == null ? null : suspect;
    return next;
  }

  private static short crc(byte[] frame, int length) {
    var crc = new Crc16();
    crc.update(ByteBuffer.wrap(frame, 0, length));
    return Short.reverseBytes((short) crc.getValue());
  }

  @Override
  byte[] frame(Exchange exchange) {
    byte[] pdu = exchange.request().pdu;
    ByteBuffer frame =
        ByteBuffer.allocate(pdu.length + AROUND)
            .put((byte) exchange.unit().options.unit())
            .put(pdu);
    askedBefore = asked;
    askedBeforeUntilMs = askedUntilMs;
    askedUntilMs = deadlineMs();
    answerBytesBefore = answerBytes;
    answerBytes = exchange.request().answerBytes;
    asked = frame.putShort(crc(frame.array(), frame.position())).flip();
    drainMs = exchange.unit().options.replyMs();
    unread.clear();
    return frame.array();
  }

  @Override
  void take(ByteBuffer bytes) {
    Exchange exchange = current();
    while (exchange != null
        && bytes.hasRemaining()
        && unread.position() < length(exchange.request())) {
      unread.put(bytes.get());
    }
    if (exchange != null
        && unread.position() >= 2
        && (unread.get(0) != asked.get(0) || !exchange.request().hasFunction(unread.get(1)))) {
      abandon(LineReply.Missing.garbled("is from another unit, or is noise"));
    } else if (exchange != null && unread.position() == length(exchange.request())) {
      judge(exchange, Arrays.copyOf(unread.array(), unread.position()));
    }
    if (bytes.hasRemaining()) {
      restUntil(clock.ms() + drainMs);
    }
  }

  /** The length of the frame that is coming, as far as that is known. */
  private int length(LineRequest request) {
    if (unread.position() < AROUND || LineRequest.isException(unread.get(1))) {
      return AROUND + 2;
    }
    return AROUND
        + (request.isWrite
            ? request.answerBytes
            : LineReply.Answer.VALUES + (unread.get(2) & 0xFF));
  }

  private void judge(Exchange exchange, byte[] frame) {
    ByteBuffer answer = ByteBuffer.wrap(frame);
    LineReply reply =
        answer.getShort(frame.length - 2) == crc(frame, frame.length - 2)
            ? exchange.request().judge(Arrays.copyOfRange(frame, 1, frame.length - 2))
            : LineReply.Missing.garbled("has a wrong checksum");
    if (!exchange.request().isWrite && answer.equals(asked)) {
      reply =
          new LineReply.Missing(
              "the answer is the request itself; switch off the echo of the serial adapter");
    }
    if (reply instanceof LineReply.Missing missing) {
      abandon(missing);
      return;
    }
    long now = clock.ms();
    // Frames are parted by three and a half bytes of silence, and by 1.75 ms at least.
    restUntil(now + (byteMs == 0 ? 0 : 1 + (long) Math.ceil(Math.max(1.75, 3.5 * byteMs))));
    if (!exchange.request().isWrite && !answer.equals(suspect) && repeatsAnother(answer, now)) {
      if (suspect != null) {
        abandon(LineReply.Missing.garbled("keeps repeating earlier ones"));
        return;
      }
      suspect = answer;
      repeat = suspend();
      return;
    }
    boolean known = answer.equals(lastAnswers.get(asked));
    mayLag &= fitsRequestBefore(now);
    if (mayLag
        && !known
        && suspect == null
        && !exchange.request().isWrite
        && !asked.equals(askedBefore)) {
      repeat = suspend(); // The next answer is for this request, whether the answers lag or not.
      return;
    }
    mayLag |= recent.stream().anyMatch(seen -> seen.answer().equals(answer));
    // Either way, one more answer may be on its way.
    if (exchange.unit().isSilent() || (suspect != null && !answer.equals(suspect))) {
      restUntil(deadlineMs() + drainMs);
    }
    remember(answer, now);
    finish(reply);
  }

  private boolean fitsRequestBefore(long now) {
    return now <= askedBeforeUntilMs
        && answerBytesBefore == answerBytes
        && askedBefore.getShort(0) == asked.getShort(0);
  }

  /** Whether an answer is new for its request, and was just given to another. */
  private boolean repeatsAnother(ByteBuffer answer, long now) {
    while (!recent.isEmpty() && recent.getFirst().untilMs() < now) {
      recent.removeFirst();
    }
    return !answer.equals(lastAnswers.get(asked))
        && recent.stream()
            .anyMatch(seen -> seen.answer().equals(answer) && !seen.request().equals(asked));
  }

  private void remember(ByteBuffer answer, long now) {
    if (lastAnswers.size() == MOST_REMEMBERED) {
      lastAnswers.clear();
    }
    if (recent.size() == MOST_REMEMBERED) {
      recent.removeFirst();
    }
    lastAnswers.put(asked, answer);
    recent.add(new Seen(asked, answer, now + 2L * drainMs));
  }

  @Override
  void timeOut(Exchange exchange) {
    abandon(
        unread.position() == 0
            ? LineReply.Missing.silence(exchange.unit().options.replyMs())
            : LineReply.Missing.garbled("was cut short"));
  }

  /** A socket could hold a request or an answer for longer than any drain, so it is reset. */
  private void abandon(LineReply.Missing why) {
    restUntil(deadlineMs() + drainMs);
    Exchange exchange = suspend();
    if (endpoint instanceof ModbusEndpoint.Network) {
      restart();
    }
    note(exchange, why);
    exchange.request().ended.accept(why);
  }

  @Override
  void dropped(@Nullable Exchange last) {
    if (last != null || repeat != null) {
      restUntil(deadlineMs() + drainMs);
    }
  }
}
