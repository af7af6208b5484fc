package io.github.tayberry.processor.internal.diagnostic;

import io.github.tayberry.processor.support.Mistakes;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Mistakes in keys, reference resolvers and federation's other directives. */
class FederationMistakesTest {
  private static Stream<DynamicTest> of(String cases) {
    return Mistakes.of(
        cases.replaceAll(
            "@(Key|External|Requires|Provides|Shareable|OverrideFrom|InterfaceObject|ComposeDirective|RequiresScopes|ReferenceResolver|FromRouter|Inaccessible|Tag)\\b",
            "@io.github.tayberry.federation.$1"));
  }

  @TestFactory
  Stream<DynamicTest> keys() {
    return of(
        """
        // a misspelt field
        @Entity @GraphQLType(allFields = true) @Key("skew") class Fruit { @Id Long id; String sku; }
        ^ [UnknownField] Fruit has no exposed field "skew". Did you mean "sku"?

        // a field that is not exposed
        @Entity @GraphQLType(fields = "id") @Key("sku") class Fruit { @Id Long id; String sku; }
        ^ [UnknownField] "sku"

        // a misspelt nested field
        @Entity @GraphQLType(allFields = true) @Key("parent { di }") class Fruit { @Id Long id; @ManyToOne Fruit parent; }
        ^ [UnknownField] Fruit has no exposed field "di"

        // an open brace
        @Entity @GraphQLType(allFields = true) @Key("parent { id") class Fruit { @Id Long id; @ManyToOne Fruit parent; }
        ^ [InvalidFederation] is not a set of fields

        // a path with a dot
        @Entity @GraphQLType(allFields = true) @Key("parent.id") class Fruit { @Id Long id; @ManyToOne Fruit parent; }
        ^ [InvalidFederation] is not a set of fields

        // nothing
        @Entity @GraphQLType(allFields = true) @Key(" ") class Fruit { @Id Long id; }
        ^ [InvalidFederation] is empty

        // a relation with no fields
        @Entity @GraphQLType(allFields = true) @Key("parent") class Fruit { @Id Long id; @ManyToOne Fruit parent; }
        ^ [InvalidFederation] which fields of parent

        // fields of a scalar
        @Entity @GraphQLType(allFields = true) @Key("id { x }") class Fruit { @Id Long id; }
        ^ [InvalidFederation] Remove the braces

        // a collection
        @Entity @GraphQLType(allFields = true) @Key("twins { id }") class Fruit { @Id Long id; @ManyToMany Set<Fruit> twins; }
        ^ [InvalidFederation] twins is a query or a collection

        // a field of Java code
        @Entity @GraphQLType(allFields = true) @Key("code") class Fruit { @Id Long id; @GraphQLField int code() { return 1; } }
        ^ [InvalidFederation] Fruit.code is computed in Java

        // a field with arguments
        @GraphQLType @Key(value = "code", resolvable = false) record Stub(int id) { @GraphQLField int code(int base) { return 1; } }
        ^ [InvalidFederation] a key has no arguments

        // an embeddable
        @Embeddable @GraphQLType(allFields = true) @Key("grams") class Size { Integer grams; }
        ^ [InvalidFederation] is an embeddable

        // an enum
        @GraphQLType @Key("id") enum Grade { A }
        ^ [InvalidFederation] is not allowed at ENUM
        @GraphQLType record Offer(Grade grade) {}

        // a plain class with no resolver
        @GraphQLType(allFields = true) @Key("id") class User { public int id; }
        ^ [InvalidFederation] neither a JPA entity nor a record

        // a record with a value that nobody sends
        @GraphQLType @Key("id") record User(int id, String name) {}
        ^ [InvalidFederation] User.name is neither in a key nor

        // an external primitive
        @GraphQLType @Key("id") record User(int id, @External int age) {}
        ^ [InvalidFederation] Box it

        // an implementation without its interface's key
        @GraphQLType @Key(value = "id", resolvable = false) interface Named { int id(); }
        ^ [InvalidFederation] Add it to Crate
        @GraphQLType record Crate(int id) implements Named {}

        // a key that no permission covers
        @GraphQLApi(types = User.class, denyByDefault = true) class Shop {}
        @GraphQLType @Key("id") record User(int id) {}
        ^ [NoPermission] Resolving User by its key
        """);
  }

