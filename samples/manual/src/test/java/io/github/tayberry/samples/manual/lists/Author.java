package io.github.tayberry.samples.manual.lists;

import io.github.tayberry.FilterField;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.OrderField;
import io.github.tayberry.query.NumberExpression;
import io.github.tayberry.query.TextExpression;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.OneToMany;
import java.util.List;

@Entity
@GraphQLType(allFields = true)
class Author {
  @Id Long id;
  String firstName;
  String lastName;

  @OneToMany(mappedBy = "author")
  List<Book> books;

  @FilterField // an expression gets every lookup
  static TextExpression fullName(AuthorPaths author) {
    return author.firstName().concat(" ").concat(author.lastName());
  }

  @OrderField // or take a Direction and return a List<Sort>
  static NumberExpression<Integer> totalPages(AuthorPaths author) {
    return author.books().sum(BookPaths::pages);
  }
}
