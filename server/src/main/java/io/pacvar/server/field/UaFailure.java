package io.pacvar.server.field;

import io.pacvar.server.Texts;
import io.pacvar.server.internal.link.LinkFailure;
import java.io.IOException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.UnknownHostException;
import java.security.cert.CertificateException;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;

/** Why a device cannot be used, with the remedy, in words for the user. */
final class UaFailure extends UaException {
  private static final long serialVersionUID = 1L;
  private static final String CHECK_ADDRESS =
      "check the address, the network, and that the device's OPC UA server is running";

  final LinkFailure.Kind kind;

  UaFailure(LinkFailure.Kind kind, long status, String text) {
    super(status, Texts.shorten(text, 700));
    this.kind = kind;
  }

  static UaFailure refusal(long status, String text) {
    return new UaFailure(LinkFailure.Kind.REFUSAL, status, text);
  }

  static UaFailure closed() {
    return new UaFailure(
        LinkFailure.Kind.OUTAGE,
        StatusCodes.Bad_ConnectionClosed,
        "the connection was closed; if that repeats, check the network and the device's own log");
  }

  static UaFailure silence(long ms, String key) {
    return new UaFailure(
        LinkFailure.Kind.OUTAGE,
        StatusCodes.Bad_Timeout,
        "no answer within "
            + ms
            + " ms; "
            + CHECK_ADDRESS
            + ", or if it is only slow raise "
            + key);
  }

  static UaFailure of(Throwable failure) {
    UaException error = UaException.extract(failure).orElse(null);
    if (error instanceof UaFailure trouble) {
      return trouble;
    }
    long code = error == null ? StatusCodes.Bad_CommunicationError : error.getStatusCode().value();
    Throwable root = Texts.root(failure);
    if (root instanceof Error) {
      return refusal(
          code,
          "pacvar's own work on the link has failed ("
              + root
              + "); if that repeats, report it with the log");
    }
    if (root instanceof CertificateException) {
      return refusal(code, Texts.cause(failure));
    }
    if (root instanceof UnknownHostException) {
      return new UaFailure(
          LinkFailure.Kind.OUTAGE,
          code,
          "its host name is not known ("
              + Texts.cause(failure)
              + "); correct it, or give the IP address");
    }
    if (root instanceof ConnectException || root instanceof NoRouteToHostException) {
      return new UaFailure(
          LinkFailure.Kind.OUTAGE, code, Texts.cause(failure) + "; " + CHECK_ADDRESS);
    }
    if (root instanceof IOException || code == StatusCodes.Bad_ConnectionClosed) {
      return closed();
    }
    if (root instanceof UaException && error != null) {
      return refusal(
          code,
          "the device answers " + ValueConverter.name(error.getStatusCode()) + "; " + remedy(code));
    }
    return refusal(
        code,
        "its answer makes no sense ("
            + Texts.cause(failure)
            + "); check that the address is that of an OPC UA server");
  }

  private static String remedy(long code) {
    if (code == StatusCodes.Bad_TooManySessions
        || code == StatusCodes.Bad_TcpServerTooBusy
        || code == StatusCodes.Bad_MaxConnectionsReached) {
      return "close another of its clients (a running pacvar is one), wait for a lost session to time out, or raise its limit";
    }
    return "see the device's own log for why";
  }

  String text() {
    return String.valueOf(getMessage());
  }
}
