package io.github.tayberry.processor.internal.diagnostic;

import io.github.tayberry.processor.support.Mistakes;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class SecretsTest {
  @TestFactory
  Stream<DynamicTest> allFieldsWarnsOfSecrets() {
    return Mistakes.of(
        """
        // names that suggest one, beside names that only come close
        @Entity @GraphQLType(allFields = true) class Fruit {
          @Id Long id; Instant passwordChangedAt; int tokenCount; String shipping; String secretary;
          String passwordHash;
          ^ warning [ExposedSecret] Fruit.passwordHash, whose name suggests a secret ... exclude ... @GraphQLField(attribute = "passwordHash")
          String card_number;
          ^ warning [ExposedSecret] Fruit.card_number
        }

        // what JSON leaves out, beside secrets that are excluded or accepted
        @GraphQLField(attribute = "token")
        @Entity @GraphQLType(allFields = true, exclude = "password") class Fruit {
          @Id Long id; String password; String token; @GraphQLField String pin;
          @com.fasterxml.jackson.annotation.JsonIgnore String note;
          ^ warning [ExposedSecret] Fruit.note, which has @JsonIgnore
        }

        // one inside an embeddable that has no declaration
        @Entity @GraphQLType(fields = {"login", "password"}) class Fruit { @Id Long id; Login login; String password; }
        @Embeddable class Login {
          String apiKey;
          ^ warning [ExposedSecret] Login.apiKey ... Its embeddable needs a @GraphQLType
        }
        """);
  }
}
