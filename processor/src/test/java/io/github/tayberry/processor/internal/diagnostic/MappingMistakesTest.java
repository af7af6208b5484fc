package io.github.tayberry.processor.internal.diagnostic;

import io.github.tayberry.processor.support.Mistakes;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Mappings that cannot be exposed, and wrong settings on attributes. */
class MappingMistakesTest {
  @TestFactory
  Stream<DynamicTest> entities() {
    return Mistakes.of(
        """
        // no key
        @Entity @GraphQLType(allFields = true) class Fruit { String name; }
        ^ [NoKey] annotate the key

        // a key with no scalar
        @Entity @GraphQLType(allFields = true) class Fruit {
          @Id BitSet id;
          ^ [UnmappedType] Declare a @GraphQLScalar
        }

        // a key that generated code cannot name
        @Entity @GraphQLType(fields = "name") class Fruit {
          @EmbeddedId Key id; String name;
          ^ [UnsupportedMapping] cannot name Key. Make that class public
          @Embeddable private static class Key { int number; }
        }

        // a key that contains itself
        @Entity @GraphQLType(fields = "name") class Fruit { String name;
          @Id @OneToOne Fruit twin;
          ^ [UnsupportedMapping] Fruit.twin ... contains itself. Break the cycle
        }

        // an attribute named like another's escaped path
        @Entity @GraphQLType(allFields = true) class Fruit { @Id Long id; int select; int select_; }
        ^ [DuplicateField] FruitPaths has two fields named "select_". Rename one

        // a generic entity
        @Entity @GraphQLType(allFields = true) class Box<T> { @Id Long id; }
        ^ [UnsupportedMapping] Move the type parameter to a mapped superclass

        // a mapped superclass
        @MappedSuperclass @GraphQLType(allFields = true) class Base { @Id Long id; }
        ^ [UnsupportedMapping] Declare the type on a concrete subclass

        // an attribute of a raw superclass
        @MappedSuperclass class Base<T> { @Id Long id;
          T content;
          ^ [UnmappedType] Base.content ... leave the field out
        }
        @Entity @GraphQLType(allFields = true) class Box extends Base {}

        // a relation to an entity with several types
        @Entity class Color { @Id Long id; }
        @GraphQLType(entity = Color.class, name = "A", fields = "id") class A {}
        @GraphQLType(entity = Color.class, name = "B", fields = "id") class B {}
        @Entity @GraphQLType(allFields = true) class Fruit { @Id Long id;
          @ManyToOne Color color;
          ^ [AmbiguousType] A, B. Mark one with primary = true
        }

        // a default order by nothing
        @Entity @GraphQLType(allFields = true, defaultOrder = "nane") class Fruit { @Id Long id; String name; }
        ^ [UnknownField] Did you mean "name"?

        // a default order in another notation
        @Entity @GraphQLType(allFields = true, defaultOrder = "id descending") class Fruit { @Id Long id; }
        ^ [NotOrderable] write an attribute, then asc or desc

        // a default order through a collection
        @Entity @GraphQLType(allFields = true, defaultOrder = "twins.id") class Fruit { @Id Long id; @OneToMany Set<Fruit> twins; }
        ^ [NotOrderable] Use an @OrderField method

        // a default order by a large object
        @Entity @GraphQLType(allFields = true, defaultOrder = "story") class Fruit { @Id Long id; @Lob String story; }
        ^ [NotOrderable] Choose another attribute
        """);
  }

