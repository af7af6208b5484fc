package io.github.tayberry.processor.internal.diagnostic;

import io.github.tayberry.processor.support.Mistakes;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Mistakes in plain types, inputs, defaults, scalars and directives. */
class PlainTypeMistakesTest {
  @TestFactory
  Stream<DynamicTest> outputs() {
    return Mistakes.of(
        """
        // an empty record
        @GraphQLType record Offer() {}
        ^ [NoFields] Offer exposes no fields

        // a generic record
        @GraphQLType record Page<T>(List<T> items) {}
        ^ [UnsupportedMapping] Declare the type on a concrete subclass

        // a private field with no getter
        @GraphQLType(fields = "price") class Offer { private int price; int size; }
        ^ [UnknownField] Offer has no attribute "price"

        // a component of a private class
        @GraphQLType record Offer(Grade grade) { private enum Grade { A } }
        ^ [NotAccessible] cannot reach Grade

        // a union member with no type
        @GraphQLType sealed interface Result {}
        ^ [NoType] Result leads to Failure ... Declare one with @GraphQLType
        record Failure(String why) implements Result {}

        // an implementation that hides a field
        @GraphQLType interface Named { String name(); }
        @GraphQLType(fields = "size") record Crate(String name, int size) implements Named {}
        ^ [MissingInterfaceField] Crate implements Named, so it has to expose the field name: String!

        // an implementation that loosens a field
        @GraphQLType interface Named { String name(); }
        @GraphQLType record Crate(@org.jspecify.annotations.Nullable String name) implements Named {}
        ^ [MissingInterfaceField] name: String!

        // an implementation with another default
        @GraphQLType interface Named { @GraphQLField String name(@GraphQLArgument(defaultValue = "1") int size); }
        @GraphQLType class Crate implements Named {
          @GraphQLField public String name(@GraphQLArgument(defaultValue = "2") int size) { return ""; } }
          ^ [MissingInterfaceField] name(size: Int! = 1): String!

        // a class with two types
        record Offer(int price) { @GraphQLQuery static Offer best() { return null; } }
        ^ [AmbiguousType] A, B. Mark one with primary = true
        @GraphQLType(entity = Offer.class, name = "A", allFields = true) class A {}
        @GraphQLType(entity = Offer.class, name = "B", allFields = true) class B {}

        // a type that does not fit the result
        @GraphQLType record Offer(int price) {
          @GraphQLQuery(type = Offer.class) static Thread best() { return null; } }
          ^ [ConflictingSettings] neither exposes nor converts from Thread. Name a type that does

        // a private conversion
        @GraphQLType record Offer(int price) { @GraphQLQuery static Thread best() { return null; }
          @Conversion private static Offer of(Thread thread) { return null; } }
          ^ [NotAccessible] Offer.of()

        // a conversion that can throw a checked exception
        @GraphQLType record Offer(int price) { @GraphQLQuery static Thread best() { return null; }
          @Conversion static Offer of(Thread thread) throws Exception { return null; } }
          ^ [InvalidMethod] Throw an unchecked one
        """);
  }

