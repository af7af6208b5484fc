package io.github.tayberry.it.federation;

import io.github.tayberry.Choice;
import io.github.tayberry.Form;
import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLMutation;
import io.github.tayberry.GraphQLQuery;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.GraphQLWrites;
import io.github.tayberry.federation.Authenticated;
import io.github.tayberry.federation.Inaccessible;
import io.github.tayberry.federation.Policy;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import java.util.Optional;

/** A subgraph whose annotations, copied as they stand, would not compose. */
@GraphQLApi(types = {Vault.Asset.class, Vault.Coin.class, Vault.Locker.class, Vault.Reserve.class})
final class Vault {
  @GraphQLMutation(errorsAsData = Choice.YES)
  static Report audit() {
    return new Report(0);
  }

  @GraphQLQuery
  static Optional<Finding> finding() {
    return Optional.empty();
  }

  @GraphQLType
  sealed interface Finding permits Report {}

  @GraphQLType
  @Inaccessible
  record Report(int missing) implements Finding {}

  @Entity(name = "Asset")
  @GraphQLType(allFields = true)
  @Authenticated
  static class Asset {
    @Id Integer id;

    @Policy("valuer")
    Integer worth;
  }

  @Entity(name = "Coin")
  @GraphQLType(allFields = true)
  static class Coin extends Asset {}

  @Entity(name = "Locker")
  @GraphQLType(allFields = true)
  @GraphQLWrites(fields = {"label", "code"})
  static class Locker {
    @Id @GeneratedValue Integer id;
    String label;

    @Inaccessible
    @Column(nullable = false)
    String code;

    void setLabel(String label) {
      this.label = label;
    }

    void setCode(String code) {
      this.code = code;
    }
  }

  @Entity(name = "Reserve")
  @GraphQLType(allFields = true, aggregates = true, queries = Form.PAGINATED)
  @GraphQLWrites(fields = "amount")
  @Inaccessible
  static class Reserve {
    @Id @GeneratedValue Integer id;
    Integer amount;

    void setAmount(Integer amount) {
      this.amount = amount;
    }
  }
}
