package io.github.tayberry.maven.internal.operations;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes Apollo's persisted query manifest, the same bytes on every system. */
public final class Manifest {
  private Manifest() {}

  public static String of(List<Operation> operations) {
    Map<String, Operation> byId = new LinkedHashMap<>();
    operations.forEach(operation -> byId.putIfAbsent(sha256(operation.body()), operation));
    StringWriter text = new StringWriter();
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter().withObjectIndenter(indenter).withArrayIndenter(indenter));
      json.writeStartObject();
      json.writeStringField("format", "apollo-persisted-query-manifest");
      json.writeNumberField("version", 1);
      json.writeArrayFieldStart("operations");
      for (Map.Entry<String, Operation> entry : byId.entrySet()) {
        Operation operation = entry.getValue();
        json.writeStartObject();
        json.writeStringField("id", entry.getKey());
        json.writeStringField("name", operation.name().orElse(""));
        json.writeStringField("type", operation.type());
        json.writeStringField("body", operation.body());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text + "\n";
  }

  private static String sha256(String text) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
