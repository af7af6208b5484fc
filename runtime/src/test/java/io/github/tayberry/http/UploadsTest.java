package io.github.tayberry.http;

import static io.github.tayberry.http.Responses.shown;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tayberry.Upload;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UploadsTest {
  private static final String OPERATIONS =
      part(
          "name=\"operations\"",
          "{\"query\":\"mutation\",\"variables\":{\"file\":null,\"n\":1,\"list\":[null]}}");
  private static final String MAP = map("{'0':['variables.file']}");
  private static final String FILE = file("0", "hello");

  private final ScriptedApi api = new ScriptedApi();
  private final GraphQLEndpoint.Builder builder =
      GraphQLEndpoint.builder(api).uploads(new UploadLimits(2, 40_000, 60_000)).maxBodyBytes(200);
  private final GraphQLEndpoint endpoint = builder.build();

  @Test
  void areOffByDefault() {
    assertThat(shown(GraphQLEndpoint.of(api).handle(form(OPERATIONS, MAP, FILE))))
        .startsWith("415 ")
        .contains("uploads are turned off");
  }

  @Test
  void aFileKeepsItsBytesUntilBackgroundTasksHaveRun() throws IOException {
    String content = "\r\n--edg\r\n\0é-".repeat(3000) + "\r\n";
    api.resolver =
        request -> {
          request.context().get(Reply.class).afterResponse(() -> {});
          return ScriptedApi.data(1);
        };
    EndpointResponse response = endpoint.handle(form(OPERATIONS, MAP, file("0", content)));

    Upload file = sentFile();
    assertThat(file.size()).isEqualTo(content.getBytes(UTF_8).length);
    assertThat(file.contentType()).isEqualTo("text/plain");
    try (InputStream stored = file.open()) {
      assertThat(stored).hasBinaryContent(content.getBytes(UTF_8));
    }
    response.backgroundWork().orElseThrow().run();
    assertThatThrownBy(file::open).isInstanceOf(NoSuchFileException.class);
  }

  @Test
  void oneFileCanGoToSeveralPlacesOfABatchWhateverTheOrderOfParts() {
    String batch =
        part(
            "name=operations",
            "[{'query':'a','variables':{'file':null}},{'query':'b','variables':{'in':{'list':[1,null]}}}]"
                .replace('\'', '"'));
    endpoint.handle(form(FILE, map("{'0':['0.variables.file','1.variables.in.list.1']}"), batch));

    assertThat(api.requests.get(1).variables())
        .isEqualTo(Map.of("in", Map.of("list", List.of(1, sentFile()))));
    assertThatThrownBy(sentFile()::open).isInstanceOf(NoSuchFileException.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          filename="Zoë; 1.txt"                                | Zoë; 1.txt
          FILENAME=plain.txt                                   | plain.txt
          filename="a%22b\\"c 100%.txt"                        | a"b"c 100%.txt
          filename="C:\\Users\\me\\a.txt"                      | a.txt
          filename="../../a.txt"                               | a.txt
          filename=".."                                        | ``
          filename="=?utf-8?B?w6k=?="; filename*=utf-8''%C3%A9+ | é+
          """)
  void readsNamesAsClientsWriteThem(String parameter, String name) {
    endpoint.handle(form(OPERATIONS, MAP, part("name=\"0\"; " + parameter, "")));
    assertThat(sentFile().filename()).isEqualTo(name);
    assertThat(sentFile().contentType()).isEqualTo("application/octet-stream");
  }

  @Test
  void eachLimitIsNamed() {
    String largest = file("0", "x".repeat(40_000));
    assertRefused(form(OPERATIONS, MAP, file("0", "x".repeat(40_001))), 413, "maxFileBytes");
    assertRefused(
        form(OPERATIONS, MAP, largest, file("1", "x".repeat(20_001))), 413, "maxTotalBytes");
    assertRefused(form(OPERATIONS, MAP, FILE, file("1", ""), file("2", "")), 413, "maxFiles");
    assertRefused(form(OPERATIONS, map(" ".repeat(201))), 413, "maxBodyBytes");
    assertThat(endpoint.handle(form(OPERATIONS, MAP, largest)).status()).isEqualTo(200);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {                                  | 'map' is not valid JSON
          []                                 | must be an object
          {}                                 | does not say where the part '0' goes
          {'0':'variables.file'}             | must be an object
          {'0':[],'1':[]}                    | the part '1', which is missing
          {'0':['query']}                    | does not lead to a null
          {'0':['variables.n']}              | does not lead to a null
          {'0':['variables.list.999999999']} | does not lead to a null
          {'0':['variables.file.deeper']}    | does not lead to a null
          """)
  void refusesABadMap(String map, String cause) {
    assertRefused(form(OPERATIONS, map(map), FILE), 400, cause);
  }

  @Test
  void refusesABrokenBody() {
    Sent whole = form(OPERATIONS, MAP, FILE);
    String type = whole.fields().get("Content-Type");
    assertRefused(form(MAP, FILE), 400, "no part named 'operations'");
    assertRefused(form(OPERATIONS, MAP, FILE, FILE), 400, "Two parts are named '0'");
    assertRefused(form(part("name=" + "x".repeat(9000), "")), 400, "headers are over");
    assertRefused(whole.with("Content-Type", "multipart/form-data"), 400, "needs a boundary");
    assertRefused(
        Sent.post(OPERATIONS + MAP + FILE).with("Content-Type", type), 400, "closing boundary");
  }

  @Test
  void anotherSitesFormRunsNothing() {
    Sent upload = form(OPERATIONS, MAP, FILE);
    Sent crossSite = upload.with("Origin", "https://other.example");
    assertRefused(crossSite, 403, "another site");
    assertRefused(upload.with("Origin", "null"), 403, "another site");
    assertRefused(upload.with("Sec-Fetch-Site", "cross-site"), 403, "another site");
    assertRefused(
        crossSite.with("Content-Type", "application/x-www-form-urlencoded"),
        415,
        "Send application/json");
    GraphQLEndpoint open = builder.cors(Cors.anyOrigin()).build();
    assertThat(shown(open.handle(crossSite)))
        .startsWith("403 ")
        .contains("GraphQL-Require-Preflight");

    assertThat(open.handle(crossSite.with("GraphQL-Require-Preflight", "1")).status())
        .isEqualTo(200);
    assertThat(endpoint.handle(upload.with("Origin", "https://api.example")).status())
        .isEqualTo(200);
  }

  private Upload sentFile() {
    return (Upload) api.requests.get(0).variables().get("file");
  }

  private void assertRefused(Sent request, int status, String cause) {
    assertThat(shown(endpoint.handle(request))).startsWith(status + " ").contains(cause);
    assertThat(api.requests).isEmpty();
  }

  private static Sent form(String... parts) {
    return Sent.post(String.join("", parts) + "--edge--\r\n")
        .with("Content-Type", "Multipart/Form-Data; charset=utf-8; boundary=\"edge\"");
  }

  private static String map(String singleQuoted) {
    return part("name=\"map\"", singleQuoted.replace('\'', '"'));
  }

  private static String file(String name, String content) {
    return part("name=\"" + name + "\"; filename=\"a.txt\"\r\ncontent-type: text/plain", content);
  }

  private static String part(String parameters, String content) {
    return "--edge\r\nContent-Disposition: form-data; "
        + parameters
        + "\r\n\r\n"
        + content
        + "\r\n";
  }
}
