package io.github.tayberry.samples.manual.lists;

import static io.github.tayberry.Form.CONNECTION;
import static io.github.tayberry.Form.LIST;
import static io.github.tayberry.Form.ONE;
import static io.github.tayberry.Form.PAGINATED;

import io.github.tayberry.FilterField;
import io.github.tayberry.FilterHook;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.PageField;
import io.github.tayberry.Parent;
import io.github.tayberry.query.Aggregate;
import io.github.tayberry.query.Condition;
import io.github.tayberry.query.Hql;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.LocalDate;
import java.util.List;

@Entity
@GraphQLType(
    allFields = true,
    queries = {ONE, LIST, PAGINATED, CONNECTION},
    aggregates = true)
class Book {
  @Id Long id;

  @Column(nullable = false)
  String title;

  int pages;
  LocalDate published;
  boolean archived;
  @ManyToOne Author author;

  @PageField // over the whole filtered set, in the totals statement
  static Aggregate<Integer> longerThan(BookPaths book, int pages) {
    return Aggregate.count(book.pages().gt(pages));
  }

  @PageField // over the page
  static String contents(@Parent("title") List<String> titles) {
    return String.join("/", titles);
  }

  @FilterField // takes a plain value; with acceptsNull = true, an explicit null too
  static Condition search(BookPaths book, String text) {
    return book.title()
        .containsIgnoreCase(text)
        .or(book.author().lastName().containsIgnoreCase(text));
  }

  @FilterField
  static Condition oddLength(BookPaths book, boolean odd) {
    Condition isOdd = Hql.condition("mod({0}, {1}) = 1", book.pages(), 2);
    return odd ? isOdd : isOdd.not();
  }

  @FilterHook // has the last word on the whole filter; @OrderHook is its twin
  static Condition current(BookPaths book, Condition generated, BookFilter filter) {
    return filter.archived().isPresent() ? generated : generated.and(book.archived().eq(false));
  }
}
