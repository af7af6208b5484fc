package io.github.tayberry.http;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.tayberry.ApiException;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.internal.result.Errors;
import java.nio.ByteBuffer;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The protocol on one WebSocket. A server's adapter passes on what the client sends, one frame at a
 * time, and answers ping frames itself. A connection holds no thread.
 */
public final class SocketConnection {
  private final SocketPeer peer;
  private final SocketProtocol protocol;
  private final boolean legacy;
  private final SocketEndpoint endpoint;
  private final SocketSettings settings;
  private final SocketOutbox outbox;
  private final SocketInbox inbox;
  private final SocketPulse pulse;
  private final SocketOperations active;
  private volatile Operations.Sender sender;
  private volatile boolean initialised;
  private volatile Runnable cancelInitTimeout = () -> {};

  SocketConnection(
      SocketEndpoint endpoint, SocketPeer peer, SocketProtocol protocol, Operations.Sender sender) {
    this.endpoint = endpoint;
    this.peer = peer;
    this.protocol = protocol;
    this.legacy = protocol == SocketProtocol.LEGACY;
    this.sender = sender;
    this.settings = endpoint.settings;
    this.outbox = new SocketOutbox(peer, this::stopWork);
    this.inbox = new SocketInbox(settings.maxMessageBytes, outbox);
    this.pulse = new SocketPulse(peer, outbox, settings.keepAlive);
    this.active = new SocketOperations(endpoint, peer, outbox, protocol);
  }

  void start() {
    cancelInitTimeout =
        peer.schedule(
            () -> outbox.close(CloseCode.INIT_TIMEOUT, "Connection initialisation timeout"),
            settings.initTimeout);
    pulse.start();
  }

  /**
   * Takes a frame of a text message, and may block on the application's hooks.
   *
   * @param part the frame's bytes, which are not used after this returns
   * @param last whether the frame ends its message
   * @param readMore runs when the adapter may read the next frame, which is not before the replies
   *     to this one have been written
   */
  public void receiveText(ByteBuffer part, boolean last, Runnable readMore) {
    pulse.listening(false);
    try {
      if (!outbox.isClosing()) {
        inbox.add(part, last).ifPresent(this::receive);
      }
    } catch (RuntimeException failure) {
      reject(CloseCode.INTERNAL_ERROR, Errors.shown(failure, "on a WebSocket"));
    }
    outbox.whenFlushed(
        () -> {
          pulse.listening(true);
          readMore.run();
        });
  }

  /** Takes a frame of a binary message, which neither protocol has. */
  public void receiveBinary() {
    outbox.close(CloseCode.BAD_MESSAGE, "A message must be text, not binary.");
  }

  /** Takes a ping or a pong frame, which shows that the client is alive. */
  public void receiveHeartbeat() {
    pulse.heard();
  }

  void shutDown() {
    active.drain(() -> outbox.close(CloseCode.GOING_AWAY, "The server is shutting down."));
  }

  /** Frees everything, once the socket has closed for any reason. It can be called again. */
  public void closed() {
    outbox.closed();
    stopWork();
    endpoint.closed(this);
  }

  private void stopWork() {
    cancelInitTimeout.run();
    pulse.stop();
    active.cancelAll();
  }

  private void receive(String text) {
    Object json;
    try {
      json = endpoint.http.operations().decode(text, "The message is not valid JSON: ");
    } catch (ApiException malformed) {
      invalid(null, SocketMessages.reason(malformed));
      return;
    }
    if (!(json instanceof Map<?, ?> message && message.get("type") instanceof String type)) {
      invalid(null, "A message must be a JSON object with a \"type\".");
      return;
    }
    Object id = idOf(message.get("id"));
    Object payload = message.get("payload");
    if (payload != null && !(payload instanceof Map)) {
      invalid(id, "A message's \"payload\" must be an object or null.");
    } else if (type.equals("connection_init")) {
      initialise(payload);
    } else if (type.equals(protocol.start) || type.equals(protocol.stop)) {
      if (id == null) {
        invalid(null, "A \"" + type + "\" message needs a string as its \"id\".");
      } else if (type.equals(protocol.start)) {
        startOperation(id, payload);
      } else {
        active.cancel(id);
      }
    } else if (legacy && type.equals("connection_terminate")) {
      outbox.close(CloseCode.NORMAL, "");
    } else if (!legacy && type.equals("ping")) {
      outbox.send(SocketMessages.of("pong", null, payload));
    } else if (legacy || !type.equals("pong")) {
      invalid(id, protocol.subprotocol() + " has no client message of type \"" + type + "\".");
    }
  }

  private @Nullable Object idOf(@Nullable Object value) {
    // Some legacy clients count their operations in numbers.
    return (value instanceof String text && !text.isEmpty()) || (legacy && value instanceof Number)
        ? value
        : null;
  }

  @SuppressWarnings("unchecked") // The keys of a JSON object are strings.
  private void initialise(@Nullable Object payload) {
    if (initialised) {
      reject(CloseCode.SECOND_INIT, badInput("Too many initialisation requests"));
      return;
    }
    initialised = true;
    cancelInitTimeout.run();
    ConnectionHook.Accepted accepted;
    try {
      Map<String, @Nullable Object> given =
          (Map<String, @Nullable Object>) requireNonNullElse(payload, Map.of());
      accepted = settings.hook.connect(given, sender.context());
    } catch (ApiException refusal) {
      reject(CloseCode.REJECTED, refusal);
      return;
    }
    requireNonNull(accepted, "The connection hook returned null");
    sender = new Operations.Sender(accepted.context(), sender.root());
    outbox.send(SocketMessages.of("connection_ack", null, accepted.payload()));
    if (legacy) {
      pulse.repeat(SocketMessages.of("ka", null, null));
    }
  }

  private void startOperation(Object id, @Nullable Object payload) {
    if (!initialised) {
      reject(
          CloseCode.NOT_ACKNOWLEDGED, new ApiException(ErrorCode.UNAUTHENTICATED, "Unauthorized"));
    } else if (payload == null) {
      invalid(id, "A \"" + protocol.start + "\" message needs a \"payload\".");
    } else if (!legacy && active.has(id)) {
      outbox.close(CloseCode.DUPLICATE_ID, "Subscriber for " + id + " already exists");
    } else {
      // In the legacy protocol, an operation replaces the one with its id.
      active.cancel(id);
      active.start(id, payload, sender);
    }
  }

  /** The current protocol closes on a message that it cannot read. The legacy one carries on. */
  private void invalid(@Nullable Object id, String reason) {
    if (!legacy) {
      outbox.close(CloseCode.BAD_MESSAGE, reason);
    } else if (id == null) {
      sendConnectionError(badInput(reason));
    } else {
      active.cancel(id);
      outbox.send(protocol.error(id, badInput(reason)));
    }
  }

  private void reject(CloseCode code, ApiException cause) {
    if (legacy) {
      sendConnectionError(cause);
    }
    outbox.close(code, SocketMessages.reason(cause));
  }

  private void sendConnectionError(ApiException cause) {
    outbox.send(SocketMessages.of("connection_error", null, SocketMessages.error(cause)));
  }

  private static ApiException badInput(String reason) {
    return new ApiException(ErrorCode.BAD_USER_INPUT, reason);
  }
}
