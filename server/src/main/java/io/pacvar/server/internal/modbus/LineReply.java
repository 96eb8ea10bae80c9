package io.pacvar.server.internal.modbus;

import com.digitalpetri.modbus.ExceptionCode;
import io.pacvar.model.Status;
import java.util.Locale;
import java.util.Optional;

/** How a request has ended. */
sealed interface LineReply {
  /** Bad_Timeout. */
  int TIMEOUT = 0x800A0000;

  /** The answer that was asked for, whole. */
  // These records are never compared.
  @SuppressWarnings("ArrayRecordComponent")
  record Answer(byte[] pdu) implements LineReply {
    /** Where the values of a read begin. */
    static final int VALUES = 2;
  }

  /** Nothing that can be used has come. The device may have acted on the request all the same. */
  record Missing(String problem) implements LineReply {
    static Missing silence(int replyMs) {
      return new Missing(
          "no answer within "
              + replyMs
              + " ms; check the unit, the address and the line, or if the device is only slow raise replyMs");
    }

    static Missing garbled(String what) {
      return new Missing(
          "the answer " + what + "; check the unit, the kind of endpoint and the line's settings");
    }
  }

  /** An exception from the device. */
  record Refusal(int code) implements LineReply {
    private Optional<ExceptionCode> known() {
      return ExceptionCode.from(code);
    }

    /** Whether it is a gateway that answers, for a device that does not. */
    boolean isOfGateway() {
      return code == ExceptionCode.GATEWAY_PATH_UNAVAILABLE.getCode()
          || code == ExceptionCode.GATEWAY_TARGET_DEVICE_FAILED_TO_RESPONSE.getCode();
    }

    /** Whether the device may carry a write out all the same. */
    boolean leavesAWriteOpen() {
      return isOfGateway() || code == ExceptionCode.ACKNOWLEDGE.getCode();
    }

    /** Whether a smaller request might be taken. */
    boolean mayConcernAPart() {
      return code != ExceptionCode.ILLEGAL_FUNCTION.getCode()
          && status() != Status.RESOURCE_UNAVAILABLE;
    }

    int status() {
      return known()
          .map(
              each ->
                  switch (each) {
                    case ILLEGAL_FUNCTION, ILLEGAL_DATA_ADDRESS, ILLEGAL_DATA_VALUE ->
                        Status.CONFIGURATION_ERROR;
                    case ACKNOWLEDGE, SLAVE_DEVICE_BUSY -> Status.RESOURCE_UNAVAILABLE;
                    case GATEWAY_PATH_UNAVAILABLE, GATEWAY_TARGET_DEVICE_FAILED_TO_RESPONSE ->
                        TIMEOUT;
                    case SLAVE_DEVICE_FAILURE, MEMORY_PARITY_ERROR -> Status.DEVICE_FAILURE;
                  })
          .orElse(Status.DEVICE_FAILURE);
    }

    String problem(boolean writing) {
      String words =
          known()
              .map(
                  each ->
                      switch (each) {
                        case ILLEGAL_FUNCTION ->
                            "it does not have this function; "
                                + (writing
                                    ? "try the other value of writeWith"
                                    : "check whether the address is an input or a holding register");
                        case ILLEGAL_DATA_ADDRESS ->
                            "it has no such address; check it, and whether the device's manual counts from 0 or from 1";
                        case ILLEGAL_DATA_VALUE ->
                            writing
                                ? "it does not take this value; check the range and the type"
                                : "it does not take this request; check the address and the type";
                        case SLAVE_DEVICE_FAILURE, MEMORY_PARITY_ERROR ->
                            "it has a failure of its own; see the device's diagnostics";
                        case ACKNOWLEDGE ->
                            "it has taken the request, and needs long for it; see the device's manual";
                        case SLAVE_DEVICE_BUSY ->
                            "it is busy; if that lasts, raise pollMs or pauseMs";
                        case GATEWAY_PATH_UNAVAILABLE ->
                            "the gateway has no way to this unit; check the unit and the gateway's settings";
                        case GATEWAY_TARGET_DEVICE_FAILED_TO_RESPONSE ->
                            "the unit does not answer its gateway; check the unit and its line";
                      })
              .orElse("its meaning is the maker's own; see the device's manual");
      return String.format(Locale.ROOT, "the device answers with exception %02X: %s", code, words);
    }
  }
}
