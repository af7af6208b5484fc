package io.github.tayberry.it.properties;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.tayberry.it.properties.Library.Author;
import io.github.tayberry.it.properties.Library.Book;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AfterTry;

class CursorWalkTest extends LibraryProperties {
  private static final long FIRST_ADDED_ID = 1000;

  private final List<Book> added = new ArrayList<>();
  private long nextId = FIRST_ADDED_ID;

  @Property(generation = GenerationMode.EXHAUSTIVE)
  void aWalkByAnyFieldYieldsEachRowOnce(@ForAll("fields") String field, @ForAll boolean forward) {
    Search search =
        new Search(
            Kind.BOOK,
            null,
            List.of(),
            Map.of(),
            List.of(Map.of(field, Inputs.Ordering.ASC)),
            false);

    Walk walk = walk(search, "Connection", forward, 7, row -> {});

    assertThat(walk.ids()).isEqualTo(Kind.BOOK.ids(search.expected().get(0)));
    // A second statement is needed only on either side of the border between values and nulls.
    assertThat(walk.statements())
        .as("statements of %s", search)
        .isBetween(walk.pages(), walk.pages() + 2);
  }

  @Property(seed = SEED, tries = 60)
  void aWalkThroughTiesInSeveralColumnsYieldsEachRowOnce(
      @ForAll("tiedOrders") List<Map<String, Object>> order, @ForAll boolean forward) {
    Search search = new Search(Kind.BOOK, null, List.of(), Map.of(), order, false);

    assertThat(walk(search, "Connection", forward, 4, row -> {}).ids())
        .isEqualTo(Kind.BOOK.ids(search.expected().get(0)));
  }

  @Property(seed = SEED, tries = 15)
  void aWalkWithEitherKindOfCursorYieldsEachRowOnce(
      @ForAll("singleLists") Search search,
      @ForAll boolean keyset,
      @ForAll boolean forward,
      @ForAll @IntRange(min = 2, max = 9) int size) {
    assertThat(walk(search, keyset ? "Connection" : "ByPosition", forward, size, row -> {}).ids())
        .isEqualTo(search.kind().ids(search.expected().get(0)));
  }

  @Property(seed = SEED, tries = 15)
  void aKeysetWalkYieldsEachRowOnceWhileRowsComeAndGo(
      @ForAll("bookLists") Search search, @ForAll boolean forward, @ForAll long seed) {
    Random random = new Random(seed);
    Author author = search.owner() == null ? null : (Author) search.parents().get(0);
    add(author == null ? 40 : 15, author, random);
    List<String> atTheStart = Kind.BOOK.ids(search.expected().get(0));

    Walk walk =
        walk(
            search,
            "Connection",
            forward,
            author == null ? 12 : 4,
            cursorRow -> {
              if (added.contains(cursorRow)) {
                delete(List.of((Book) cursorRow));
              }
              add(2, author, random);
            });

    assertThat(walk.ids()).doesNotHaveDuplicates();
    assertThat(walk.ids().stream().filter(atTheStart::contains).toList()).isEqualTo(atTheStart);
  }

  @AfterTry
  void restoreTheStock() {
    if (!added.isEmpty()) {
      delete(List.copyOf(added));
    }
    nextId = FIRST_ADDED_ID;
  }

  @Provide
  Arbitrary<String> fields() {
    return Arbitraries.of(
        Kind.BOOK.fields().stream()
            .filter(field -> field.target() == null)
            .map(Kind.Field::name)
            .toList());
  }

  /** Columns with so few values that rows tie in several of them. */
  @Provide
  Arbitrary<List<Map<String, Object>>> tiedOrders() {
    return Combinators.combine(
            Arbitraries.of("shelf", "inPrint", "signed", "cover", "genre", "weight", "price"),
            Arbitraries.of(Inputs.Ordering.class))
        .as((field, ordering) -> Map.<String, Object>of(field, ordering))
        .list()
        .ofMinSize(1)
        .ofMaxSize(4);
  }

  @Provide
  Arbitrary<Search> singleLists() {
    return Search.any(1).filter(search -> search.parents().size() <= 1);
  }

  @Provide
  Arbitrary<Search> bookLists() {
    // A row whose sort value changes under a walk may rightly be met twice.
    return Arbitraries.oneOf(
            List.of(Search.of(Kind.BOOK, null, 0), Search.of(Kind.BOOK, Kind.AUTHOR, 0)))
        .filter(
            search ->
                search.parents().size() <= 1 && !search.order().toString().contains("bookCount"))
        .flatMap(search -> Arbitraries.of(search.withFilter(Map.of()), search));
  }

  /** Follows a list's cursors to its end, and checks each page against the rows of that moment. */
  private static Walk walk(
      Search search, String form, boolean forward, int size, Consumer<Object> betweenPages) {
    Comparator<Object> order = Expected.order(search.kind(), search.order());
    List<String> ids = new ArrayList<>();
    Map<String, Object> paging = new LinkedHashMap<>(Map.of(forward ? "first" : "last", size));
    Object cursorRow = null;
    int statements = 0;
    for (int pages = 1; ; pages++) {
      List<?> rows = search.expected().get(0);
      List<String> all = search.kind().ids(rows);
      int passed = 0;
      for (Object row : rows) {
        if (cursorRow != null
            && (forward ? order.compare(row, cursorRow) : order.compare(cursorRow, row)) <= 0) {
          passed++;
        }
      }
      Search.Result result = search.run(library, form, paging, Slice.SELECTION);
      JsonNode page = result.lists().get(0);
      Slice slice = Slice.of(page);
      assertThat(slice)
          .as("page %d of %s", pages, search)
          .isEqualTo(
              Slice.expected(
                  all,
                  forward ? passed : 0,
                  forward ? all.size() : all.size() - passed,
                  forward,
                  size));
      ids.addAll(forward ? ids.size() : 0, slice.ids());
      statements += result.statements();
      if (!(forward ? slice.hasNext() : slice.hasPrevious())) {
        return new Walk(ids, pages, statements);
      }
      paging.put(
          forward ? "after" : "before",
          page.get("pageInfo").get(forward ? "endCursor" : "startCursor").asText());
      cursorRow = rows.get(all.indexOf(slice.ids().get(forward ? size - 1 : 0)));
      betweenPages.accept(cursorRow);
    }
  }

  private void add(int count, Author author, Random random) {
    library.write(
        entityManager -> {
          for (int made = 0; made < count; made++) {
            long seed = random.nextLong();
            Book book = Stock.book(nextId++, new Random(seed), author);
            entityManager.persist(
                Stock.book(
                    book.id,
                    new Random(seed),
                    author == null ? null : entityManager.getReference(Author.class, author.id)));
            added.add(book);
            Stock.IN_MEMORY.books.add(book);
            if (author != null) {
              author.books.add(book);
            }
          }
        });
  }

  private void delete(List<Book> books) {
    added.removeAll(books);
    Stock.IN_MEMORY.books.removeAll(books);
    Stock.IN_MEMORY.authors.forEach(author -> author.books.removeAll(books));
    library.write(
        entityManager ->
            entityManager
                .createQuery("delete from Book where id in ?1")
                .setParameter(1, books.stream().map(book -> book.id).toList())
                .executeUpdate());
  }

  private record Walk(List<String> ids, int pages, int statements) {}
}
