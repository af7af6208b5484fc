package io.github.tayberry.http;

import static io.github.tayberry.http.Responses.json;
import static io.github.tayberry.http.Responses.shown;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tayberry.internal.http.DocumentSource;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentsTest {
  private static final String HASH_OF_ABC =
      "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";
  private static final String BY_HASH = persisted(HASH_OF_ABC);
  private static final String APOLLO =
      """
      {
        "format": "apollo-persisted-query-manifest",
        "version": 1,
        "operations": [{"id": "one", "name": "One", "type": "query", "body": "café"}]
      }
      """;

  private final ScriptedApi api = new ScriptedApi();
  private final GraphQLEndpoint open = GraphQLEndpoint.of(api);
  private final GraphQLEndpoint closed = trusting(TrustedDocuments.of(Map.of("one", "abc")));

  @Test
  void aQuerySentWithItsHashCanThenBeNamedByIt() {
    assertThat(shown(open.handle(json("{" + BY_HASH + "}"))))
        .isEqualTo(
            "200 {'errors':[{'message':'PersistedQueryNotFound','extensions':{'code':'PERSISTED_QUERY_NOT_FOUND'}}]}");
    open.handle(json("{'query':'abc'," + BY_HASH + "}"));
    assertThat(shown(open.handle(json("{" + BY_HASH + "}")))).isEqualTo("200 {'data':'abc'}");
    assertThat(shown(open.handle(Sent.of("GET", "documentId=sha256:" + HASH_OF_ABC))))
        .isEqualTo("200 {'data':'abc'}");
  }

  @Test
  void noClientCanPutItsTextUnderAnothersHash() {
    assertThat(shown(open.handle(json("{'query':'other'," + BY_HASH + "}"))))
        .startsWith("400 ")
        .contains("SHA-256");
    assertThat(shown(open.handle(json("{" + BY_HASH + "}")))).contains("PersistedQueryNotFound");
  }

  @Test
  void aPersistedMutationDoesNotRunByGet() {
    String hash = DocumentSource.sha256("mutation");
    open.handle(json("{'query':'mutation'," + persisted(hash) + "}"));
    assertThat(open.handle(Sent.of("GET", "documentId=sha256:" + hash)).status()).isEqualTo(405);
  }

  @Test
  void theCacheForgetsWhatDoesNotFit() {
    GraphQLEndpoint small = GraphQLEndpoint.builder(api).persistedQueryBytes(4096).build();
    small.handle(json("{'query':'abc'," + BY_HASH + "}"));
    assertThat(shown(small.handle(json("{" + BY_HASH + "}")))).contains("'data'");
    for (int index = 0; index < 30; index++) {
      small.handle(
          json("{'query':'q" + index + "'," + persisted(DocumentSource.sha256("q" + index)) + "}"));
    }
    assertThat(shown(small.handle(json("{" + BY_HASH + "}")))).contains("PersistedQueryNotFound");
  }

  @Test
  void persistedQueriesCanBeTurnedOff() {
    GraphQLEndpoint off = GraphQLEndpoint.builder(api).persistedQueryBytes(0).build();
    assertThat(shown(off.handle(json("{'query':'abc'," + BY_HASH + "}")))).contains("'data'");
    assertThat(shown(off.handle(json("{" + BY_HASH + "}")))).contains("PersistedQueryNotSupported");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'documentId':'one'}",
        "{'documentId':'one','query':''}",
        "{'documentId':'sha256:" + HASH_OF_ABC + "'}",
        "{'extensions':{'persistedQuery':{'version':1,'sha256Hash':'one'}}}",
        "{'extensions':{'persistedQuery':{'version':1,'sha256Hash':'" + HASH_OF_ABC + "'}}}",
        "{'query':'abc'}"
      })
  void aTrustedDocumentRunsByIdHashOrText(String body) {
    assertThat(shown(closed.handle(json(body)))).isEqualTo("200 {'data':'abc'}");
  }

  @Test
  void nothingElseRunsOrIsLearned() {
    String own = persisted(DocumentSource.sha256("other"));
    assertThat(shown(closed.handle(json("{'query':'abc '}")))).startsWith("403 ");
    assertThat(shown(closed.handle(json("{'query':'other','documentId':'one'}"))))
        .startsWith("403 ");
    assertThat(shown(closed.handle(json("{'query':'other'," + own + "}")))).startsWith("403 ");
    assertThat(shown(closed.handle(json("{" + own + "}")))).contains("PERSISTED_QUERY_NOT_IN_LIST");
    assertThat(shown(closed.handle(json("[{'query':'other'}]")))).contains("FORBIDDEN");
    assertThat(shown(closed.handle(Sent.of("GET", "query=other")))).startsWith("403 ");
    assertThat(api.requests).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false"
  })
  void readsManifestsAsEditorsSaveThem(String charset, boolean marked, @TempDir Path folder)
      throws IOException {
    for (String manifest : new String[] {APOLLO, "{\"one\": \"café\"}\n"}) {
      String saved = (marked ? "\uFEFF" : "") + manifest.replace("\n", "\r\n");
      Path file =
          Files.writeString(folder.resolve("manifest.json"), saved, Charset.forName(charset));
      assertThat(shown(trusting(TrustedDocuments.read(file)).handle(json("{'documentId':'one'}"))))
          .isEqualTo("200 {'data':'café'}");
    }
  }

  @Test
  void readsTheManifestOnTheClassPath(@TempDir Path folder) throws IOException {
    assertThatThrownBy(TrustedDocuments::fromClassPath).hasMessageContaining("class path has no");
    Path own = Files.createDirectories(folder.resolve("META-INF/tayberry"));
    Files.writeString(own.resolve("trusted-documents.json"), APOLLO);
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      thread.setContextClassLoader(loader);
      assertThat(shown(trusting(TrustedDocuments.fromClassPath()).handle(json("{'query':'café'}"))))
          .isEqualTo("200 {'data':'café'}");
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  @Test
  void namesWhatIsWrongWithAManifest() {
    assertUnreadable("[]".getBytes(UTF_8), "not a JSON object");
    assertUnreadable(new byte[0], "no JSON value");
    assertUnreadable("{\"one\":1}".getBytes(UTF_8), "\"one\" has no text");
    assertUnreadable(APOLLO.getBytes(ISO_8859_1), "neither UTF-8 nor UTF-16");
    assertUnreadable(APOLLO.replace(": 1", ": 2").getBytes(UTF_8), "\"version\" 1");
    assertUnreadable(
        APOLLO.replace("\"id\"", "\"key\"").getBytes(UTF_8), "operation 1 has no \"id\"");
    assertUnreadable(
        APOLLO.replace("}]", "},{\"id\":\"one\",\"body\":\"x\"}]").getBytes(UTF_8),
        "two different");
  }

  private static void assertUnreadable(byte[] manifest, String cause) {
    assertThatThrownBy(() -> TrustedDocuments.read(new ByteArrayInputStream(manifest)))
        .isInstanceOf(IOException.class)
        .hasMessageContaining(cause);
  }

  private GraphQLEndpoint trusting(TrustedDocuments documents) {
    return GraphQLEndpoint.builder(api).trustedDocuments(documents).build();
  }

  private static String persisted(String hash) {
    return "'extensions':{'persistedQuery':{'version':1,'sha256Hash':'" + hash + "'}}";
  }
}
