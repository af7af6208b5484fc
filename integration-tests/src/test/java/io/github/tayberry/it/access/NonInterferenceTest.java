package io.github.tayberry.it.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.Caller;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.RequestContext;
import io.github.tayberry.it.access.board.Board;
import io.github.tayberry.it.access.board.Operations;
import io.github.tayberry.it.support.Answer;
import io.github.tayberry.it.support.Fixture;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;

/** What a caller cannot see makes no difference to any answer that they get. */
class NonInterferenceTest {
  private static final RequestContext ANN = RequestContext.empty().withCaller(Caller.of("ann"));
  private static final Fixture board = Board.fixture();

  @BeforeContainer
  static void open() {
    board
        .alsoAsIfLarge()
        .open("NonInterferenceTest")
        .index(
            "Note (team_id, id)",
            "Note (team_id, score, id)",
            "Note (parent_id, id)",
            "Note (text, id)");
  }

  @AfterContainer
  static void close() {
    board.close();
  }

  @Property(seed = "1", tries = 30)
  void otherHiddenRowsGiveTheSameAnswers(@ForAll long seed) {
    assertThat(transcript(seed, seed + 1, "pinned"))
        .containsExactlyElementsOf(transcript(seed, seed + 2, "pinned"));
  }

  @Example
  void thePropertyFailsWhenTheRuleIsTakenOffOnePath() {
    assertThat(
            LongStream.range(0, 30)
                .anyMatch(
                    seed ->
                        !transcript(seed, seed + 1, "openPinned")
                            .equals(transcript(seed, seed + 2, "openPinned"))))
        .isTrue();
  }

  /** Ann's operations, each with its answer, among the hidden rows that a seed gives. */
  private static List<String> transcript(long seed, long hiddenSeed, String pinned) {
    board.write(entityManager -> Board.fill(entityManager, seed, hiddenSeed));
    Operations operations = new Operations(new Random(seed), pinned);
    List<String> transcript = new ArrayList<>();
    for (int round = 0; round < 4; round++) {
      run(operations.query(), Map.of(), transcript).hasNoErrors();
      run(operations.query(), Map.of(), transcript).hasNoErrors();
      Answer written = run(operations.mutation(), Map.of(), transcript);
      assertThat(written.at("/errors").findValuesAsText("code"))
          .as(written.json())
          .isSubsetOf("NOT_FOUND", "FORBIDDEN");
    }
    String connection = operations.connection();
    String cursor = run(connection, Map.of(), transcript).all("endCursor").get(0);
    run(connection, Map.of("after", cursor), transcript).hasNoErrors();
    return transcript;
  }

  private static Answer run(
      String document, Map<String, Object> variables, List<String> transcript) {
    Answer answer =
        board.run(GraphQLRequest.of(document).withVariables(variables).withContext(ANN));
    transcript.add(document + " gave " + answer.json());
    return answer;
  }
}
