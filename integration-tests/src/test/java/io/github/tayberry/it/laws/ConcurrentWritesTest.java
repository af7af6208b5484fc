package io.github.tayberry.it.laws;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.it.laws.Layout.Relation;
import io.github.tayberry.it.laws.Oracle.Verdict;
import io.github.tayberry.it.support.Answer;
import io.github.tayberry.it.support.Fixture;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Phaser;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Concurrent writes that all succeed are all stored, and none fails on another's locks. In each
 * round, several clients write at once, and the outcome has to be that of running them one after
 * another in some order. For a longer search, raise {@code -Dtayberry.rounds}.
 */
class ConcurrentWritesTest {
  private static final int CLIENTS = 4;

  @RegisterExtension static final Fixture db = Mappings.fixture();

  static List<Relation> relations() {
    return Layout.relationsOf("Owner");
  }

  @ParameterizedTest
  @MethodSource("relations")
  void everyAcknowledgedChangeIsStored(Relation relation) {
    run(db, relation);
  }

  static void run(Fixture fixture, Relation relation) {
    Random random = new Random(relation.field().hashCode());
    RandomWrites source = new RandomWrites(random);
    ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
    try {
      for (int round = 0; round < Integer.getInteger("tayberry.rounds", 6); round++) {
        Tables before = Population.of(2, random);
        before.write(fixture.pool());
        Phaser start = new Phaser(CLIENTS);
        List<CompletableFuture<Sent>> running =
            Stream.generate(() -> source.around(before, relation))
                .limit(CLIENTS)
                .map(
                    write ->
                        CompletableFuture.supplyAsync(
                            () -> {
                              start.arriveAndAwaitAdvance();
                              return new Sent(write, fixture.run(write.toString()));
                            },
                            clients))
                .toList();
        List<Sent> sent = running.stream().map(CompletableFuture::join).toList();
        Tables after = Tables.read(fixture.pool());
        assertThat(explains(before, sent, after))
            .as(
                "some order of %s%nchanged %s%nin %s",
                sent, after.differenceFrom(before, false), String.join("\n", before.lines(false)))
            .isTrue();
      }
    } finally {
      clients.shutdown();
    }
  }

  /** Whether the writes, in some order, get their answers and lead to the end state. */
  private static boolean explains(Tables state, List<Sent> writes, Tables end) {
    if (writes.isEmpty()) {
      return end.differenceFrom(state, false).isEmpty();
    }
    for (Sent next : writes) {
      Oracle oracle = new Oracle(state, next.write());
      List<String> codes = next.answer().at("/errors").findValuesAsText("code");
      boolean fits =
          codes.isEmpty()
              ? oracle.verdict() != Verdict.REFUSED
              : oracle.verdict() != Verdict.STORED && !codes.contains("INTERNAL_SERVER_ERROR");
      List<Sent> rest = new ArrayList<>(writes);
      rest.remove(next);
      if (fits && explains(codes.isEmpty() ? oracle.after() : state, rest, end)) {
        return true;
      }
    }
    return false;
  }

  private record Sent(Write write, Answer answer) {
    @Override
    public String toString() {
      return "\n" + write + "\n  " + answer.json();
    }
  }
}
