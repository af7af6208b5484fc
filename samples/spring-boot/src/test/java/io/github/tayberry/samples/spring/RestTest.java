package io.github.tayberry.samples.spring;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;

class RestTest extends Served {
  @Test
  void theRowRuleGetsSpringSecuritysUser() throws Exception {
    HttpResponse<String> page = rest("ann", "GET", "/api/notes?order=-title&limit=1", "");

    assertThat(page.body())
        .isEqualTo(
            "{\"totalCount\":2,\"results\":[{\"id\":\"2\",\"title\":\"Write the report\",\"archived\":false,\"topicId\":\"2\",\"words\":3}]}");
    assertThat(page.headers().firstValue("Link"))
        .hasValue("</api/notes?order=-title&limit=1&offset=1>; rel=\"next\"");
    assertThat(rest("bob", "GET", "/api/notes/2", "").statusCode()).isEqualTo(404);
  }

  @Test
  void writesAreValidatedAndStored() throws Exception {
    HttpResponse<String> blank = rest("ann", "POST", "/api/notes", "{\"title\": \" \"}");
    assertThat(blank.headers().firstValue("Content-Type")).hasValue("application/problem+json");
    assertThat(all(blank.body(), "$.errors[*].field")).containsExactly("title");
    assertThat(rest("", "POST", "/api/notes", "{\"title\": \"Mine\"}").statusCode()).isEqualTo(401);

    String location =
        rest("ann", "POST", "/api/notes", "{\"title\": \"New\"}")
            .headers()
            .firstValue("Location")
            .orElseThrow();
    assertThat(all(rest("ann", "PATCH", location, "{\"topicId\": \"1\"}").body(), "$..topicId"))
        .containsExactly("1");
    assertThat(rest("ann", "DELETE", location, "").statusCode()).isEqualTo(204);
  }

  @Test
  void theDocumentIsServed() throws Exception {
    assertThat(rest("", "GET", "/api/openapi.json", "").body()).contains("\"/api/notes/{id}\"");
  }

  private HttpResponse<String> rest(String user, String method, String path, String body)
      throws Exception {
    return send(
        request(user, "")
            .uri(URI.create("http://127.0.0.1:" + port + path))
            .method(method, HttpRequest.BodyPublishers.ofString(body)));
  }
}
