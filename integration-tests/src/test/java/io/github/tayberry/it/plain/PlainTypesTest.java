package io.github.tayberry.it.plain;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.Conversion;
import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLArgument;
import io.github.tayberry.GraphQLDirective;
import io.github.tayberry.GraphQLField;
import io.github.tayberry.GraphQLId;
import io.github.tayberry.GraphQLInput;
import io.github.tayberry.GraphQLQuery;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.Omittable;
import io.github.tayberry.RequestContext;
import io.github.tayberry.it.support.Answer;
import io.github.tayberry.it.support.BothOutputs;
import io.github.tayberry.it.support.Fixture;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Id;
import java.awt.Point;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@GraphQLApi(packages = "io.github.tayberry.it.plain", javadoc = true)
class PlainTypesTest {
  @RegisterExtension
  static final Fixture db =
      new Fixture(PlainTypesTestApi::builder, Poster.class)
          .withData(
              entityManager ->
                  IntStream.rangeClosed(1, 3)
                      .forEach(
                          id -> {
                            Poster poster = new Poster();
                            poster.id = id;
                            entityManager.persist(poster);
                          }));

  @GraphQLDirective(description = "How long to cache.")
  @interface Cached {
    int seconds() default 60;

    String[] scopes() default {};
  }

  @GraphQLType
  sealed interface Hit permits Poster, Circle, Square {}

  @GraphQLType
  interface Shape {
    double area();
  }

  @Entity(name = "Poster")
  @GraphQLType(allFields = true)
  static non-sealed class Poster implements Hit {
    @Id int id;
  }

  /**
   * A round {@code Shape}.
   *
   * @param radius from the centre to the edge
   */
  @GraphQLType
  @Cached(seconds = 5, scopes = "a\"b")
  record Circle(double radius, @Nullable String note) implements Shape, Hit {
    @Override
    @GraphQLField
    public double area() {
      return 3 * radius * radius;
    }
  }

  @GraphQLType(allFields = true, exclude = "secret")
  static final class Square implements Shape, Hit {
    final int side = 2;

    String getSecret() {
      return "hidden";
    }

    @Override
    @GraphQLField
    public double area() {
      return side * side;
    }
  }

  @GraphQLType(entity = Point.class, fields = "x")
  @GraphQLField(attribute = "x", name = "across")
  static final class PointType {
    @GraphQLField
    static int sum(Point point) {
      return point.x + point.y;
    }

    private PointType() {}
  }

  @GraphQLInput(
      of = Point.class,
      fields = {"x", "y"})
  static final class PointInputType {}

  @GraphQLInput
  record RangeInput(int from, @GraphQLArgument(defaultValue = "10") int to) {
    @Conversion
    BitSet toBits() {
      BitSet bits = new BitSet();
      bits.set(from, to);
      return bits;
    }
  }

  @GraphQLType(name = "Bits")
  record BitsView(int count) {
    @Conversion
    static BitsView of(BitSet bits) {
      return new BitsView(bits.cardinality());
    }
  }

  @GraphQLInput(oneOf = true)
  record Finder(@Nullable @GraphQLId Integer id, @Nullable String name) {}

  @GraphQLInput
  static final class Note {
    String text = "unset";
    private Omittable<LocalDate> due = Omittable.omitted();
    private List<Note> replies = List.of();

    void setDue(Omittable<LocalDate> due) {
      this.due = due;
    }

    void setReplies(@Nullable List<Note> replies) {
      this.replies = replies;
    }

    @Override
    public String toString() {
      return text + " " + due + " " + replies;
    }
  }

  @GraphQLQuery
  static List<Hit> search(EntityManager entityManager) {
    return List.of(
        entityManager.getReference(Poster.class, 3),
        new Circle(1, null),
        entityManager.getReference(Poster.class, 1),
        new Square());
  }

  @GraphQLQuery
  static Shape[] shapes() {
    return new Shape[] {new Square(), new Circle(2, "big")};
  }

