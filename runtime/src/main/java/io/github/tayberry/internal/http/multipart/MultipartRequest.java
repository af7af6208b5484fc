package io.github.tayberry.internal.http.multipart;

import static io.github.tayberry.spi.value.ValueType.quote;

import io.github.tayberry.Upload;
import io.github.tayberry.internal.http.HeaderSyntax;
import io.github.tayberry.internal.http.Operations;
import io.github.tayberry.internal.http.QueryString;
import io.github.tayberry.internal.http.Refusal;
import io.github.tayberry.internal.http.RequestBody;
import io.github.tayberry.internal.http.Utf8;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a request by the GraphQL multipart request specification, whatever the order of parts. */
public final class MultipartRequest {
  private static final int MAX_EPILOGUE_BYTES = 1024;

  private final Bounds limits;
  private final Consumer<Runnable> atEnd;
  private final Map<String, String> fields = new HashMap<>();
  private final Map<String, Upload> files = new HashMap<>();
  private long totalBytes;

  /** A request whose files are deleted by the tasks that {@code atEnd} is given. */
  public MultipartRequest(Bounds limits, Consumer<Runnable> atEnd) {
    this.limits = limits;
    this.atEnd = atEnd;
  }

  /** The {@code operations} part, with the files in their places. */
  public @Nullable Object read(RequestBody sent, Operations operations) {
    sent.checkContentEncoding();
    String boundary = HeaderSyntax.parameters(sent.contentType()).getOrDefault("boundary", "");
    try {
      InputStream body = sent.content().open();
      MultipartReader reader = new MultipartReader(body, boundary);
      for (Map<String, String> part = reader.nextPart(); part != null; part = reader.nextPart()) {
        readPart(reader, part);
      }
      // Reading to the end lets the server keep the connection.
      body.readNBytes(MAX_EPILOGUE_BYTES);
    } catch (IOException broken) {
      throw RequestBody.unreadable(broken);
    }
    return FileMap.place(field("operations", operations), field("map", operations), files);
  }

  private @Nullable Object field(String name, Operations operations) {
    String json = fields.get(name);
    if (json == null) {
      throw Refusal.badRequest("The multipart request has no part named \"" + name + "\".");
    }
    return operations.decode(json, "The part \"" + name + "\" is not valid JSON: ");
  }

  private void readPart(MultipartReader reader, Map<String, String> headers) {
    Map<String, String> disposition =
        HeaderSyntax.parameters(headers.getOrDefault("Content-Disposition", ""));
    String name = disposition.get("name");
    if (name == null) {
      throw Refusal.badRequest("A part has no Content-Disposition header with a name.");
    }
    if (fields.containsKey(name) || files.containsKey(name)) {
      throw Refusal.badRequest("Two parts are named " + quote(name) + ".");
    }
    if (name.equals("operations") || name.equals("map")) {
      String what = "The part \"" + name + '"';
      ByteArrayOutputStream json = new ByteArrayOutputStream();
      int maxFieldBytes = limits.maxFieldBytes();
      reader.copyContent(
          json,
          maxFieldBytes,
          () -> Refusal.tooLarge(what, maxFieldBytes, "bytes", "maxBodyBytes"));
      fields.put(name, Utf8.decode(json.toByteArray(), what));
    } else {
      String type = headers.getOrDefault("Content-Type", "application/octet-stream");
      files.put(name, store(reader, filenameIn(disposition), type));
    }
  }

  private Upload store(MultipartReader reader, String filename, String contentType) {
    if (files.size() == limits.maxFiles()) {
      throw Refusal.tooLarge("The upload", limits.maxFiles(), "files", "maxFiles");
    }
    long left = limits.maxTotalBytes() - totalBytes;
    try {
      Path file = Files.createTempFile("tayberry-upload-", null);
      atEnd.accept(() -> delete(file));
      try (OutputStream out = Files.newOutputStream(file)) {
        long size =
            reader.copyContent(
                out,
                Math.min(left, limits.maxFileBytes()),
                () ->
                    left < limits.maxFileBytes()
                        ? Refusal.tooLarge(
                            "The upload", limits.maxTotalBytes(), "bytes", "maxTotalBytes")
                        : Refusal.tooLarge(
                            "The file " + quote(filename),
                            limits.maxFileBytes(),
                            "bytes",
                            "maxFileBytes"));
        totalBytes += size;
        return new StoredUpload(filename, contentType, size, file);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static String filenameIn(Map<String, String> disposition) {
    // .NET puts a name that is not ASCII here, and browsers write a quote as %22.
    String[] extended = disposition.getOrDefault("filename*", "").split("'", 3);
    String name =
        extended.length == 3
            ? QueryString.decode(extended[2].replace("+", "%2B"))
            : disposition.getOrDefault("filename", "").replace("%22", "\"");
    String last =
        name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1)
            .replaceAll("\\p{Cntrl}", "");
    return last.equals(".") || last.equals("..") ? "" : last;
  }

  /** The limits on the files, and on each of the two parts that hold JSON. */
  public record Bounds(int maxFiles, long maxFileBytes, long maxTotalBytes, int maxFieldBytes) {}
}
