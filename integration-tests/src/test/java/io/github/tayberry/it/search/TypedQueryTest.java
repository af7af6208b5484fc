package io.github.tayberry.it.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tayberry.it.support.Fixture;
import io.github.tayberry.query.Condition;
import io.github.tayberry.query.Direction;
import io.github.tayberry.query.Hql;
import io.github.tayberry.query.Select;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class TypedQueryTest {
  @RegisterExtension static final Fixture library = Library.fixture();

  @Test
  void generatedBuildersRunTheSameQueryAsAClient() {
    BookFilter filter =
        BookFilter.builder()
            .pages(pages -> pages.gte(100))
            .author(
                AuthorFilter.builder()
                    .fullName(name -> name.endsWith("Stone"))
                    .isPublished(true)
                    .build())
            .not(BookFilter.builder().pricedAt(null).build())
            .or(
                BookFilter.builder()
                    .anyOf(List.of(BookFilter.builder().search("lost").build()))
                    .build())
            .build();
    BookOrder order =
        BookOrder.builder()
            .author(AuthorSort.builder().lastName(Direction.DESC).build())
            .pages(Direction.DESC)
            .build();

    List<String> typed = titles(BookPaths.select().filter(filter).orderBy(order));

    assertThat(typed)
        .containsExactly("Lost", "Stones", "Rivers")
        .isEqualTo(
            library
                .run(
                    """
        { books(filters: {pages: {gte: 100}, author: {fullName: {endsWith: "Stone"}, isPublished: true}, NOT: {pricedAt: null}, OR: {ANY: [{search: "lost"}]}},
            order: {author: {lastName: DESC}, pages: DESC}) { title } }""")
                .all("title"));
  }

  @Test
  void aSelectIsImmutableAndCanBePagedAndCounted() {
    var all =
        BookPaths.select()
            .orderBy(book -> book.archived().asc())
            .thenBy(book -> book.pages().desc());
    var cheap = all.where(book -> book.price().lt(new BigDecimal("6")));

    assertThat(library.<List<Library.Book>>read(entityManager -> all.list(entityManager, 1, 2)))
        .extracting(book -> book.title)
        .containsExactly("Hills and Vales", "Rivers");
    assertThat(library.<Long>read(cheap::count)).isEqualTo(2);
    assertThat(library.<Long>read(all::count)).isEqualTo(6);
    assertThat(library.<Optional<Library.Book>>read(cheap::first))
        .map(book -> book.title)
        .contains("Seas");
  }

  @Test
  void subqueriesSeeTheEnclosingRow() {
    assertThat(where(book -> book.pages().eq(book.author().books().max(BookPaths::pages))))
        .containsExactly("Stones", "Old");
    assertThat(
            where(
                book ->
                    book.author()
                        .exists()
                        .and(book.author().books().all(other -> other.pages().gte(book.pages())))))
        .containsExactly("Rivers", "Seas");
    assertThat(where(book -> book.pages().asDouble().gt(BookPaths.select().avg(BookPaths::pages))))
        .containsExactly("Stones", "Old");
    assertThat(
            titles(
                BookPaths.select()
                    .join(
                        AuthorPaths.select(),
                        (book, author) -> book.title().eq(author.lastName().concat("s")))))
        .containsExactly("Stones");
  }

  @Test
  void commonFunctionsAgreeOnEveryDatabase() {
    assertThat(where(book -> book.title().upper().substring(1, 2).eq("EA")))
        .containsExactly("Seas");
    assertThat(
            where(book -> book.title().concat(" ").trim().lower().length().minus(10).abs().eq(5)))
        .containsExactly("Hills and Vales");
    assertThat(where(book -> book.pages().dividedBy(2).eq(100.5)))
        .containsExactly("Hills and Vales");
    assertThat(where(book -> book.pages().dividedBy(book.pages().minus(10)).isNull()))
        .containsExactly("Lost");
    assertThat(
            where(book -> book.price().times(book.pages().asDecimal()).eq(new BigDecimal("262.5"))))
        .containsExactly("Seas");
    assertThat(
            where(book -> book.price().orElse(BigDecimal.ZERO).asLong().plus(1L).between(1L, 1L)))
        .containsExactly("Hills and Vales", "Lost");
    assertThat(where(book -> book.published().year().in(List.of(1999, 2000))))
        .containsExactly("Seas");
  }

  @Test
  void anHqlFragmentBindsItsValues() {
    assertThat(
            where(
                book ->
                    Hql.condition(
                        "mod({0}, {1}) = 1 or {2} = '{0}'", book.pages(), 100, book.title())))
        .containsExactly("Hills and Vales");
    assertThat(
            where(
                book -> Hql.text("replace({0}, {1}, {2})", book.title(), "e", "'--").eq("S'--as")))
        .containsExactly("Seas");
    assertThat(
            where(
                book ->
                    Hql.integer("size({0}.books)", book.author())
                        .eq(2)
                        .not()
                        .and(book.pages().lt(101))))
        .containsExactly("Rivers", "Lost");
  }

  @Test
  void anHqlFragmentCanBeOfAnyValueType() {
    assertThat(where(book -> Hql.floating("sqrt({0})", book.pages()).between(9.5, 10.5)))
        .containsExactly("Rivers");
    assertThat(where(book -> Hql.decimal("{0} * 2", book.price()).eq(new BigDecimal("10.50"))))
        .containsExactly("Seas");
    assertThat(
            where(
                book ->
                    Hql.valueLike(book.published(), "{0} + 1 year", book.published())
                        .year()
                        .eq(2000)))
        .containsExactly("Seas");
  }

  @Test
  void aNullValueIsRefusedWithARemedy() {
    assertThatThrownBy(() -> where(book -> book.title().eq((String) null)))
        .hasMessageContaining("isNull()");
  }

  private static List<String> where(Function<BookPaths, Condition> condition) {
    return titles(BookPaths.select().where(condition));
  }

  private static List<String> titles(Select<Library.Book> select) {
    return library.read(
        entityManager -> select.list(entityManager).stream().map(book -> book.title).toList());
  }
}