  @GraphQLQuery
  static Point mirror(@GraphQLArgument(defaultValue = "{x: 1, y: 2}") Point point) {
    return new Point(point.y, point.x);
  }

  @GraphQLQuery
  static BitSet bits(BitSet range) {
    return range;
  }

  /**
   * Finds by one thing.
   *
   * @deprecated use search
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  @GraphQLQuery
  static String find(Finder by) {
    return by.toString();
  }

  @GraphQLQuery
  static Map<String, Object> echo(Note note) {
    return Map.of("note", note.toString());
  }

  @Test
  void aSealedInterfaceIsAUnionWhoseEntitiesAreReadInOneStatement() {
    db.run(
            "{ search { __typename ... on Poster { id } ... on Shape { area } ... on Circle { note } } }")
        .ranStatements(1)
        .hasData(
            """
        {search: [{__typename: 'Poster', id: '3'}, {__typename: 'Circle', area: 3.0, note: null}, {__typename: 'Poster', id: '1'}, {__typename: 'Square', area: 4.0}]}""");
  }

  @Test
  void anInterfaceResolvesToItsImplementations() {
    db.run("{ shapes { area ... on Square { side } ... on Circle { radius } } }")
        .hasData("{shapes: [{area: 4.0, side: 2}, {area: 12.0, radius: 2.0}]}");
    assertThat(Stream.of("Circle.radius", "Circle.note", "Square.secret").map(db::typeOf))
        .containsExactly("Float!", "String", null);
  }

  @Test
  void aClassThatCannotBeAnnotatedIsReadExtendedAndBuilt() {
    db.run("{ a: mirror { across sum } b: mirror(point: {x: 5, y: 7}) { across } }")
        .hasData("{a: {across: 2.0, sum: 3}, b: {across: 7.0}}");
  }

  @Test
  void handWrittenConversionsWorkInBothDirections() {
    db.run("{ bits(range: {from: 4}) { count } }").hasData("{bits: {count: 6}}");
  }

  @Test
  void aOneOfInputTakesExactlyOneField() {
    db.run("{ find(by: {id: \"7\"}) }").hasData("{find: 'Finder[id=7, name=null]'}");
    db.run("{ find(by: {id: 1, name: \"x\"}) }").hasError("GRAPHQL_VALIDATION_FAILED");
    db.run("query($by: FinderInput!) { find(by: $by) }", "{by: {}}").hasError("BAD_USER_INPUT");
    db.run("query($by: FinderInput!) { find(by: $by) }", "{by: {id: null}}")
        .hasError("BAD_USER_INPUT");
  }

  @Test
  void anInputClassTellsOmittedFromNullAndCanContainItself() {
    db.run(
            "{ echo(note: {text: \"a\", due: null, replies: {text: \"b\", replies: {text: \"c\", due: \"2020-01-02\"}}}) }")
        .hasData("{echo: {note: 'a null [b (omitted) [c 2020-01-02 []]]'}}");
  }

  @Test
  void bothOutputsAgreeOnUnionsAndInterfaces() {
    assertThat(BothOutputs.agree(db, RequestContext.empty(), Map.of("id", List.of("1"))))
        .allSatisfy(Answer::hasNoErrors)
        .anyMatch(answer -> answer.json().contains("Square"));
  }

  @Test
  void javadocAndDirectivesReachTheSchema() {
    assertThat(Fixture.sdl(PlainTypesTest.class))
        .contains("directive @cached(scopes: [String!]! = [], seconds: Int! = 60) on ")
        .contains(
            "\"A round `Shape`.\"\ntype Circle implements Shape @cached(scopes: [\"a\\\"b\"], seconds: 5) {\n  \"from the centre to the edge\"\n  radius: Float!")
        .contains(
            "\"Finds by one thing.\"\n  find(by: FinderInput!): String! @deprecated(reason: \"use search\")");
  }
}
