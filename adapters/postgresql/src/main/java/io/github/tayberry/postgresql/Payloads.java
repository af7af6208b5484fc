package io.github.tayberry.postgresql;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Splits messages into NOTIFY payloads, and joins them again. A payload is {@code tayberry <id>
 * <part>/<parts> <text>}. The id and the number keep PostgreSQL from folding equal payloads.
 */
final class Payloads {
  /** With the header, this stays under NOTIFY's limit of 8,000 bytes. */
  private static final int PART_LENGTH = 7900;

  private static final Pattern HEADER =
      Pattern.compile("tayberry ([0-9a-f-]{36}) ([1-9][0-9]{0,6})/([1-9][0-9]{0,6}) ");

  // A transaction's payloads arrive together and in order, so one message is open at a time.
  private final List<String> parts = new ArrayList<>();
  private String id = "";

  static List<String> split(String message) {
    if (!message.chars().allMatch(c -> c > 0 && c < 128)) {
      throw new IllegalArgumentException("A message must be ASCII text without NUL.");
    }
    String prefix = "tayberry " + UUID.randomUUID() + " ";
    int count = Math.max(1, (message.length() + PART_LENGTH - 1) / PART_LENGTH);
    List<String> payloads = new ArrayList<>();
    for (int part = 1; part <= count; part++) {
      int end = Math.min(message.length(), part * PART_LENGTH);
      payloads.add(
          prefix + part + "/" + count + " " + message.substring((part - 1) * PART_LENGTH, end));
    }
    return payloads;
  }

  /** The message that this payload completes. A foreign or misplaced payload is ignored. */
  Optional<String> join(String payload) {
    Matcher header = HEADER.matcher(payload);
    if (!header.lookingAt()) {
      return Optional.empty();
    }
    int part = Integer.parseInt(header.group(2));
    if (part == 1) {
      id = header.group(1);
      parts.clear();
    } else if (!id.equals(header.group(1)) || part != parts.size() + 1) {
      return Optional.empty();
    }
    parts.add(payload.substring(header.end()));
    if (part < Integer.parseInt(header.group(3))) {
      return Optional.empty();
    }
    String message = String.join("", parts);
    parts.clear();
    return Optional.of(message);
  }
}
