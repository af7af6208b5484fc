package io.github.tayberry.http.server;

/**
 * A WebSocket that the endpoint has agreed to, and that the server should open.
 *
 * <p>Only Tayberry implements this, and it may gain methods.
 */
public interface AcceptedSocket {
  /** The subprotocol to name in the response. */
  String protocol();

  /** Starts the protocol. Call it once, when the socket is open. */
  SocketConnection open(SocketPeer peer);
}
