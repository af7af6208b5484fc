package io.github.tayberry.samples.manual.federation;

import static java.util.stream.Collectors.groupingBy;

import io.github.tayberry.GraphQLField;
import io.github.tayberry.GraphQLId;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.federation.Key;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Map;

@GraphQLType
@Key("id")
record Book(@GraphQLId int id) {
  @GraphQLField(batch = true)
  static Map<Book, List<Review>> reviews(List<Book> books, EntityManager entityManager) {
    List<Integer> ids = books.stream().map(Book::id).toList();
    return entityManager
        .createQuery("from Review where bookId in :ids order by id", Review.class)
        .setParameter("ids", ids)
        .getResultStream()
        .collect(groupingBy(review -> new Book(review.bookId)));
  }
}
