package io.github.tayberry.it.properties;

import io.github.tayberry.it.properties.Library.Author;
import io.github.tayberry.it.properties.Library.Book;
import io.github.tayberry.it.properties.Library.Cover;
import io.github.tayberry.it.properties.Library.Genre;
import io.github.tayberry.it.properties.Library.Size;
import io.github.tayberry.it.properties.Library.Tag;
import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** The rows, the same on every run, with nulls, ties and missing relations. */
final class Stock {
  /** A copy that no entity manager has seen, from which the expected answers are worked out. */
  static final Stock IN_MEMORY = new Stock();

  final List<Author> authors = new ArrayList<>();
  final List<Book> books = new ArrayList<>();
  final List<Tag> tags = new ArrayList<>();

  private Stock() {
    Random random = new Random(4);
    for (int id = 1; id <= 11; id++) {
      Author author = new Author();
      author.id = id;
      author.name = orNull(random, Pools.TEXTS);
      author.born = orNull(random, Pools.DATES);
      author.mentor = authors.isEmpty() ? null : orNull(random, authors);
      authors.add(author);
    }
    for (String id : List.of("b", "a", "B", "10", "9", "é%", "unused")) {
      Tag tag = new Tag();
      tag.id = id;
      tag.votes = orNull(random, Pools.SHELVES);
      tags.add(tag);
    }
    for (long id = 1; id <= 60; id++) {
      Book book = book(id, random, orNull(random, authors.subList(0, 8)));
      // In turn and not by chance, so that every awkward value is there.
      book.title = inTurn(id, Pools.TEXTS);
      book.published = inTurn(id, Pools.DATES);
      book.edited = inTurn(id, Pools.DATE_TIMES);
      book.scanned = inTurn(id + 5, Pools.INSTANTS);
      for (Tag tag : tags.subList(0, 6)) {
        if (random.nextInt(4) == 0) {
          book.tags.add(tag);
          tag.books.add(book);
        }
      }
      if (book.author != null) {
        book.author.books.add(book);
      }
      books.add(book);
    }
    // So that a table's own order is not the key's.
    Collections.shuffle(books, random);
  }

  static void persist(EntityManager entityManager) {
    Stock stock = new Stock();
    Stream.of(stock.authors, stock.tags, stock.books)
        .flatMap(List::stream)
        .forEach(entityManager::persist);
  }

  static Book book(long id, Random random, Author author) {
    Book book = new Book();
    book.id = id;
    book.author = author;
    book.title = orNull(random, Pools.TEXTS);
    book.shelf = Pools.SHELVES.get(random.nextInt(Pools.SHELVES.size()));
    book.pages = orNull(random, Pools.COUNTS);
    book.sold = orNull(random, Pools.LONGS);
    book.price = orNull(random, Pools.PRICES);
    book.rating = orNull(random, Pools.DOUBLES);
    book.weight = orNull(random, Pools.FLOATS);
    book.published = orNull(random, Pools.DATES);
    book.readAt = orNull(random, Pools.TIMES);
    book.edited = orNull(random, Pools.DATE_TIMES);
    book.scanned = orNull(random, Pools.INSTANTS);
    book.genre = orNull(random, List.of(Genre.values()));
    book.cover = orNull(random, List.of(Cover.values()));
    book.inPrint = orNull(random, List.of(true, false));
    book.signed = orNull(random, List.of(true, false));
    Size size = new Size();
    size.width = orNull(random, Pools.SHELVES);
    size.height = orNull(random, Pools.SHELVES);
    book.size = size.width == null && size.height == null ? null : size;
    return book;
  }

  private static <T> T orNull(Random random, List<T> pool) {
    return random.nextInt(10) < 3 ? null : pool.get(random.nextInt(pool.size()));
  }

  private static <T> T inTurn(long turn, List<T> pool) {
    int index = (int) (turn % (pool.size() + 3));
    return index < pool.size() ? pool.get(index) : null;
  }
}
