package io.github.tayberry.it.laws;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.it.laws.Oracle.Verdict;
import io.github.tayberry.it.support.Answer;
import io.github.tayberry.it.support.Fixture;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A write changes only what it names. For a longer search, raise {@code -Dtayberry.seeds}. */
class RandomWritesTest {
  private static final int WRITES_A_SEED = 25;

  @RegisterExtension static final Fixture db = Mappings.fixture();

  static IntStream seeds() {
    return IntStream.rangeClosed(1, Integer.getInteger("tayberry.seeds", 12));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theTablesEndUpAsTheRulesSay(int seed) {
    run(db, seed, description -> {});
  }

  static void run(Fixture fixture, int seed, Consumer<String> afterEach) {
    Random random = new Random(seed);
    Tables before = Population.of(3, random);
    before.write(fixture.pool());
    afterEach.accept("at the start");
    RandomWrites writes = new RandomWrites(random);
    int stored = 0;
    for (int count = 0; count < WRITES_A_SEED; count++) {
      Write write = writes.any(before);
      Oracle oracle = new Oracle(before, write);
      Answer answer = fixture.run(write.toString());
      Tables after = Tables.read(fixture.pool());
      String description =
          "%s%n%s%n%s%n".formatted(write, answer.json(), String.join("\n", before.lines(true)));
      if (answer.at("/errors").isMissingNode()) {
        stored++;
        assertThat(oracle.verdict()).as(description).isNotEqualTo(Verdict.REFUSED);
        assertThat(after.differenceFrom(oracle.after(), false)).as(description).isEmpty();
        assertThat(oracle.wrongVersionsIn(after)).as(description).isEmpty();
      } else {
        assertThat(oracle.verdict()).as(description).isNotEqualTo(Verdict.STORED);
        assertThat(answer.at("/errors").findValuesAsText("code"))
            .as(description)
            .isSubsetOf("GRAPHQL_VALIDATION_FAILED", "BAD_USER_INPUT", "NOT_FOUND", "CONFLICT");
        assertThat(after.differenceFrom(before, true)).as(description).isEmpty();
      }
      afterEach.accept(description);
      before = after;
    }
    assertThat(stored).as("writes that were stored").isGreaterThan(WRITES_A_SEED / 5);
  }
}