  @TestFactory
  Stream<DynamicTest> resolvers() {
    return of(
        """
        // one key at a time
        @GraphQLType @Key(value = "id", resolvable = false) record User(int id) { @ReferenceResolver static List<User> find(int id) { return null; } }
        ^ [InvalidParameter] takes one List of records

        // one result
        @GraphQLType @Key("id") record User(int id) { @ReferenceResolver static User find(List<User> keys) { return null; } }
        ^ [InvalidMethod] one result for each parent

        // a record that lacks the key
        record Name(String name) {}
        @GraphQLType @Key("id") record User(int id) {
          @ReferenceResolver static List<User> find(List<Name> keys) { return null; } }
          ^ [InvalidFederation] resolves no key ... components of Name

        // a value that is not required
        @Entity @GraphQLType(allFields = true) @Key("id") class Fruit { @Id Long id; @External Integer weight;
          @GraphQLField @Requires("weight") static int cost(@FromRouter("wieght") Integer weight) { return 1; } }
          ^ [InvalidParameter] Did you mean "weight"?

        // a primitive value
        @Entity @GraphQLType(allFields = true) @Key("id") class Fruit { @Id Long id; @External Integer weight;
          @GraphQLField @Requires("weight") static int cost(@FromRouter("weight") int weight) { return 1; } }
          ^ [InvalidParameter] can be null
        """);
  }

  @TestFactory
  Stream<DynamicTest> directives() {
    return of(
        """
        // requiring a field of one's own
        @Entity @GraphQLType(allFields = true) @Key("id") class Fruit { @Id Long id; Integer weight;
          @GraphQLField @Requires("weight") static int cost() { return 1; } }
          ^ [InvalidFederation] names Fruit.weight, which this subgraph resolves itself

        // requiring on a type with no key
        @GraphQLType record Offer(@External Integer weight) { @GraphQLField @Requires("weight") int cost() { return 1; } }
        ^ [InvalidFederation] works only on an entity

        // providing on a scalar
        @GraphQLType record Offer(int price) { @GraphQLField @Provides("id") int cost() { return 1; } }
        ^ [InvalidFederation] needs a field that returns objects

        // taking over an external field
        @GraphQLType record Offer(@External @OverrideFrom("prices") Integer price) {}
        ^ [InvalidFederation] Remove one

        // an interface object with no key
        @GraphQLType @InterfaceObject record Media(int id) {}
        ^ [InvalidFederation] needs the interface's key

        // a label that is neither a share nor a name
        @GraphQLType record Offer(@OverrideFrom(value = "prices", label = "25%") Integer price) {}
        ^ [InvalidFederation] Write percent(0) to percent(100)

        // tagging an external field
        @GraphQLType record Offer(@External @Tag("public") Integer price) {}
        ^ [InvalidFederation] Put it in the subgraph that resolves price

        // hiding a required argument
        @GraphQLType record Offer(int price) { @GraphQLField int cost(@Inaccessible int rate) { return 1; } }
        ^ [InvalidFederation] hides rate, which clients have to give

        // hiding a required field of an input
        @GraphQLInput record Rate(int base, @Inaccessible int margin) {}
        ^ [InvalidFederation] hides margin, which clients have to give
        @GraphQLType record Offer(int price) { @GraphQLField int cost(Rate rate) { return 1; } }

        // other scopes on an interface and its implementation
        @Entity @GraphQLType(allFields = true) @RequiresScopes("a") class Fruit { @Id Long id; }
        ^ [InvalidFederation] both apply to Berry
        @Entity @GraphQLType(allFields = true) @RequiresScopes("b") class Berry extends Fruit {}

        // no scopes
        @GraphQLType @RequiresScopes({}) record Offer(int price) {}
        ^ [InvalidFederation] List its scopes

        // a specification with no version
        @GraphQLDirective @ComposeDirective("https://example.org/cache") @interface Cached {}
        ^ [InvalidFederation] End it in a name and a version

        // a directive of one's own with federation's name
        @GraphQLDirective(name = "shareable") @interface Mine {}
        ^ [NameClash] a directive of federation
        @GraphQLType @Shareable record Offer(int price) {}
        """);
  }
}
