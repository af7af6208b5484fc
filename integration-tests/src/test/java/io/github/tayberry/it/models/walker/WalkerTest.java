package io.github.tayberry.it.models.walker;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.ApiException;
import io.github.tayberry.BeforeWrite;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLQuery;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.GraphQLWrites;
import io.github.tayberry.RowRule;
import io.github.tayberry.it.support.Fixture;
import io.github.tayberry.query.Condition;
import io.github.tayberry.walker.Walker;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The walker is only worth its silence if it can fail. */
@GraphQLApi(types = WalkerTest.Crate.class)
@SuppressWarnings("DoNotCallSuggester") // Failing is what these methods are for.
class WalkerTest {
  @Entity(name = "Crate")
  @GraphQLType(allFields = true)
  @GraphQLWrites(fields = "label", mutations = GraphQLWrites.Mutation.CREATE)
  static class Crate {
    @Id @GeneratedValue Long id;
    String label;

    void setLabel(String label) {
      this.label = label;
    }

    @RowRule
    static Condition labelled(CratePaths crate) {
      return crate.label().isNotNull();
    }

    @BeforeWrite
    static void refuse(Crate crate) {
      throw new ApiException(ErrorCode.BAD_USER_INPUT, "No room.");
    }

    @GraphQLQuery
    static int broken() {
      throw new IllegalStateException("A mistake.");
    }
  }

  @RegisterExtension static final Fixture db = new Fixture(WalkerTestApi::builder, Crate.class);

  @Test
  void missingRowsInternalErrorsAndMutationsThatNeverSucceedAreFailures() {
    assertThat(Walker.walk(db.api(), db.factory()).failures())
        .anyMatch(
            failure ->
                failure.startsWith("crates: only the API has [], and only Hibernate has [{id=1}]"))
        .anyMatch(failure -> failure.startsWith("broken {}: INTERNAL_SERVER_ERROR"))
        .contains("createCrate never succeeded. BAD_USER_INPUT No room.");
  }
}
