package io.pacvar.server.internal.modbus;

import com.digitalpetri.modbus.MbapHeader;
import io.pacvar.server.internal.ServerClock;
import io.pacvar.server.internal.registers.ModbusEndpoint;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A line with the frames of Modbus TCP. Each answer has the number of its request, so a late one
 * does no harm. The socket stays through a stall, which keeps the writes in order.
 */
final class TcpLine extends ModbusLine {
  private static final int HEADER = 7;
  private static final int MOST_PDU = 253;

  /** An answer to a request that is further back than this is taken for noise. */
  private static final int MOST_LATE = 4096;

  private final ByteBuffer unread = ByteBuffer.allocate(4 * (HEADER + MOST_PDU));

  /**
   * The writes that have had their time, by number. One stays open until it is certain that it can
   * no longer arrive.
   */
  private final Map<Integer, Exchange> lateWrites = new LinkedHashMap<>();

  private int number;

  TcpLine(ModbusEndpoint endpoint, Transport.Opener opener, ServerClock clock) {
    super(endpoint, opener, clock);
  }

  @Override
  byte[] frame(Exchange exchange) {
    byte[] pdu = exchange.request().pdu;
    number = (number + 1) & 0xFFFF;
    ByteBuffer frame = ByteBuffer.allocate(HEADER + pdu.length);
    MbapHeader.Serializer.encode(
        new MbapHeader(number, 0, pdu.length + 1, exchange.unit().options.unit()), frame);
    return frame.put(pdu).array();
  }

  @Override
  void take(ByteBuffer bytes) {
    if (bytes.remaining() > unread.remaining()) {
      loseTrack();
      return;
    }
    unread.put(bytes).flip();
    // A frame that was cut short takes in the start of the next. So none counts unless what follows
    // it is a frame too.
    int end = 0;
    while (unread.limit() - end >= HEADER && isHeader(end) && end + length(end) <= unread.limit()) {
      end += length(end);
    }
    if (unread.limit() - end >= HEADER && !isHeader(end)) {
      loseTrack();
      return;
    }
    boolean unsure = end < unread.limit() && unread.limit() - end < HEADER;
    while (!unsure && unread.position() < end) {
      MbapHeader header = MbapHeader.Serializer.decode(unread);
      byte[] pdu = new byte[header.length() - 1];
      unread.get(pdu);
      take(header, pdu);
    }
    unread.compact();
  }

  private int length(int at) {
    return HEADER - 1 + Short.toUnsignedInt(unread.getShort(at + 4));
  }

  private boolean isHeader(int at) {
    return ((number - unread.getShort(at)) & 0xFFFF) <= MOST_LATE
        && unread.getShort(at + 2) == 0
        && length(at) > HEADER
        && length(at) <= HEADER + MOST_PDU;
  }

  private void loseTrack() {
    Exchange exchange = current();
    if (exchange != null && !exchange.request().isWrite) {
      finish(LineReply.Missing.garbled("is no frame of Modbus TCP"));
    }
    restUntil(clock.ms() + UnitSession.RETRY_MS);
    restart();
  }

  private void take(MbapHeader header, byte[] pdu) {
    Exchange late = lateWrites.isEmpty() ? null : lateWrites.remove(header.transactionId());
    Exchange exchange = late != null ? late : header.transactionId() == number ? current() : null;
    if (exchange == null) {
      return;
    }
    LineReply reply =
        header.unitId() == exchange.unit().options.unit()
            ? exchange.request().judge(pdu)
            : LineReply.Missing.garbled("is from unit " + header.unitId());
    if (late != null) {
      late.request().ended.accept(reply);
      return;
    }
    if (!lateWrites.isEmpty()) {
      giveUp(each -> each.unit().equals(exchange.unit()));
    }
    finish(reply);
  }

  private void giveUp(Predicate<Exchange> which) {
    List<Exchange> lost = lateWrites.values().stream().filter(which).toList();
    lateWrites.values().removeAll(lost);
    lost.forEach(
        each ->
            each.request().ended.accept(LineReply.Missing.silence(each.unit().options.replyMs())));
  }

  @Override
  void timeOut(Exchange exchange) {
    LineReply silence = LineReply.Missing.silence(exchange.unit().options.replyMs());
    if (exchange.request().isWrite) {
      lateWrites.values().removeIf(each -> each.unit().hasFailed());
      lateWrites.put(number, exchange);
      note(suspend(), silence);
    } else {
      finish(silence);
    }
    if (unread.position() > 0) {
      restart();
    }
  }

  @Override
  void dropped(@Nullable Exchange last) {
    unread.clear();
    giveUp(each -> true);
  }
}
