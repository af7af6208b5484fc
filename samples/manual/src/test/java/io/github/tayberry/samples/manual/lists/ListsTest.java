package io.github.tayberry.samples.manual.lists;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.ApiBuilder;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.Limits;
import io.github.tayberry.query.Direction;
import io.github.tayberry.samples.manual.support.Database;
import io.github.tayberry.samples.manual.support.Examples;
import io.github.tayberry.test.TestClient;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class ListsTest {
  @AutoClose final EntityManagerFactory factory = Database.open("lists", Book.class, Author.class);

  @Test
  void thePageIsTrue() {
    Examples.of("lists.md", Library.class).runOn(LibraryApi.builder(factory).build());
  }

  @Test
  void aTypedQueryRunsWithoutGraphQL() {
    try (EntityManager entityManager = factory.createEntityManager()) {
      List<Book> books =
          BookPaths.select()
              .where(book -> book.published().year().gte(2000).and(book.author().exists()))
              .filter(BookFilter.builder().pages(pages -> pages.gte(100)).search("vale").build())
              .orderBy(BookOrder.builder().pages(Direction.DESC).build())
              .list(entityManager, 0, 20);

      assertThat(books).extracting(book -> book.title).containsExactly("Thorns", "Brambles");
    }
  }

  @Test
  void aLimitCanBeLowered() {
    ApiBuilder builder = LibraryApi.builder(factory);

    builder.limits(Limits.defaults().withDepth(10).withTimeout(Duration.ofSeconds(5)));

    TestClient.of(builder.build(), factory)
        .execute("{" + " books { author {".repeat(5) + " id" + " }".repeat(11))
        .assertError(ErrorCode.LIMIT_EXCEEDED);
  }
}