  @TestFactory
  Stream<DynamicTest> attributes() {
    return Mistakes.inFruit(
        """
        // a class with no scalar
        BitSet flags;
        ^ [UnmappedType] Fruit.flags has the type java.util.BitSet ... Declare a @GraphQLScalar

        // a relation with no annotation
        Color second;
        ^ [UnmappedType] Fruit.second ... leave the field out

        // a class that does not exist
        Flavour flavour;
        ^ [UnresolvedType] Fruit.flavour ... Correct or import it
        ^ cannot find symbol

        // a relation to an entity with no type
        @Entity static class Farm { @Id Long id; }
        @ManyToOne Farm farm;
        ^ [NoType] Fruit.farm leads to Farm ... Declare one with @GraphQLType

        // a relation to a class that is no entity
        @ManyToOne Runnable task;
        ^ [UnsupportedMapping] Name the entity in targetEntity

        // a relation to a generic entity
        @Entity static class Box<T> { @Id Long id; }
        @ManyToOne Box<String> box;
        ^ [UnsupportedMapping] its target is a generic entity. Move the type parameter

        // an @Any relation
        @org.hibernate.annotations.Any Object owner;
        ^ [UnsupportedMapping] Map its id as a column

        // a generic embeddable
        @Embeddable static class Range<T> { T low; }
        Range<Integer> range;
        ^ [UnsupportedMapping] Embed a subclass

        // a raw collection
        @OneToMany List others;
        ^ [UnsupportedMapping] its collection is raw. Give it a type argument

        // a to-many on a single value
        @OneToMany Color other;
        ^ [UnsupportedMapping] Color is no collection. Use a List

        // a raw map
        @OneToMany(targetEntity = Color.class) Map others;
        ^ [UnsupportedMapping] its map is raw. Give it type arguments

        // a map keyed by an entity
        @ElementCollection Map<Color, String> notes;
        ^ [UnsupportedMapping] Map its table as an entity too

        // a private enum
        private enum Grade { A }
        Grade grade;
        ^ [UnsupportedMapping] cannot name Grade. Make that class public

        // an order written in SQL
        @OneToMany @org.hibernate.annotations.SQLOrder("1") List<Color> others;
        ^ [UnsupportedMapping] @SQLOrder. Use jakarta.persistence.OrderBy

        // an @OrderBy of nothing
        @OneToMany @OrderBy("nane") List<Color> others;
        ^ [UnknownField] Did you mean "name"?
        """);
  }

  @TestFactory
  Stream<DynamicTest> settings() {
    return Mistakes.inFruit(
        """
        // a reserved name
        @GraphQLField(name = "__kind") String kind;
        ^ [InvalidName] not with __

        // a name that is taken
        @GraphQLField(name = "name") String title;
        ^ [DuplicateField] Fruit has two fields named "name". Rename one

        // a field named like a filter's operator
        String AND;
        ^ [DuplicateField] FruitFilter has two fields named "AND"

        // a field named like a relation's test
        boolean hasColor;
        ^ [DuplicateField] FruitFilter has two fields named "hasColor"

        // list settings on a column
        @GraphQLField(list = @Listing(maxLimit = 5)) String note;
        ^ [ConflictingSettings] list applies only to a to-many relation. Remove it

        // a method's setting on a column
        @GraphQLField(reads = "color") String note;
        ^ [ConflictingSettings] reads is for methods that compute a field. Remove it

        // a class's setting on a column
        @GraphQLField(attribute = "name", name = "title") String note;
        ^ [ConflictingSettings] attribute is for a @GraphQLField on a class. Remove it

        // two adjustments of a column
        @GraphQLField(name = "a") @GraphQLField(description = "b") String note;
        ^ [ConflictingSettings] more than one @GraphQLField. Merge them

        // @GraphQLId on a column
        @GraphQLId String code;
        ^ [ConflictingSettings] return it from a method with @Parent

        // a type over another entity
        @ManyToOne @GraphQLField(type = Fruit.class) Color second;
        ^ [ConflictingSettings] Fruit is not a @GraphQLType over Color. Name one that is

        // one row beside a list
        @OneToMany @GraphQLField(list = @Listing(forms = {Form.ONE, Form.LIST})) Set<Color> others;
        ^ [ConflictingSettings] either Form.ONE alone, or some of the list forms

        // a list's limit above its type's maximum
        @OneToMany @GraphQLField(list = @Listing(defaultLimit = 5000)) Set<Color> others;
        ^ [InvalidLimit] is 5000 and the maximum 1000

        // a list's filter on nothing
        @OneToMany @GraphQLField(list = @Listing(filterFields = "nane")) Set<Color> others;
        ^ [UnknownField] Did you mean "name"?

        // a filter on the first row
        @OneToMany @GraphQLField(list = @Listing(forms = Form.ONE), filterable = Choice.YES) Set<Color> others;
        ^ [NotFilterable] the first row of a query. Add a @FilterField

        // an order by a collection
        @OneToMany @GraphQLField(orderable = Choice.YES) Set<Color> others;
        ^ [NotOrderable] Add an @OrderField with a count

        // an order by a large object
        @Lob @GraphQLField(orderable = Choice.YES) String story;
        ^ [NotOrderable] Leave it out

        // an enum constant named true
        Grade grade;
        enum Grade { @GraphQLField(name = "true") A }
        ^ [InvalidName] "true"

        // two enum constants of one name
        Grade grade;
        enum Grade { A,
          @GraphQLField(name = "A") B }
          ^ [DuplicateField] Grade has two fields named "A"

        // an empty enum
        Grade grade;
        enum Grade {}
        ^ [UnmappedType] needs at least one constant
        """);
  }
}
