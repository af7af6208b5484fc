package io.github.tayberry.it.properties;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tayberry.it.properties.Library.Author;
import io.github.tayberry.it.properties.Library.Book;
import io.github.tayberry.it.properties.Library.Cover;
import io.github.tayberry.it.properties.Library.Genre;
import io.github.tayberry.it.properties.Library.Size;
import io.github.tayberry.it.properties.Library.Tag;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a client knows of each type in {@link Library}, and how to read it from a row in memory. */
enum Kind {
  AUTHOR,
  BOOK,
  TAG,
  SIZE;

  private static final Map<Kind, List<Field>> FIELDS =
      Map.of(
          AUTHOR,
              List.of(
                  value(
                      "id",
                      Family.PLAIN,
                      IntStream.rangeClosed(0, 12).mapToObj(Kind::authorId).toList(),
                      (Author author) -> authorId(author.id)),
                  value("name", Family.TEXT, Pools.TEXTS, (Author author) -> author.name),
                  value("born", Family.DATE, Pools.DATES, (Author author) -> author.born),
                  value(
                      "bookCount",
                      Family.NUMBER,
                      List.of(0, 3, 5, 6, 8),
                      (Author author) -> author.books.size()),
                  link("mentor", Family.TO_ONE, AUTHOR, (Author author) -> author.mentor),
                  link("books", Family.TO_MANY, BOOK, (Author author) -> author.books)),
          BOOK,
              List.of(
                  value(
                      "id",
                      Family.NUMBER,
                      Stream.of(0L, 1L, 2L, 9L, 10L, 33L, 60L, 61L).map(Key::plain).toList(),
                      (Book book) -> Key.plain(book.id)),
                  value("title", Family.TEXT, Pools.TEXTS, (Book book) -> book.title),
                  value("shelf", Family.NUMBER, Pools.SHELVES, (Book book) -> book.shelf),
                  value("pages", Family.NUMBER, Pools.COUNTS, (Book book) -> book.pages),
                  value("sold", Family.NUMBER, Pools.LONGS, (Book book) -> book.sold),
                  value(
                      "price",
                      Family.NUMBER,
                      Stream.concat(Pools.PRICES.stream(), Pools.ODD_PRICES.stream()).toList(),
                      (Book book) -> book.price),
                  value("rating", Family.NUMBER, Pools.DOUBLES, (Book book) -> book.rating),
                  value("weight", Family.NUMBER, Pools.FLOATS, (Book book) -> book.weight),
                  value("published", Family.DATE, Pools.DATES, (Book book) -> book.published),
                  value(
                      "readAt",
                      Family.TIME,
                      Stream.concat(Pools.TIMES.stream(), Pools.FINER_TIMES.stream()).toList(),
                      (Book book) -> book.readAt),
                  value("edited", Family.DATE_TIME, Pools.DATE_TIMES, (Book book) -> book.edited),
                  value("scanned", Family.DATE_TIME, Pools.INSTANTS, (Book book) -> book.scanned),
                  value("genre", Family.PLAIN, List.of(Genre.values()), (Book book) -> book.genre),
                  value("cover", Family.PLAIN, List.of(Cover.values()), (Book book) -> book.cover),
                  value("inPrint", Family.PLAIN, List.of(true, false), (Book book) -> book.inPrint),
                  value("signed", Family.PLAIN, List.of(true, false), (Book book) -> book.signed),
                  value(
                      "bulk",
                      Family.NUMBER,
                      List.of(-14, 0, 2, 4, 200),
                      (Book book) -> book.pages == null ? null : (book.pages + book.shelf) * 2),
                  value("byline", Family.TEXT, List.of("nobody!", "a!", "!"), Kind::byline),
                  link("size", Family.EMBEDDED, SIZE, (Book book) -> book.size),
                  link("author", Family.TO_ONE, AUTHOR, (Book book) -> book.author),
                  link("tags", Family.TO_MANY, TAG, (Book book) -> book.tags)),
          TAG,
              List.of(
                  value(
                      "id",
                      Family.PLAIN,
                      Stream.of("a", "A", "B", "9", "é%", "unused").map(Key::plain).toList(),
                      (Tag tag) -> Key.plain(tag.id)),
                  value("votes", Family.NUMBER, Pools.SHELVES, (Tag tag) -> tag.votes),
                  link("books", Family.TO_MANY, BOOK, (Tag tag) -> tag.books)),
          SIZE,
              List.of(
                  value("width", Family.NUMBER, Pools.SHELVES, (Size size) -> size.width),
                  value("height", Family.NUMBER, Pools.SHELVES, (Size size) -> size.height)));

  List<Field> fields() {
    return FIELDS.get(this);
  }

  Field field(String name) {
    return fields().stream().filter(field -> field.name().equals(name)).findFirst().orElseThrow();
  }

  /** The root list field. */
  String plural() {
    return name().toLowerCase(Locale.ROOT) + "s";
  }

  String typeName() {
    return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
  }

  List<?> rows() {
    return switch (this) {
      case AUTHOR -> Stock.IN_MEMORY.authors;
      case BOOK -> Stock.IN_MEMORY.books;
      case TAG -> Stock.IN_MEMORY.tags;
      case SIZE -> throw new IllegalStateException("An embeddable has no rows of its own.");
    };
  }

  Key key(Object row) {
    return (Key) field("id").of(row);
  }

  List<String> ids(List<?> rows) {
    return rows.stream().map(row -> key(row).text()).toList();
  }

  private static Key authorId(int id) {
    return new Key(id, Base64.getEncoder().encodeToString(("Author:" + id).getBytes(UTF_8)));
  }

  private static String byline(Book book) {
    return (book.author == null || book.author.name == null ? "nobody" : book.author.name) + "!";
  }

  private static <T> Field value(String name, Family family, List<?> pool, Function<T, ?> getter) {
    return new Field(name, family, pool, null, getter);
  }

  private static <T> Field link(String name, Family family, Kind target, Function<T, ?> getter) {
    return new Field(name, family, List.of(), target, getter);
  }

  enum Family {
    PLAIN,
    TEXT,
    NUMBER,
    DATE,
    TIME,
    DATE_TIME,
    EMBEDDED,
    TO_ONE,
    TO_MANY
  }

  /** A field that holds a value from {@code pool}, or leads to {@code target}. */
  record Field(String name, Family family, List<?> pool, Kind target, Function<?, ?> getter) {
    /** The field's value, which is null for a missing row too. */
    @SuppressWarnings("unchecked") // A kind's fields are given only its own rows.
    Object of(Object row) {
      return row == null ? null : ((Function<Object, ?>) getter).apply(row);
    }

    String presenceName() {
      return "has" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }
  }

  /** An {@code ID}, which is sent as {@code text} and compares as {@code value}. */
  record Key(Object value, String text) {
    static Key plain(Object value) {
      return new Key(value, value.toString());
    }
  }
}
