package io.github.tayberry.processor.internal.diagnostic;

import io.github.tayberry.processor.support.Mistakes;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Mistakes in resolver methods, row rules, custom filters and orders, and hooks. */
class MethodMistakesTest {
  @TestFactory
  Stream<DynamicTest> resolvers() {
    return Mistakes.inFruit(
        """
        // a private method
        @GraphQLField private int size() { return 1; }
        ^ [NotAccessible] Fruit.size(). Make it package-private or public

        // a private result
        private enum Grade { A }
        ^ [NotAccessible] cannot reach Grade. Make it package-private or public
        @GraphQLField List<Grade> grades() { return null; }

        // a generic method
        @GraphQLField <T> T any() { return null; }
        ^ [InvalidMethod] is generic. Use concrete types

        // a method that throws Throwable
        @GraphQLField int size() throws Throwable { return 1; }
        ^ [InvalidMethod] throws Throwable. Declare Exception

        // a result with no type
        @GraphQLField Object any() { return null; }
        ^ [UnmappedType] Use a class with @GraphQLType

        // a file as a result
        @GraphQLField io.github.tayberry.Upload photo() { return null; }
        ^ [InvalidMethod] gives an Upload, which is only an input

        // a raw list
        @GraphQLField List any() { return null; }
        ^ [UnmappedType] java.util.List

        // a subscription that returns no publisher
        @GraphQLSubscription static List<String> news() { return null; }
        ^ [InvalidMethod] has to return a Flow.Publisher

        // a subscription to items with no type
        @GraphQLSubscription static java.util.concurrent.Flow.Publisher<Object> news() { return null; }
        ^ [UnmappedType] Use a class with @GraphQLType

        // changes outside a mutation
        @GraphQLQuery static int size(Changes changes) { return 1; }
        ^ [InvalidParameter] only a mutation may

        // a stream
        @GraphQLField java.util.stream.Stream<String> any() { return null; }
        ^ [UnmappedType] Stream<java.lang.String>

        // a result that does not exist
        @GraphQLField List<Flavour> any() { return null; }
        ^ [UnresolvedType] Fruit.any()
        ^ cannot find symbol

        // a method named like an attribute
        @GraphQLField String name(int length) { return null; }
        ^ [DuplicateField] Fruit has two fields named "name"

        // overloads
        @GraphQLField int size() { return 1; }
        @GraphQLField int size(int scale) { return 1; }
        ^ [DuplicateField] two fields named "size"

        // list settings on a plain list
        @GraphQLField(list = @Listing(maxLimit = 5)) List<Color> some() { return null; }
        ^ [InvalidMethod] need it to return a Select

        // a filter on Java code
        @GraphQLField(filterable = Choice.YES) int size() { return 1; }
        ^ [NotFilterable] Return an expression from its method

        // a misspelt hint
        @GraphQLField(reads = "color.friuts") int size() { return 1; }
        ^ [UnknownField] Color has no attribute "friuts". Did you mean "fruits"?

        // a hint beyond a value
        @GraphQLField(reads = "name.length") int size() { return 1; }
        ^ [UnknownField] end the path there

        // a hint with no entity
        @GraphQLField(reads = "color") static int size() { return 1; }
        ^ [InvalidMethod] Add the entity as a parameter

        // a batch on an instance
        @GraphQLField(batch = true) List<Integer> size() { return null; }
        ^ [InvalidMethod] many parents at once. Make it static

        // a batch with no parents
        @GraphQLField(batch = true) static List<Integer> size() { return null; }
        ^ [InvalidMethod] Add a List of the parents

        // a batch of one parent
        @GraphQLField(batch = true) static List<Integer> size(Fruit fruit) { return null; }
        ^ [InvalidParameter] Declare it as List<Fruit>

        // a batch in another collection
        @GraphQLField(batch = true) static List<Integer> size(LinkedList<Fruit> all) { return null; }
        ^ [InvalidParameter] Declare it as List<Fruit>

        // a list of parents with no batch
        @GraphQLField static List<Integer> size(List<Fruit> all) { return null; }
        ^ [InvalidParameter] Set batch = true

        // a batch with one result
        @GraphQLField(batch = true) static int size(List<Fruit> all) { return 1; }
        ^ [InvalidMethod] return a List with one result for each parent

        // a batch with the wrong keys
        @GraphQLField(batch = true) static Map<String, Integer> size(@Parent("id") List<Long> ids) { return null; }
        ^ [InvalidMethod] a Map keyed by java.lang.Long

        // a root field on an entity's instance
        @GraphQLQuery int size() { return 1; }
        ^ [InvalidMethod] no entity to call it on. Make it static

        // a method that needs its embeddable
        Size size;
        @Embeddable static class Size { int width;
          @GraphQLField int area() { return 1; } }
          ^ [InvalidMethod] ask for values with @Parent
        """);
  }

