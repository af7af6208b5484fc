package io.github.tayberry.it.properties;

import io.github.tayberry.Cursors;
import io.github.tayberry.Form;
import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLField;
import io.github.tayberry.GraphQLQuery;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.Listing;
import io.github.tayberry.Lookups;
import io.github.tayberry.query.NumberExpression;
import io.github.tayberry.query.Select;
import io.github.tayberry.query.TextExpression;
import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hibernate.type.YesNoConverter;

/** A model with a field of every lookup family and a relation of every kind. */
@GraphQLApi(
    types = {Library.Author.class, Library.Book.class, Library.Tag.class, Library.Seat.class})
final class Library {
  private Library() {}

  @GraphQLQuery(list = @Listing(forms = Form.CONNECTION, cursors = Cursors.OFFSET))
  static Select<Book> booksByPosition() {
    return BookPaths.select();
  }

  @GraphQLQuery(list = @Listing(forms = Form.CONNECTION, cursors = Cursors.OFFSET))
  static Select<Author> authorsByPosition() {
    return AuthorPaths.select();
  }

  @GraphQLQuery(list = @Listing(forms = Form.CONNECTION, cursors = Cursors.OFFSET))
  static Select<Tag> tagsByPosition() {
    return TagPaths.select();
  }

  enum Genre {
    POETRY,
    DRAMA,
    ESSAY
  }

  enum Cover {
    SOFT,
    HARD
  }

  @Entity(name = "Author")
  @GraphQLType(
      allFields = true,
      node = true,
      aggregates = true,
      lookups = Lookups.WITH_REGEX,
      queries = {Form.LIST, Form.PAGINATED, Form.CONNECTION})
  static class Author {
    @Id Integer id;
    String name;
    LocalDate born;
    @ManyToOne Author mentor;

    @OneToMany(mappedBy = "author")
    @GraphQLField(list = @Listing(forms = {Form.LIST, Form.PAGINATED, Form.CONNECTION}))
    List<Book> books = new ArrayList<>();

    @GraphQLField(list = @Listing(forms = Form.CONNECTION, cursors = Cursors.OFFSET))
    static Select<Book> booksByPosition(AuthorPaths author) {
      return author.books();
    }

    @GraphQLField
    static NumberExpression<Integer> bookCount(AuthorPaths author) {
      return author.books().count();
    }
  }

  @Entity(name = "Book")
  @GraphQLType(
      allFields = true,
      aggregates = true,
      lookups = Lookups.WITH_REGEX,
      queries = {Form.LIST, Form.PAGINATED, Form.CONNECTION})
  static class Book {
    @Id Long id;
    String title;
    int shelf;
    Integer pages;
    Long sold;

    @Column(precision = 8, scale = 2)
    BigDecimal price;

    Double rating;
    Float weight;
    LocalDate published;

    @Column(columnDefinition = "time(6)")
    LocalTime readAt;

    LocalDateTime edited;
    Instant scanned;

    @Enumerated(EnumType.STRING)
    Genre genre;

    Cover cover;
    Boolean inPrint;

    @Convert(converter = YesNoConverter.class)
    Boolean signed;

    @Embedded Size size;
    @ManyToOne Author author;

    @ManyToMany
    @GraphQLField(list = @Listing(forms = {Form.LIST, Form.PAGINATED, Form.CONNECTION}))
    Set<Tag> tags = new LinkedHashSet<>();

    @GraphQLField(list = @Listing(forms = Form.CONNECTION, cursors = Cursors.OFFSET))
    static Select<Tag> tagsByPosition(BookPaths book) {
      return book.tags();
    }

    @GraphQLField
    static NumberExpression<Integer> bulk(BookPaths book) {
      return book.pages().plus(book.shelf()).times(2);
    }

    @GraphQLField
    static TextExpression byline(BookPaths book) {
      return book.author().name().orElse("nobody").concat("!");
    }
  }

  @Embeddable
  @GraphQLType(allFields = true)
  static class Size {
    Integer width;
    Integer height;
  }

  @Entity(name = "Tag")
  @GraphQLType(
      allFields = true,
      aggregates = true,
      queries = {Form.LIST, Form.PAGINATED, Form.CONNECTION})
  static class Tag {
    @Id String id;
    Integer votes;

    @ManyToMany(mappedBy = "tags")
    @GraphQLField(list = @Listing(forms = {Form.LIST, Form.PAGINATED, Form.CONNECTION}))
    Set<Book> books = new LinkedHashSet<>();

    @GraphQLField(list = @Listing(forms = Form.CONNECTION, cursors = Cursors.OFFSET))
    static Select<Book> booksByPosition(TagPaths tag) {
      return tag.books();
    }
  }

  @Entity(name = "Seat")
  @GraphQLType(
      allFields = true,
      queries = {Form.LIST, Form.CONNECTION})
  static class Seat {
    @EmbeddedId SeatKey id;
  }

  @Embeddable
  record SeatKey(int aisle, int desk) implements Serializable {}
}
