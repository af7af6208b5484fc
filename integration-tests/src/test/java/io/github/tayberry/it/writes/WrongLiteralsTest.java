package io.github.tayberry.it.writes;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.it.support.Answer;
import io.github.tayberry.it.support.Fixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class WrongLiteralsTest {
  @RegisterExtension static final Fixture shop = Shop.fixture();

  @Test
  void aWrongLiteralIsNamedWithoutTheParsersClasses() {
    Answer unknown =
        shop.run("{ buyers(filters: {name: {eq: \"Al\"}}) { id } }")
            .hasError("GRAPHQL_VALIDATION_FAILED", "filters.name", "'eq'");
    Answer misfit =
        shop.run("{ buyers(pagination: {limit: \"ten\"}) { id } }")
            .hasError("GRAPHQL_VALIDATION_FAILED", "pagination.limit", "'ten'");

    assertThat(unknown.json() + misfit.json()).doesNotContain("Value{");
  }
}
