package io.github.tayberry.it.uploads;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLInput;
import io.github.tayberry.GraphQLMutation;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.Upload;
import io.github.tayberry.it.support.Fixture;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@GraphQLApi(packages = "io.github.tayberry.it.uploads")
class UploadScalarTest {
  @RegisterExtension
  static final Fixture db = new Fixture(UploadScalarTestApi::builder, Folder.class);

  private static final Upload FILE = Upload.of("a.txt", "text/plain", "Zoë".getBytes(UTF_8));

  @Entity(name = "Folder")
  @GraphQLType(allFields = true)
  static class Folder {
    @Id int id;

    @GraphQLMutation
    static String read(Upload file) throws IOException {
      try (InputStream content = file.open()) {
        return new String(content.readAllBytes(), UTF_8);
      }
    }

    @GraphQLMutation
    static String send(List<Upload> files, Letter letter, Optional<Upload> extra) {
      return files.size()
          + " "
          + letter.scan().filename()
          + " "
          + letter.pages().get(0).size()
          + " "
          + extra.isPresent();
    }

    @GraphQLMutation
    static int count(Map<String, Object> json) {
      return json.size();
    }
  }

  @GraphQLInput
  record Letter(Upload scan, List<Upload> pages) {}

  @Test
  void aFileIsAnArgument() {
    assertThat(run("mutation($f: Upload!) { read(file: $f) }", FILE))
        .isEqualTo("{\"data\":{\"read\":\"Zoë\"}}");
  }

  @Test
  void filesGoInListsAndInputObjects() {
    assertThat(
            run(
                "mutation($f: [Upload!]!, $l: LetterInput!) { send(files: $f, letter: $l) }",
                Map.of(
                    "f", List.of(FILE, FILE), "l", Map.of("scan", FILE, "pages", List.of(FILE)))))
        .isEqualTo("{\"data\":{\"send\":\"2 a.txt 4 false\"}}");
    assertThat(
            run(
                "mutation($f: Upload!) { send(files: [$f], letter: {scan: $f, pages: [$f]}, extra: $f) }",
                FILE))
        .isEqualTo("{\"data\":{\"send\":\"1 a.txt 4 true\"}}");
  }

  @Test
  void nothingElseIsAFileAndAFileIsNotJson() {
    assertThat(run("mutation($f: Upload!) { read(file: $f) }", Map.of("f", "a.txt")))
        .contains("Expected a file from a multipart request");
    assertThat(run("mutation { read(file: \"a.txt\") }", Map.of()))
        .contains("Expected a file from a multipart request");
    assertThat(
            run(
                "mutation($f: JSON!) { count(json: $f) }",
                Map.of("f", Map.of("in", List.of(FILE)))))
        .contains("Expected JSON");
  }

  @Test
  void theLimitOnListsCountsFiles() {
    assertThat(
            run(
                "mutation($f: [Upload!]!, $l: LetterInput!) { send(files: $f, letter: $l) }",
                Map.of("f", Collections.nCopies(100_000, FILE))))
        .contains("limit: listValues");
  }

  private static String run(String document, Upload file) {
    return run(document, Map.of("f", file));
  }

  private static String run(String document, Map<String, ?> variables) {
    return new String(
        db.api().execute(GraphQLRequest.of(document).withVariables(variables)).toJson(), UTF_8);
  }
}
