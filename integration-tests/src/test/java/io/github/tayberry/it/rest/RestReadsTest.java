package io.github.tayberry.it.rest;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.http.Reply;
import io.github.tayberry.it.support.Answer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RestReadsTest extends Served {
  @Test
  void aRowShowsItsScalarsAndRelationIdsLessWhatIsDenied() {
    String shown =
        "id: '1', title: 'Dawn', painterId: 'ida', medium: 'OIL', frame: {width: 3, height: 4}, visits: 0, hung: '2020-01-01T10:00:00Z', notes: null, label: '«Dawn»', version: 0";

    get("", "/api/paintings/1").is(200).has("{" + shown + "}");
    Reply staff =
        get("staff", "/api/paintings/1/")
            .is(200)
            .has("{" + shown + ", price: '9.50', seller: 'Sam'}");
    assertThat(staff.header("ETag")).isEqualTo("\"0\"");
  }

  @Test
  void aHiddenRowLooksLikeAMissingOne() {
    assertThat(get("", "/api/paintings/4").is(404).body())
        .isEqualTo(get("", "/api/paintings/99").body());
    get("", "/api/painters/x/paintings").is(404);
    assertThat(get("", "/api/paintings/5").body().get("painterId").isNull()).isTrue();
    assertThat(get("", "/api/paintings?painter.name=Anon").all("title")).isEmpty();
    get("staff", "/api/paintings/4").is(200);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      title=Dusk                                    | {title: {exact: "Dusk"}}
      title=Noon,+%26+100%25                        | {title: {exact: "Noon, & 100%"}}
      painter.name=Ida&visits.gte=10                | {painter: {name: {exact: "Ida"}}, visits: {gte: 10}}
      painterId=ida&medium=INK                      | {painter: {id: {exact: "ida"}}, medium: {exact: INK}}
      id.inList=2&id.inList=4                       | {id: {inList: [2, 4]}}
      frame.width.isNull=FALSE&visits.range.end=30  | {frame: {width: {isNull: false}}, visits: {range: {end: 30}}}
      hung.gt=2020-01-01T12:30:00+02:00             | {hung: {gt: "2020-01-01T10:30:00Z"}}
      hung.hour=11&hasPainter=true                  | {hung: {hour: {exact: 11}}, hasPainter: true}
      painter.paintings.title.iStartsWith=da        | {painter: {paintings: {title: {iStartsWith: "da"}}}}
      """)
  void restAndGraphqlGiveTheSameRowsInTheSameStatements(String parameters, String filter) {
    for (String role : List.of("", "staff")) {
      String page =
          "paintingsPaginated(filters: "
              + filter
              + ", order: [{painter: {name: DESC}}, {id: DESC}], pagination: {limit: 2}) { totalCount results { title label painter { id } } }";
      for (boolean nested : List.of(false, true)) {
        GraphQLRequest request =
            GraphQLRequest.of(
                    nested ? "{ painter(id: \"ida\") { " + page + " } }" : "{ " + page + " }")
                .withContext(contextOf(role));
        db.run(request);
        Answer graphql = db.run(request);

        Reply rest =
            get(
                role,
                (nested ? "/api/painters/ida" : "/api")
                    + "/paintings?"
                    + parameters
                    + "&order=-painter.name,-id&limit=2");

        assertThat(rest.all("title")).isNotEmpty().isEqualTo(graphql.all("title"));
        assertThat(rest.all("totalCount")).isEqualTo(graphql.all("totalCount"));
        graphql.ranStatements(rest.statements());
      }
    }
  }

  @Test
  void linksWalkThroughEveryPageWithTheSameQuery() {
    List<String> titles = new ArrayList<>();
    String next = "/api/paintings?order=-id&limit=2&title.contains=&visits.lt=99";
    Reply page = null;
    while (next != null) {
      page = get("staff", next);
      titles.addAll(page.all("title"));
      Matcher link = Pattern.compile("<([^>]+)>; rel=\"next\"").matcher(page.header("Link"));
      next = link.find() ? link.group(1) : null;
    }

    assertThat(titles).containsExactly("Unsigned", "Crated", "Noon, & 100%", "Dusk", "Dawn");
    assertThat(page.header("Link"))
        .isEqualTo(
            "</api/paintings?order=-id&limit=2&title.contains=&visits.lt=99&offset=2>; rel=\"prev\"");
    assertThat(get("", "/api/paintings").header("Link")).isNull();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "colour=red",
        "title.gte2=a",
        "painter=ida",
        "title.exact.more=a",
        "NOT.title=a",
        "visits=many",
        "visits=",
        "visits=1&visits=2",
        "medium=oil",
        "hasPainter=yes",
        "hung=today",
        "id=x",
        "id.inList=1,2",
        "limit=-1",
        "limit=51",
        "offset=1.5",
        "order=colour",
        "order=painter",
        "order=",
        "label=a",
        "title.=a"
      })
  void aParameterThatIsUnknownOrOfTheWrongFormIsNamed(String parameter) {
    get("staff", "/api/paintings?" + parameter).blames(parameter.split("=", -1)[0]);
  }

  @Test
  void theParameterAtFaultIsNamedThoughAnotherHasTheSameValue() {
    get("staff", "/api/paintings?title.contains=abc&id.gt=abc").blames("id.gt");
    get("staff", "/api/paintings?id.gt=abc&title.contains=abc").blames("id.gt");
    get("staff", "/api/paintings?title=abc&painter.paintings.id.inList=abc")
        .blames("painter.paintings.id.inList");
  }

  @ParameterizedTest
  @ValueSource(strings = {"timeout", "maxLimit"})
  void aValueThatReadsLikeALimitIsOnlyABadValue(String limit) {
    String text = "(limit: " + limit + ")";

    get("staff", "/api/paintings?id=" + text.replace(' ', '+')).blames("id");
    send("staff", "POST", "/api/paintings", "{title: 'ok', painterId: '" + text + "'}")
        .blames("painterId");
  }

  @Test
  void anItemTakesNoParametersAndAnIdOfItsForm() {
    get("", "/api/paintings/1?fields=title").blames("fields");
    get("", "/api/paintings/x").blames("id");
  }

  @Test
  void anIdCanHoldAnyText() {
    assertThat(get("", "/api/painters/a%2Fb%20c+%25%C3%A9").all("name")).containsExactly("Odd");
  }

  @Test
  void whatMayNotBeReadCannotBeListedOrSearched() {
    get("", "/api/back-rooms").is(401);
    get("guest", "/api/back-rooms/1").is(403);
    get("guest", "/api/paintings?price.gt=1").is(403);
    get("guest", "/api/paintings?order=seller").is(403);
    assertThat(get("forged", "/api/paintings").is(401).body().get("detail").asText())
        .isEqualTo("The token is forged.");
  }

  @Test
  void onlyResourcesAndTheirMethodsAreServed() {
    get("", "/api/tickets").is(404);
    get("", "/api").is(404);
    get("", "/api/paintings/1/painter").is(404);
    assertThat(send("", "PUT", "/api/paintings/1", "{}").is(405).header("Allow"))
        .isEqualTo("GET, PATCH, DELETE, HEAD, OPTIONS");
    assertThat(send("", "HEAD", "/api/paintings/1", null).is(200).header("ETag"))
        .isEqualTo("\"0\"");
  }

  @Test
  void theDocumentHasDescriptionsAndConstraintsThatHold() {
    JsonNode input = document.at("/components/schemas/PaintingInput");

    assertThat(document.at("/components/schemas/Painter/description").asText())
        .isEqualTo("Someone who \"paints\".");
    assertThat(violations(input, "{\"title\": \"ok\", \"visits\": 0, \"medium\": null}")).isEmpty();
    assertThat(
            List.of(
                "{}",
                "{\"title\": \"x\"}",
                "{\"title\": \"" + "x".repeat(41) + "\"}",
                "{\"title\": \"ok\", \"visits\": -1}",
                "{\"title\": \"ok\", \"colour\": 1}",
                "{\"title\": \"ok\", \"medium\": \"CLAY\"}"))
        .allSatisfy(body -> assertThat(violations(input, body)).isNotEmpty());
    assertThat(violations(document.at("/components/schemas/Painting"), "{\"id\": 1}")).isNotEmpty();
  }

  @Test
  void everyDocumentedFilterIsKnown() {
    List<String> names = new ArrayList<>();
    document
        .at("/paths/~1api~1paintings/get/parameters")
        .findValuesAsText("$ref")
        .forEach(reference -> names.add(document.at(reference.substring(1)).get("name").asText()));

    assertThat(names).contains("title", "visits.gte", "painter.name", "hung.year", "frame.width");
    assertThat(
            get(
                    "staff",
                    "/api/paintings?"
                        + names.stream().map(name -> name + "=1").collect(joining("&")))
                .body()
                .toString())
        .doesNotContain("unknown", "further step");
  }
}