  @TestFactory
  Stream<DynamicTest> inputs() {
    return Mistakes.of(
        """
        // an interface
        @GraphQLInput interface Offer {}
        ^ [InvalidInput] Use a record

        // nothing to set
        @GraphQLInput class Offer {}
        ^ [InvalidInput] no constructor parameters or setters. Add some

        // several constructors
        @GraphQLInput class Offer { Offer(int a) {} Offer(String b) {} }
        ^ [InvalidInput] needs a reachable constructor ... Add one

        // a misspelt field
        @GraphQLInput(fields = "prize") record Offer(int price) {}
        ^ [UnknownField] Did you mean "price"?

        // a component left out
        @GraphQLInput(fields = "price") record Offer(int price, int size) {}
        ^ [InvalidInput] needs [size]. List those too

        // a field of an output type
        @GraphQLType record Crate(int size) {}
        @GraphQLInput record Offer(Crate crate) {}
        ^ [UnmappedType] Use a class with @GraphQLInput

        // a field of a private class
        @GraphQLInput record Offer(Grade grade) { private enum Grade { A } }
        ^ [NotAccessible] cannot reach Grade

        // a required field in a oneOf
        @GraphQLInput(oneOf = true) record Offer(int price) {}
        ^ [InvalidInput] "price" has to be nullable, with no default

        // an input that has to contain itself
        @GraphQLInput record Offer(Offer next) {}
        ^ [InvalidInput] Make that field nullable

        // a conversion to a primitive
        @GraphQLInput record Offer(int price) { @Conversion int cents() { return 1; } }
        ^ [InvalidInput] return a class and declare no exception

        // an input named like a type
        @GraphQLType @GraphQLInput(name = "Offer") record Offer(int price) {}
        ^ [NameClash] both named Offer

        // a default that never ends
        @GraphQLInput record Offer(@GraphQLArgument(defaultValue = "{}") Optional<Offer> next) {}
        ^ [InvalidDefault] the default of next needs itself
        """);
  }

  @TestFactory
  Stream<DynamicTest> defaults() {
    return Mistakes.within(
        """
        enum Grade { A }
        @GraphQLInput record Size(int width) {}
        @GraphQLInput(oneOf = true) record Either(Optional<Integer> a, Optional<Integer> b) {}
        @Entity @GraphQLType(allFields = true) class Fruit { @Id Long id; }
        class Queries { @GraphQLQuery static int find(
        %s
        ) { return 1; } }
        """,
        """
        // text for a number
        @GraphQLArgument(defaultValue = "ten") int value
        ^ [InvalidDefault] ten is no Int. Write it as a GraphQL literal

        // too large a number
        @GraphQLArgument(defaultValue = "3000000000") int value
        ^ [InvalidDefault] is no Int

        // too large a number for its Java type
        @GraphQLArgument(defaultValue = "300") byte value
        ^ [InvalidDefault] 300

        // an infinite number
        @GraphQLArgument(defaultValue = "1e999") double value
        ^ [InvalidDefault] is no Float

        // a fraction for an id
        @GraphQLArgument(defaultValue = "1.5") @GraphQLId Long value
        ^ [InvalidDefault] is no ID

        // null for a required argument
        @GraphQLArgument(defaultValue = "null") int value
        ^ [InvalidDefault] it cannot be null

        // two values
        @GraphQLArgument(defaultValue = "1 2") int value
        ^ [InvalidDefault] it goes on with 2

        // an open list
        @GraphQLArgument(defaultValue = "[1, 2") List<Integer> value
        ^ [InvalidDefault] it ends too soon

        // an open string
        @GraphQLArgument(defaultValue = "\\"fig") String value
        ^ [InvalidDefault] is no String

        // an unknown constant
        @GraphQLArgument(defaultValue = "B") Grade value
        ^ [InvalidDefault] B is no Grade

        // a day that does not exist
        @GraphQLArgument(defaultValue = "\\"2021-02-30\\"") LocalDate value
        ^ [InvalidDefault] FEBRUARY 30

        // a short UUID
        @GraphQLArgument(defaultValue = "\\"1-1-1-1-1\\"") UUID value
        ^ [InvalidDefault] is no UUID

        // bytes that are not base64
        @GraphQLArgument(defaultValue = "\\"?\\"") byte[] value
        ^ [InvalidDefault] base64

        // an unknown field
        @GraphQLArgument(defaultValue = "{height: 1}") Size value
        ^ [InvalidDefault] SizeInput has no field height

        // a missing field
        @GraphQLArgument(defaultValue = "{}") Size value
        ^ [InvalidDefault] width is missing

        // both fields of a oneOf
        @GraphQLArgument(defaultValue = "{a: 1, b: 2}") Either value
        ^ [InvalidDefault] EitherInput takes exactly one field

        // a filter
        @GraphQLArgument(defaultValue = "{nothing: 1}") FruitFilter value
        ^ [InvalidDefault] FruitFilter has no field nothing
        ^ cannot find symbol

        // a lookup in a filter
        @GraphQLArgument(defaultValue = "{ANY: [{id: {isNull: 1}}]}") FruitFilter value
        ^ [InvalidDefault] 1 is no Boolean
        ^ cannot find symbol
        """);
  }

