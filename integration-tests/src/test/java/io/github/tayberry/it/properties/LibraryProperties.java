package io.github.tayberry.it.properties;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.it.support.Fixture;
import java.util.Map;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;

/** The base of tests that compare the API over {@link Stock} with {@link Expected}. */
abstract class LibraryProperties {
  static final String SEED = "20260101";

  static Fixture library;

  @BeforeContainer
  static void open() {
    library =
        new Fixture(
                LibraryApi::builder,
                Library.Author.class,
                Library.Book.class,
                Library.Tag.class,
                Library.Seat.class)
            .withData(Stock::persist)
            .open("properties");
    // The first regular expression asks which database this is, which would upset a count.
    library.run("{ books(filters: {title: {regex: \"a\"}}) { id } }").hasNoErrors();
  }

  @AfterContainer
  static void close() {
    library.close();
  }

  /** Asserts that the plain list holds the expected rows, read by one statement. */
  static void assertListed(Search search) {
    Search.Result result = search.run(library, "", Map.of(), "id");
    assertThat(result.ids())
        .as("%s", search)
        .isEqualTo(search.expected().stream().map(search.kind()::ids).toList());
    assertThat(result.statements()).isOne();
  }
}