  @TestFactory
  Stream<DynamicTest> parameters() {
    return Mistakes.inFruit(
        """
        // a misspelt parent value
        @GraphQLField static int size(
            @Parent("color.nane") String name) { return 1; }
            ^ [UnknownField] Did you mean "name"?

        // a relation as a parent value
        @GraphQLField static int size(@Parent("color") Color color) { return 1; }
        ^ [InvalidParameter] Name a basic attribute

        // a parent value behind a collection
        @GraphQLField static int size(@Parent("shades.name") String name) { return 1; }
        ^ [InvalidParameter] take the entity and list this in reads

        // a parent value of the wrong type
        @GraphQLField static int size(@Parent("id") String id) { return 1; }
        ^ [InvalidParameter] Declare it as Long.

        // a single parent value in a batch
        @GraphQLField(batch = true) static List<Long> size(@Parent("id") Long id) { return null; }
        ^ [InvalidParameter] Declare it as List<Long>.

        // a primitive for a value that can be null
        @GraphQLField static int size(@Parent("weight") int weight) { return 1; }
        ^ [InvalidParameter] can be null. Declare it as Integer.

        // a parent value at the root
        @GraphQLQuery static int size(@Parent("id") Long id) { return 1; }
        ^ [InvalidParameter] Query is not read from the database. Take the object itself

        // the root value beneath the root
        @GraphQLField static int size(@RootValue Object root) { return 1; }
        ^ [InvalidParameter] Use the request context here

        // a generic context value
        @GraphQLField static int size(@FromContext List<String> roles) { return 1; }
        ^ [InvalidParameter] Wrap it in a record

        // a private context value
        private record User(String name) {}
        ^ [NotAccessible] cannot reach User
        @GraphQLField static int size(@FromContext User user) { return 1; }

        // a service as an argument
        @GraphQLField static int size(Clock clock) { return 1; }
        ^ [UnmappedType] The parameter clock of Fruit.size() ... needs @FromContext

        // an entity as an argument
        @GraphQLMutation static int paint(Color color) { return 1; }
        ^ [UnmappedType] Use a class with @GraphQLInput

        // variable arguments
        @GraphQLQuery static int size(String... names) { return 1; }
        ^ [UnmappedType] Use a List

        // a generated order as an argument
        @GraphQLQuery static int size(FruitOrder sorting) { return 1; }
        ^ [UnmappedType] Return a Select, which takes the client's order
        ^ cannot find symbol

        // the filter of a type that has none
        @Entity @GraphQLType(allFields = true, filterFields = {}) static class Note { @Id Long id; }
        @GraphQLQuery static int size(NoteFilter filter) { return 1; }
        ^ [UnmappedType] Give its type a field that can be filtered by
        ^ cannot find symbol

        // two arguments of one name
        @GraphQLQuery static int size(int a,
            @GraphQLArgument(name = "a") int b) { return 1; }
            ^ [DuplicateField] Query.size has two fields named "a"

        // a required argument that is deprecated
        @GraphQLQuery static int size(@GraphQLArgument(deprecated = "Old.") int scale) { return 1; }
        ^ [ConflictingSettings] Make it nullable, or give it a default
        """);
  }

  @TestFactory
  Stream<DynamicTest> partsOfQueries() {
    return Mistakes.inFruit(
        """
        // a date compared with a string
        static Condition ripe(FruitPaths fruit) { return fruit.picked().gt("2021-01-01"); }
        ^ no suitable method found for gt(java.lang.String)

        // a date compared with a text path
        static Condition ripe(FruitPaths fruit) { return fruit.picked().eq(fruit.name()); }
        ^ no suitable method found for eq(io.github.tayberry.query.TextExpression)

        // an expression from an instance
        @GraphQLField TextExpression loud(FruitPaths fruit) { return null; }
        ^ [InvalidMethod] no object to call it on. Make it static

        // an expression with no paths
        @GraphQLField static TextExpression loud() { return null; }
        ^ [InvalidMethod] it has to take FruitPaths

        // an expression at the root
        @GraphQLQuery static TextExpression loud() { return null; }
        ^ [InvalidMethod] Return values or entities

        // an expression of no known type
        @GraphQLField static Expression<?> loud(FruitPaths fruit) { return null; }
        ^ [UnmappedType] Return an expression of a scalar or an enum

        // an expression in a batch
        @GraphQLField(batch = true) static TextExpression loud(FruitPaths fruit) { return null; }
        ^ [InvalidMethod] batch and reads mean nothing. Remove them

        // an expression that asks for a parent value
        @GraphQLField static TextExpression loud(FruitPaths fruit, @Parent("id") Long id) { return null; }
        ^ [InvalidParameter] Use the paths

        // an expression that can throw a checked exception
        @GraphQLField static TextExpression loud(FruitPaths fruit) throws Exception { return null; }
        ^ [InvalidMethod] Throw an unchecked one

        // a filter on an expression with arguments
        @GraphQLField(filterable = Choice.YES) static TextExpression cut(FruitPaths fruit, int length) { return null; }
        ^ [NotFilterable] it takes arguments. Add a @FilterField

        // a condition as a field
        @GraphQLField static Condition ripe(FruitPaths fruit) { return null; }
        ^ [InvalidMethod] Return condition.asBoolean()

        // paths in Java code
        @GraphQLField static String loud(FruitPaths fruit) { return null; }
        ^ [InvalidMethod] Return an expression

        // a Select of anything
        @GraphQLQuery static Select<?> all() { return null; }
        ^ [InvalidMethod] Give the type argument

        // a Select from a mutation
        @GraphQLMutation static Select<Fruit> all() { return null; }
        ^ [InvalidMethod] Return the entities

        // an argument that lists have anyway
        @GraphQLQuery static Select<Fruit> all(int first) { return null; }
        ^ [InvalidParameter] lists get anyway. Rename it
        """);
  }

