package io.pacvar.server.field;

import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.pacvar.server.internal.link.LinkFailure;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.transport.client.uasc.UascClientAcknowledgeHandler;
import org.eclipse.milo.opcua.stack.transport.client.uasc.UascClientMessageHandler;

/**
 * Fails a connection that closes before the answer to Hello, as a port forwarder's does while its
 * device is down. Milo would wait out the timeout, and so put off the next attempt.
 */
final class EarlyHangUp extends ChannelInboundHandlerAdapter {
  @Override
  public void channelInactive(ChannelHandlerContext context) {
    UascClientAcknowledgeHandler hello = context.pipeline().get(UascClientAcknowledgeHandler.class);
    if (hello != null && context.pipeline().get(UascClientMessageHandler.class) == null) {
      hello.exceptionCaught(
          context,
          new UaFailure(
              LinkFailure.Kind.OUTAGE,
              StatusCodes.Bad_ConnectionRejected,
              "the connection was closed with no answer; check the address, and that the device's OPC UA server is running"));
    }
    context.fireChannelInactive();
  }
}
