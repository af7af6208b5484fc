package io.github.tayberry.processor.internal.diagnostic;

import io.github.tayberry.processor.support.Mistakes;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Types that cannot be REST resources. */
class RestMistakesTest {
  @TestFactory
  Stream<DynamicTest> resources() {
    return Mistakes.of(
        """
        // a record
        @RestResource @GraphQLType record Offer(int price) {}
        ^ [InvalidResource] not a @GraphQLType over an entity

        // no id
        @RestResource @Entity @GraphQLType(fields = "name") class Fruit { @Id Long id; String name; }
        ^ [InvalidResource] its URLs need its id

        // a path of two segments
        @RestResource(path = "a/b") @Entity @GraphQLType(allFields = true) class Fruit { @Id Long id; }
        ^ [InvalidResource] is not one segment

        // one path twice
        @RestResource(path = "plums") @Entity @GraphQLType(allFields = true) class Fruit { @Id Long id; }
        @RestResource @Entity @GraphQLType(allFields = true) class Plum { @Id Long id; }
        ^ [InvalidResource] Fruit has the path "plums" too
        """
            .replace("@RestResource", "@io.github.tayberry.rest.RestResource"));
  }
}
