package io.pacvar.server.internal.modbus;

import com.digitalpetri.modbus.ModbusPduSerializer;
import com.digitalpetri.modbus.exceptions.ModbusException;
import com.digitalpetri.modbus.pdu.ModbusRequestPdu;
import com.digitalpetri.modbus.pdu.ReadCoilsRequest;
import com.digitalpetri.modbus.pdu.ReadDiscreteInputsRequest;
import com.digitalpetri.modbus.pdu.ReadHoldingRegistersRequest;
import com.digitalpetri.modbus.pdu.ReadInputRegistersRequest;
import com.digitalpetri.modbus.pdu.WriteMultipleCoilsRequest;
import com.digitalpetri.modbus.pdu.WriteMultipleRegistersRequest;
import com.digitalpetri.modbus.pdu.WriteSingleCoilRequest;
import com.digitalpetri.modbus.pdu.WriteSingleRegisterRequest;
import io.pacvar.server.internal.registers.RegisterAddress;
import io.pacvar.server.internal.registers.RegisterPoint;
import io.pacvar.server.internal.registers.WordOrder;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Consumer;

/** One request, and who waits for its end. */
final class LineRequest {
  private static final int EXCEPTION = 0x80;
  private static final int MOST_BYTES = 16;

  /** The function, the address, and the value or the count. */
  private static final int ECHO_BYTES = 5;

  final byte[] pdu;
  final boolean isWrite;

  /** The length of the PDU that answers it. */
  final int answerBytes;

  final Consumer<LineReply> ended;

  private LineRequest(
      ModbusRequestPdu request, boolean isWrite, int answerBytes, Consumer<LineReply> ended) {
    ByteBuffer buffer = ByteBuffer.allocate(MOST_BYTES);
    try {
      ModbusPduSerializer.DefaultRequestSerializer.INSTANCE.encode(request, buffer);
    } catch (ModbusException e) {
      throw new IllegalArgumentException(e);
    }
    pdu = Arrays.copyOf(buffer.array(), buffer.position());
    this.isWrite = isWrite;
    this.answerBytes = answerBytes;
    this.ended = ended;
  }

  static LineRequest read(RegisterAddress start, int count, Consumer<LineReply> ended) {
    ModbusRequestPdu request =
        switch (start.table()) {
          case COIL -> new ReadCoilsRequest(start.offset(), count);
          case DISCRETE -> new ReadDiscreteInputsRequest(start.offset(), count);
          case INPUT -> new ReadInputRegistersRequest(start.offset(), count);
          case HOLDING -> new ReadHoldingRegistersRequest(start.offset(), count);
        };
    return new LineRequest(
        request,
        false,
        LineReply.Answer.VALUES + (start.table().holdsBits() ? (count + 7) / 8 : 2 * count),
        ended);
  }

  static LineRequest write(
      RegisterPoint point, long bits, boolean multiple, Consumer<LineReply> ended) {
    int offset = point.address().offset();
    int words = point.type().words;
    byte[] data = point.order().write(bits, words);
    ModbusRequestPdu request;
    if (point.address().table().holdsBits()) {
      request =
          multiple
              ? new WriteMultipleCoilsRequest(offset, 1, new byte[] {(byte) bits})
              : new WriteSingleCoilRequest(offset, bits != 0);
    } else {
      request =
          multiple || words > 1
              ? new WriteMultipleRegistersRequest(offset, words, data)
              : new WriteSingleRegisterRequest(offset, (int) WordOrder.ABCD.read(data, 0, 1));
    }
    return new LineRequest(request, true, ECHO_BYTES, ended);
  }

  static boolean isException(byte function) {
    return (function & EXCEPTION) != 0;
  }

  boolean hasFunction(byte answered) {
    return (answered & (EXCEPTION - 1)) == pdu[0];
  }

  /** What a PDU says as the answer to this. */
  LineReply judge(byte[] answer) {
    if (!hasFunction(answer[0])) {
      return LineReply.Missing.garbled("is for another function");
    }
    if (isException(answer[0])) {
      return answer.length == 2
          ? new LineReply.Refusal(answer[1] & 0xFF)
          : LineReply.Missing.garbled("is a malformed exception");
    }
    if (answer.length != answerBytes
        || (!isWrite && (answer[1] & 0xFF) != answerBytes - LineReply.Answer.VALUES)) {
      return new LineReply.Missing(
          "the answer has another length than was asked for; check that the device has this address, with this type");
    }
    if (isWrite && !Arrays.equals(answer, 0, ECHO_BYTES, pdu, 0, ECHO_BYTES)) {
      return new LineReply.Missing(
          "the answer repeats another address or value than was written; check the range, or try writeWith: multiple");
    }
    return new LineReply.Answer(answer);
  }
}
