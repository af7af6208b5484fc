package io.github.tayberry.it.search;

import io.github.tayberry.Choice;
import io.github.tayberry.Cursors;
import io.github.tayberry.FilterField;
import io.github.tayberry.FilterHook;
import io.github.tayberry.Form;
import io.github.tayberry.FromContext;
import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLField;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.Listing;
import io.github.tayberry.Lookups;
import io.github.tayberry.OrderField;
import io.github.tayberry.OrderHook;
import io.github.tayberry.PageField;
import io.github.tayberry.Parent;
import io.github.tayberry.it.support.Fixture;
import io.github.tayberry.query.Aggregate;
import io.github.tayberry.query.Condition;
import io.github.tayberry.query.Direction;
import io.github.tayberry.query.NumberExpression;
import io.github.tayberry.query.Select;
import io.github.tayberry.query.Sort;
import io.github.tayberry.query.TextExpression;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** Books and their authors, with every way to shape a list. */
@GraphQLApi(
    packages = "io.github.tayberry.it.search",
    rename = {
      @GraphQLApi.Rename(from = "Query.authors", to = "writers"),
      @GraphQLApi.Rename(from = "AuthorOrder", to = "AuthorSort"),
      @GraphQLApi.Rename(from = "BookEdge", to = "BookLink"),
      @GraphQLApi.Rename(from = "AuthorFilter.hasBooks", to = "isPublished")
    })
final class Library {
  private Library() {}

  record Reader(String favourite) {}

  @Entity(name = "Author")
  @GraphQLType(
      allFields = true,
      node = true,
      nodeId = "handle",
      defaultOrder = "lastName desc",
      lookups = Lookups.EQUALITY,
      orderFields = {"id", "lastName"})
  static class Author {
    @Id int id;

    @Column(unique = true, nullable = false)
    String handle;

    String firstName;

    @GraphQLField(lookups = Lookups.WITH_REGEX)
    String lastName;

    @GraphQLField(filterable = Choice.NO)
    String email;

    @OneToMany(mappedBy = "author")
    @GraphQLField(list = @Listing(forms = {Form.LIST, Form.PAGINATED, Form.CONNECTION}))
    List<Book> books = new ArrayList<>();

    @GraphQLField(
        list =
            @Listing(
                forms = Form.CONNECTION,
                cursors = Cursors.OFFSET,
                filterFields = "title",
                orderFields = {},
                defaultOrder = "pages desc",
                maxLimit = 2))
    static Select<Book> longest(AuthorPaths author) {
      return author.books();
    }

    @FilterField
    static TextExpression fullName(AuthorPaths author) {
      return author.firstName().concat(" ").concat(author.lastName());
    }

    @FilterField
    static NumberExpression<Integer> bookCount(AuthorPaths author) {
      return author.books().count();
    }

    @OrderField
    static NumberExpression<Integer> totalPages(AuthorPaths author) {
      return author.books().sum(BookPaths::pages);
    }
  }

  @Entity(name = "Book")
  @GraphQLType(
      allFields = true,
      node = true,
      aggregates = true,
      queries = {Form.ONE, Form.LIST, Form.PAGINATED, Form.CONNECTION})
  static class Book {
    @Id long id;
    String title;
    int pages;
    Long copies;

    @Column(precision = 6, scale = 2)
    BigDecimal price;

    LocalDate published;
    boolean archived;
    @ManyToOne Author author;

    @FilterField(description = "In the title or the author's name.")
    static Condition search(BookPaths book, String text) {
      return book.title()
          .containsIgnoreCase(text)
          .or(book.author().lastName().containsIgnoreCase(text));
    }

    @FilterField
    static Condition byFavourite(BookPaths book, boolean wanted, @FromContext Reader reader) {
      Condition favourite = book.author().handle().eq(reader.favourite());
      return wanted ? favourite : favourite.not();
    }

    @FilterField(acceptsNull = true)
    static Condition pricedAt(BookPaths book, BigDecimal price) {
      return price == null ? book.price().isNull() : book.price().eq(price);
    }

    @OrderField
    static List<Sort> shelf(BookPaths book, Direction direction) {
      return List.of(book.author().lastName().sort(direction), book.title().length().desc());
    }

    /** Hides archived books unless the filter speaks of them. */
    @FilterHook
    static Condition current(BookPaths book, Condition generated, BookFilter filter) {
      return filter.archived().isPresent() ? generated : generated.and(book.archived().eq(false));
    }

    @OrderHook
    static List<Sort> pricedFirst(BookPaths book, List<Sort> generated, BookOrder order) {
      return order.price().isEmpty()
          ? generated
          : List.of(
              book.price()
                  .sort(
                      order.price().get() == Direction.DESC
                          ? Direction.DESC_NULLS_LAST
                          : Direction.ASC));
    }

    @PageField
    static Aggregate<Integer> longerThan(BookPaths book, int pages) {
      return Aggregate.count(book.pages().gt(pages));
    }

    @PageField
    static Aggregate<Integer> authorCount(BookPaths book) {
      return Aggregate.countDistinct(book.author().id());
    }

    @PageField
    static String contents(@Parent("title") List<String> titles) {
      return String.join("/", titles);
    }
  }

  static Fixture fixture() {
    return new Fixture(LibraryApi::builder, Author.class, Book.class).withData(Library::stock);
  }

  private static void stock(EntityManager entityManager) {
    Author ada = author(entityManager, 1, "ada", "Ada", "Stone");
    Author bo = author(entityManager, 2, "b:o", "Bo", "Vale");
    author(entityManager, 3, "cy", "Cy", "Marsh");
    book(entityManager, 1, "Rivers", 100, "10.00", ada).published = LocalDate.of(2001, 5, 1);
    book(entityManager, 2, "Stones", 300, "12.50", ada).copies = Long.MAX_VALUE;
    book(entityManager, 3, "Hills and Vales", 201, null, ada).copies = Long.MAX_VALUE;
    book(entityManager, 4, "Seas", 50, "5.25", bo).published = LocalDate.of(1999, 1, 1);
    book(entityManager, 5, "Lost", 10, null, null);
    book(entityManager, 6, "Old", 900, "1.00", bo).archived = true;
  }

  private static Author author(
      EntityManager entityManager, int id, String handle, String firstName, String lastName) {
    Author author = new Author();
    author.id = id;
    author.handle = handle;
    author.firstName = firstName;
    author.lastName = lastName;
    entityManager.persist(author);
    return author;
  }

  private static Book book(
      EntityManager entityManager, long id, String title, int pages, String price, Author author) {
    Book book = new Book();
    book.id = id;
    book.title = title;
    book.pages = pages;
    book.price = price == null ? null : new BigDecimal(price);
    book.author = author;
    entityManager.persist(book);
    return book;
  }
}