  @TestFactory
  Stream<DynamicTest> rulesFiltersAndHooks() {
    return Mistakes.inFruit(
        """
        // a rule that returns a boolean
        @RowRule static boolean visible(FruitPaths fruit) { return true; }
        ^ [InvalidMethod] has to return a Condition

        // a rule that takes the entity
        @RowRule static Condition visible(Fruit fruit) { return null; }
        ^ [InvalidParameter] can take FruitPaths and the RequestContext

        // a rule that takes another entity's paths
        @RowRule static Condition visible(ColorPaths color) { return null; }
        ^ [InvalidParameter] can take FruitPaths

        // a rule on an embeddable
        Size size;
        @Embeddable static class Size { int width;
          @RowRule static Condition visible() { return null; } }
          ^ [InvalidMethod] Move it to the entity's type

        // a rule on a record
        @GraphQLType record Offer(int price) {
          @RowRule static Condition visible() { return null; } }
          ^ [InvalidMethod] Move it to the entity's type

        // a rule on a class that is no type
        static class Queries { @GraphQLQuery static int two() { return 2; }
          @RowRule static Condition visible() { return null; } }
          ^ [InvalidMethod] belongs to no type ... Move it to one

        // a computed field on an enum
        @GraphQLType enum Grade { A;
          @GraphQLField int rank() { return 1; } }
          ^ [InvalidMethod] belongs to no type

        // a rule that a superclass keeps private
        @MappedSuperclass static class Owned { @Id Long id;
          @RowRule private static Condition visible() { return null; } }
          ^ [NotAccessible] Owned.visible(). Make it package-private or public
        @Entity @GraphQLType(allFields = true) static class Note extends Owned {}

        // a static rule on an interface
        interface Owned {
          @RowRule static Condition visible() { return null; } }
          ^ [InvalidMethod] Note does not inherit it. Move it there
        @Entity @GraphQLType(allFields = true) static class Note implements Owned { @Id Long id; }

        // a rule that an override switches off
        static class Guard {
          @RowRule Condition visible() { return null; } }
          ^ [InvalidMethod] by a method that is no rule. Put @RowRule on that too
        @GraphQLExtension(Fruit.class) static class Lax extends Guard { Condition visible() { return null; } }

        // a filter with two values
        @FilterField static Condition between(FruitPaths fruit, int low, int high) { return null; }
        ^ [InvalidMethod] has to take one value and return a Condition

        // a filter that accepts null into a primitive
        @FilterField(acceptsNull = true) static Condition heavy(FruitPaths fruit, boolean yes) { return null; }
        ^ [InvalidParameter] Use the boxed type

        // two filters of one name
        @FilterField static TextExpression a(FruitPaths fruit) { return null; }
        @FilterField(name = "a") static TextExpression b(FruitPaths fruit) { return null; }
        ^ [DuplicateField] FruitFilter has two fields named "a"

        // an order that returns one sort
        @OrderField static Sort heavy(FruitPaths fruit) { return null; }
        ^ [InvalidMethod] take a Direction and return a List<Sort>

        // an order with an argument
        @OrderField static List<Sort> heavy(FruitPaths fruit, boolean up) { return null; }
        ^ [InvalidParameter] can take FruitPaths, a Direction

        // a hook that returns nothing
        @FilterHook static void hook(Condition given) {}
        ^ [InvalidMethod] has to return a Condition

        // a hook with an argument
        @OrderHook static List<Sort> hook(String text) { return null; }
        ^ [InvalidParameter] a List<Sort>, FruitOrder

        // two hooks
        @FilterHook static Condition a(Condition given) { return given; }
        @FilterHook static Condition b(Condition given) { return given; }
        ^ [InvalidMethod] Merge the two

        // an aggregate of anything
        @PageField static Aggregate<?> total(FruitPaths fruit) { return null; }
        ^ [InvalidMethod] what its Aggregate holds. Give the type argument

        // a page field that takes entities
        @PageField static int total(List<Fruit> all) { return 1; }
        ^ [InvalidMethod] Ask for lists of values with @Parent
        """);
  }
}
