package io.github.tayberry.samples.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.Api;
import io.github.tayberry.Caller;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.test.TestClient;
import io.github.tayberry.test.TestResponse;
import jakarta.persistence.EntityManagerFactory;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.test.context.transaction.TestTransaction;
import org.springframework.transaction.annotation.Transactional;

/** Tests as an application would write them, with the test client. */
class NotebookTest extends Served {
  private TestClient ann;

  @BeforeEach
  void signIn(@Autowired Api api, @Autowired EntityManagerFactory factory) {
    ann = TestClient.of(api, factory).as(Caller.of("ann"));
  }

  @Test
  void topicsAndTheirNotesTakeTwoStatements() {
    TestResponse response =
        ann.execute("{ topics { name notes { title } } }").assertNoErrors().assertStatements(2);

    assertThat(response.value("topics[0].notes[*].title")).isEqualTo(List.of("Buy figs"));
  }

  @Test
  void aSearchTakesTheRepositorysStatementAndOneMore() {
    ann.execute(
            "query($text: String!) { searchNotes(text: $text) { topic { name } } }",
            Map.of("text", "r"))
        .assertNoErrors()
        .assertStatements(2);
  }

  @Test
  void anotherUsersNoteCannotBeDeleted() {
    ann.execute("mutation { deleteNote(data: {id: 3}) { id } }").assertError(ErrorCode.NOT_FOUND);
  }

  @Test
  @Transactional
  void aTestsOwnTransactionIsJoined() {
    ann.execute("mutation { createNote(data: {title: \"Draft\"}) { id } }").assertNoErrors();
    assertThat(ann.execute("{ notes { title } }").value("notes[2].title")).isEqualTo("Draft");

    TestTransaction.end();

    assertThat(ann.execute("{ notes { id } }").value("notes", List.class).size()).isEqualTo(2);
  }
}
