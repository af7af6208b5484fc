package io.github.tayberry.maven.internal.files;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tayberry.maven.internal.bridge.GoalFailure;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;

/** The one place that turns a user's file into text, and text into a file. */
public final class TextFiles {
  private TextFiles() {}

  /** The text with no byte-order mark, and with line feeds alone. */
  public static String read(Path file) {
    byte[] bytes;
    try {
      bytes = Files.readAllBytes(file);
    } catch (IOException unreadable) {
      throw new GoalFailure("Cannot read " + file + ": " + unreadable, unreadable);
    }
    Charset charset = charsetOf(bytes);
    CharBuffer decoded = CharBuffer.allocate(bytes.length);
    CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true);
    String text = decoded.flip().toString().replaceFirst("^\uFEFF+", "");
    // A tool that converts line ends twice leaves two returns before the feed.
    text = text.replaceAll("\r++\n", "\n").replace('\r', '\n');
    if (result.isError()) {
      long line = text.chars().filter(character -> character == '\n').count() + 1;
      throw new GoalFailure(
          "%s:%d: This line is not valid %s. Save the file as UTF-8."
              .formatted(file, line, charset));
    }
    return text;
  }

  /** Writes UTF-8, and returns false if the file held that already, with whichever line ends. */
  public static boolean write(Path file, String text) {
    try {
      if (Files.isRegularFile(file)
          && new String(Files.readAllBytes(file), UTF_8).replace("\r\n", "\n").equals(text)) {
        return false;
      }
      Path folder = file.toAbsolutePath().getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Files.writeString(file, text);
      return true;
    } catch (IOException unwritable) {
      throw new GoalFailure("Cannot write " + file + ": " + unwritable, unwritable);
    }
  }

  /** GraphQL and SQL start with ASCII, so zeros show a wide encoding that has no mark. */
  private static Charset charsetOf(byte[] bytes) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 4));
    if (start.matches("0000feff|000000..")) {
      return Charset.forName("UTF-32BE");
    }
    if (start.matches("fffe0000|..000000")) {
      return Charset.forName("UTF-32LE");
    }
    if (start.matches("(feff|00..).*")) {
      return UTF_16BE;
    }
    return start.matches("(fffe|..00).*") ? UTF_16LE : UTF_8;
  }
}
