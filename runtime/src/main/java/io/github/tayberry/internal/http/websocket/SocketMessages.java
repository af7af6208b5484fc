package io.github.tayberry.internal.http.websocket;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tayberry.internal.json.Json;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the messages that go to a WebSocket client. */
final class SocketMessages {
  private static final byte[] PAYLOAD = ",\"payload\":".getBytes(UTF_8);

  private SocketMessages() {}

  static byte[] of(String type, @Nullable Object id, @Nullable Object payload) {
    Map<String, Object> message = new LinkedHashMap<>();
    message.put("type", type);
    if (id != null) {
      message.put("id", id);
    }
    if (payload != null) {
      message.put("payload", payload);
    }
    return Json.write(message);
  }

  /** A message around a payload that is JSON already. */
  static byte[] around(String type, Object id, byte[] payload) {
    byte[] head = of(type, id, null);
    return ByteBuffer.allocate(head.length + PAYLOAD.length + payload.length)
        .put(head, 0, head.length - 1)
        .put(PAYLOAD)
        .put(payload)
        .put((byte) '}')
        .array();
  }
}
