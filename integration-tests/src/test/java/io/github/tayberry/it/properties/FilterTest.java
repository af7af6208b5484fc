package io.github.tayberry.it.properties;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.it.properties.Kind.Field;
import io.github.tayberry.it.support.Answer;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;

class FilterTest extends LibraryProperties {
  @Property(generation = GenerationMode.EXHAUSTIVE)
  void everyLookupMatchesTheExpectedRows(@ForAll("valueFields") String name) {
    Field field = Kind.BOOK.field(name);
    Inputs.operands(field.family(), field.pool())
        .forEach(
            (lookup, operands) ->
                operands.forEach(operand -> assertLookup(name, Map.of(lookup, operand))));
    assertLookup(
        name, Map.of("inList", field.pool().subList(field.pool().size() / 2, field.pool().size())));
  }

  @Property(generation = GenerationMode.EXHAUSTIVE)
  void everyPartOfADateOrTimeIsTheCalendars(@ForAll("valueFields") String name) {
    Field field = Kind.BOOK.field(name);
    for (String part : Inputs.parts(field.family())) {
      for (Object value : Inputs.valuesOfPart(part, field.pool())) {
        assertLookup(name, Map.of(part, Map.of("exact", value)));
      }
      // A nested page puts the part in a subquery, where a database may evaluate it differently.
      Object least = Expected.part(part, field.pool().get(3));
      Search nested =
          new Search(
              Kind.BOOK,
              Kind.AUTHOR,
              Kind.AUTHOR.rows(),
              Map.of(name, Map.of(part, Map.of("gte", least))),
              List.of(),
              true);
      assertThat(nested.run(library, "Paginated", Map.of(), "results { id }").ids())
          .isEqualTo(nested.expected().stream().map(Kind.BOOK::ids).toList());
    }
  }

  @Property(seed = SEED)
  void aFilterAndItsNegationMatchTheExpectedRows(@ForAll("searches") Search search) {
    assertListed(search);
    assertListed(search.withFilter(Map.of("NOT", search.filter())));

    // A filter that matches every row or none would hide most mistakes.
    List<List<?>> matched = search.expected();
    boolean divides =
        !matched.stream().allMatch(List::isEmpty)
            && !matched.equals(search.withFilter(Map.of()).expected());
    Statistics.collect(divides);
    Statistics.coverage(rate -> rate.check(true).percentage(share -> share > 35));
  }

  @Property(generation = GenerationMode.EXHAUSTIVE)
  void emptyPartsVanishAndEmptyListsMatchNothing(@ForAll("emptyParts") String part) {
    for (String place :
        List.of(
            "%s",
            "{NOT: %s}",
            "{shelf: {gt: 0}, OR: %s}",
            "{OR: {shelf: {gt: 0}}, AND: %s}",
            "{ANY: [%s, {shelf: {gt: 0}}]}",
            "{NOT: {author: {books: %s}}}")) {
      assertListed(Search.atRoot(Kind.BOOK, object(place.replace("%s", part))));
    }
  }

  @Provide
  Arbitrary<String> valueFields() {
    return Arbitraries.of(
        Kind.BOOK.fields().stream()
            .filter(field -> field.target() == null)
            .map(Field::name)
            .toList());
  }

  @Provide
  Arbitrary<Search> searches() {
    return Search.any(3);
  }

  @Provide
  Arbitrary<String> emptyParts() {
    return Arbitraries.of(
        "{}",
        "{title: null, hasTags: null, NOT: null}",
        "{title: {exact: null}, pages: {range: {start: null}}, edited: {date: {year: {}}}}",
        "{author: {}, tags: {}, size: {}}",
        "{NOT: {}, OR: {}, ALL: [], DISTINCT: true}",
        "{ANY: [{}]}",
        "{ANY: []}",
        "{pages: {inList: []}}",
        "{author: {name: {isNull: true}}}",
        "{author: {NOT: {ANY: []}}}",
        "{size: {width: {isNull: true}}}");
  }

  @SuppressWarnings("unchecked") // A JSON object.
  private static Map<String, Object> object(String json) {
    return (Map<String, Object>) Answer.parse(json);
  }

  private static void assertLookup(String field, Map<String, ?> lookup) {
    assertListed(Search.atRoot(Kind.BOOK, Map.of(field, lookup)));
  }
}
