package io.github.tayberry.samples.manual.serving;

import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

final class Sessions {
  private static final Map<String, String> TOKENS = new ConcurrentHashMap<>();

  private Sessions() {}

  static String open(String token) {
    String session = UUID.randomUUID().toString();
    TOKENS.put(session, token);
    return session;
  }

  static void sweep() {
    TOKENS.values().removeIf(token -> token.startsWith("expired"));
  }
}
