package io.github.tayberry.jetty;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tayberry.Upload;
import io.github.tayberry.http.GraphQLEndpoint;
import io.github.tayberry.http.UploadLimits;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.NoSuchFileException;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class UploadOverSocketTest {
  private static final int LIMIT = 1_000_000;
  private static final String TYPE = "multipart/form-data; boundary=--Edge";
  private static final String START =
      """
      ----Edge\r
      Content-Disposition: form-data; name="operations"\r
      \r
      {"query": "{ __typename }", "variables": {"file": null}}\r
      ----Edge\r
      Content-Disposition: form-data; name="map"\r
      \r
      {"0": ["variables.file"]}\r
      ----Edge\r
      Content-Disposition: form-data; name="0"; filename="Zoë.bin"\r
      \r
      """;

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private volatile Upload file;
  private volatile byte[] received;
  private GraphQLServer server;

  @BeforeEach
  void start() throws IOException {
    server =
        GraphQLServer.start(
            GraphQLEndpoint.builder(new GreetingApi())
                .uploads(new UploadLimits(1, LIMIT, LIMIT))
                .result(
                    (operation, result) -> {
                      keep((Upload) operation.variables().get("file"));
                      return result;
                    })
                .build(),
            0);
  }

  @AfterEach
  void stop() {
    server.close();
  }

  @ParameterizedTest
  @CsvSource({"false, false", "false, true", "true, false", "true, true"})
  void aFileArrivesWholeAndIsThenDeleted(boolean chunked, boolean expectContinue) throws Exception {
    byte[] content = new byte[LIMIT];
    new Random(1).nextBytes(content);

    HttpResponse<String> response = send(post(content, chunked).expectContinue(expectContinue));

    assertThat(response.body()).contains("Query");
    assertThat(received).isEqualTo(content);
    assertThat(file.filename()).isEqualTo("Zoë.bin");
    assertThatThrownBy(file::open).isInstanceOf(NoSuchFileException.class);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aClientThatSendsFarTooMuchStillReadsWhy(boolean chunked) throws Exception {
    HttpResponse<String> response = send(post(new byte[10 * LIMIT], chunked));

    assertThat(response.statusCode()).isEqualTo(413);
    assertThat(response.body()).contains("Zoë.bin", "maxFileBytes");
  }

  @Test
  void anotherSitesFormRunsNothing() throws Exception {
    HttpResponse<String> response =
        send(post(new byte[LIMIT], false).header("Origin", "https://other.example"));

    assertThat(response.statusCode()).isEqualTo(403);
    assertThat(file).isNull();
  }

  @Test
  void anUploadThatBreaksOffRunsNothing() throws IOException {
    String head =
        "POST /graphql HTTP/1.1\r\nHost: localhost\r\nContent-Length: 5000\r\nContent-Type: ";
    try (RawClient broken =
        new RawClient(server.uri(), head + TYPE + "\r\n\r\n" + START + "half")) {
      broken.stopSending();
      assertThat(broken.readAll()).startsWith("HTTP/1.1 400").contains("ends early");
    }
    assertThat(file).isNull();
  }

  private void keep(Upload sent) {
    try (InputStream content = sent.open()) {
      received = content.readAllBytes();
      file = sent;
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  private HttpRequest.Builder post(byte[] content, boolean chunked) {
    ByteArrayOutputStream form = new ByteArrayOutputStream();
    form.writeBytes(START.getBytes(UTF_8));
    form.writeBytes(content);
    form.writeBytes("\r\n----Edge--\r\n".getBytes(UTF_8));
    byte[] body = form.toByteArray();
    return HttpRequest.newBuilder(server.uri())
        .header("Content-Type", TYPE)
        .POST(
            chunked
                ? HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body))
                : HttpRequest.BodyPublishers.ofByteArray(body));
  }

  private HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
    return client.send(request.build(), HttpResponse.BodyHandlers.ofString());
  }
}