  @TestFactory
  Stream<DynamicTest> scalars() {
    return Mistakes.within(
        """
        abstract class Base<T> implements Scalar<T> {
          public Object write(T value) { return null; }
          public T read(Object input) { return null; }
        }
        %s
        """,
        """
        // a class that is no Scalar
        @GraphQLScalar class Money {}
        ^ [InvalidScalar] implements Scalar<T> and has a constructor with no parameters

        // a constructor with a parameter
        @GraphQLScalar class Bits extends Base<BitSet> { Bits(int size) {} }
        ^ [InvalidScalar] Bits must be

        // a private class
        class Holder { @GraphQLScalar private static class Bits extends Base<BitSet> { Bits() {} } }
        ^ [NotAccessible] cannot reach Bits

        // two scalars for one class
        @GraphQLScalar class A extends Base<BitSet> {}
        @GraphQLScalar class B extends Base<BitSet> {}
        ^ [ConflictingSettings] List only one of them

        // the name of a standard scalar, though no field has it
        @GraphQLScalar(name = "String") class Bits extends Base<BitSet> {}
        ^ [NameClash] a standard scalar and shop.Bits

        // the name of a built-in scalar, though no field has it
        @GraphQLScalar(name = "Long") class Bits extends Base<BitSet> {}
        ^ [NameClash] both named Long
        @GraphQLType record Offer(long price) {}
        """);
  }

  @TestFactory
  Stream<DynamicTest> directives() {
    return Mistakes.of(
        """
        // a use in the wrong place
        @GraphQLDirective(locations = GraphQLDirective.Location.ENUM) @interface Tag {}
        @GraphQLType @Tag record Offer(int price) {}
        ^ [InvalidDirective] not declared for OBJECT. Add that to its locations

        // a use for objects on an entity that is an interface
        @GraphQLDirective(locations = GraphQLDirective.Location.OBJECT) @interface Tag {}
        @Entity @GraphQLType(allFields = true) @Tag class Fruit { @Id Long id; }
        ^ [InvalidDirective] not declared for INTERFACE
        @Entity @GraphQLType(allFields = true) class Berry extends Fruit {}

        // source retention
        @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.SOURCE)
        @GraphQLDirective @interface Tag {}
        ^ [InvalidDirective] Give it CLASS or RUNTIME retention

        // a repeatable annotation
        @GraphQLDirective @java.lang.annotation.Repeatable(Tags.class) @interface Tag {}
        ^ [InvalidDirective] Give it an array member
        @interface Tags { Tag[] value(); }

        // a class as an argument
        @GraphQLDirective @interface Tag {
          Class<?> value(); }
          ^ [UnmappedType] A directive takes text

        // an argument name that GraphQL lacks
        @GraphQLDirective @interface Tag {
          int größe(); }
          ^ [InvalidName] "größe"

        // a number that GraphQL lacks
        @GraphQLDirective @interface Cost { double value(); }
        @GraphQLType @Cost(Double.NaN) record Offer(int price) {}
        ^ [InvalidDirective] NaN ... Give a finite one

        // a standard directive's name
        @GraphQLDirective @interface Skip {}
        ^ [NameClash] a standard directive and shop.Skip are both named @skip

        // two directives of one name
        @GraphQLDirective @interface Tag {}
        @GraphQLDirective(name = "tag") @interface Tip {}
        ^ [NameClash] shop.Tag and shop.Tip are both named @tag

        // a directive on its own argument's enum
        @GraphQLDirective @interface Tag { Grade value(); }
        ^ [InvalidDirective] Remove it from that enum
        @Tag(Grade.A) enum Grade { A }
        """);
  }
}
