package io.github.tayberry.processor.internal.diagnostic;

import static java.util.stream.Collectors.joining;

import io.github.tayberry.processor.support.Mistakes;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Mistakes in generated writes, forms and write hooks. */
class WriteMistakesTest {
  private static final String BESIDE_FRUIT =
      """
      @Entity class Fruit {
        @Id @GeneratedValue Long id; String name; Integer weight; @ManyToOne Color color;
        @Column(unique = true) String code; @Column(updatable = false) String origin;
        void setName(String name) {} void setCode(String code) {} void setColor(Color color) {}
        void setOrigin(String origin) {}
      }
      @Entity @GraphQLType(allFields = true) class Color { @Id Long id; }
      %s
      """;

  @TestFactory
  Stream<DynamicTest> attributes() {
    return Mistakes.within(
        """
        @Entity @GraphQLType(allFields = true) class Seed { @Id Long id; }
        @Entity @GraphQLType(fields = "id") @GraphQLWrites(fields = "part") class Fruit {
          @Id Long id;
        %s
        }
        """,
        """
        // no setter
        String part;
        ^ [NotWritable] Fruit.part cannot be written ... Add a reachable setPart

        // a private setter
        String part; private void setPart(String part) {}
        ^ [NotWritable] cannot reach setPart. Widen its access

        // a setter of another type
        String part; void setPart(int part) {}
        ^ [NotWritable] setPart takes (int), and the attribute is String

        // a setter that needs more
        String part; void setPart(String part, boolean force) {}
        ^ [NotWritable] setPart takes (String, boolean), and the attribute is String

        // a named setter that is not there
        @GraphQLField(setter = "rename") String part; void setPart(String part) {}
        ^ [NotWritable] there is no reachable rename(String)

        // a setter with a checked exception
        String part; void setPart(String part) throws Exception {}
        ^ [NotWritable] setPart throws a checked exception

        // the version
        @Version int part; void setPart(int part) {}
        ^ [NotWritable] it is the version

        // a generated value
        @org.hibernate.annotations.CreationTimestamp Instant part; void setPart(Instant part) {}
        ^ [NotWritable] its value is generated

        // a read-only column
        @Column(insertable = false, updatable = false) String part; void setPart(String part) {}
        ^ [NotWritable] read-only in the mapping

        // a map with no getter
        @ElementCollection Map<String, String> part;
        ^ [NotWritable] Add a getter

        // a map of rows with keys of its own
        @ManyToMany Map<String, Seed> part; Map<String, Seed> getPart() { return part; }
        ^ [NotWritable] it is a map of rows

        // a collection with no getter
        @ManyToMany Set<Seed> part;
        ^ [NotWritable] Add a getter
        """);
  }

  @TestFactory
  Stream<DynamicTest> classes() {
    return Mistakes.of(
        """
        // no usable constructor
        @Entity @GraphQLType(allFields = true) @GraphQLWrites(fields = "name") class Fruit {
        ^ [NotWritable] no way to make one
          @Id Long id; String name; private Fruit() {} void setName(String name) {}
        }

        // an abstract entity
        @Entity @GraphQLType(allFields = true) @GraphQLWrites(fields = "name") abstract class Fruit {
        ^ [NotWritable] no way to make one
          @Id Long id; String name; void setName(String name) {}
        }

        // a far end that cannot change
        @Entity @GraphQLType(allFields = true) class Seed { @Id Long id; @ManyToOne Fruit fruit; }
        @Entity @GraphQLType(allFields = true) @GraphQLWrites(fields = "seeds") class Fruit {
          @Id Long id; List<Seed> getSeeds() { return seeds; }
          @OneToMany(mappedBy = "fruit") List<Seed> seeds;
          ^ [NotWritable] stored through Seed.fruit
        }

        // a nested type with no input
        @Entity @GraphQLType(allFields = true) class Seed { @Id Long id; }
        @Entity @GraphQLType(allFields = true) @GraphQLWrites(fields = "seed", nested = "seed") class Fruit {
          @Id Long id; void setSeed(Seed seed) {}
          @ManyToOne Seed seed;
          ^ [NotWritable] Give that a @GraphQLWrites
        }

        // two entities with nothing to update, in one compile
        @Entity @GraphQLType(allFields = true) @GraphQLWrites(fields = "id") class Seed {
        ^ [ConflictingSettings] no field of Seed change, so there is nothing to update
          @Id Long id; void setId(Long id) {}
        }
        @Entity @GraphQLType(allFields = true) @GraphQLWrites(fields = "seed") class Fruit {
        ^ [ConflictingSettings] no field of Fruit change, so there is nothing to update
          @Id @GeneratedValue Long id; @ManyToOne @JoinColumn(updatable = false) Seed seed; void setSeed(Seed seed) {}
        }

        // a path through a relation
        @Entity @GraphQLType(allFields = true) @GraphQLWrites(fields = "kin.name") class Fruit {
        ^ [ConflictingSettings] "kin.name" is a path, but kin is no embeddable
          @Id @GeneratedValue Long id; @ManyToOne Fruit kin; String name;
        }

        // writes on a plain type
        @GraphQLType(allFields = true) @GraphQLWrites(fields = "text") record Offer(String text) {}
        ^ [ConflictingSettings] belongs beside a @GraphQLType over an entity

        // writes on an embeddable
        @Embeddable @GraphQLType(allFields = true) @GraphQLWrites(fields = "text") record Label(String text) {}
        ^ [ConflictingSettings] is for entities
        """);
  }

  @TestFactory
  Stream<DynamicTest> createsThatCanNeverSucceed() {
    return Mistakes.of(
        """
        // a key that nothing gives
        @Entity @GraphQLType(allFields = true) @GraphQLWrites(fields = "name") class Fruit {
        ^ warning [CannotCreate] A new Fruit needs "id"
          @Id Long id; String name; void setName(String name) {}
        }

        // required values, beside those that an initializer, a constructor and a callback fill in
        @Entity @GraphQLType(allFields = true) @GraphQLWrites(fields = "name") class Fruit {
        ^ warning [CannotCreate] A new Fruit needs "code" and "kin", which
          @Id @GeneratedValue Long id; String name; void setName(String name) {}
          @Column(nullable = false) String code; @ManyToOne(optional = false) Fruit kin;
          @Column(nullable = false) String state = "new";
          @Column(nullable = false) String origin; Fruit() { origin = "here"; }
          @Column(nullable = false) Instant made; @PrePersist void stamp() { made = Instant.now(); }
        }

        // a required relation inside an embeddable
        @Entity @GraphQLType(allFields = true) class Land { @Id Long id; }
        @Embeddable class Postal { String street; @ManyToOne(optional = false) Land land; }
        @Entity @GraphQLType(allFields = true) @GraphQLWrites(fields = "postal") class Fruit {
        ^ warning [CannotCreate] A new Fruit needs "postal.land"
          @Id @GeneratedValue Long id; Postal postal; void setPostal(Postal postal) {}
        }

        // a foreign key that only a collection writes
        @Entity @GraphQLType(allFields = true) class Fruit {
          @Id Long id; @OneToMany @JoinColumn(nullable = false) List<Seed> seeds;
        }
        @Entity @GraphQLType(allFields = true) @GraphQLWrites(fields = "name") class Seed {
        ^ warning [CannotCreate] the key that Fruit.seeds writes ... nested
          @Id @GeneratedValue Long id; String name; void setName(String name) {}
        }
        """);
  }

  @TestFactory
  Stream<DynamicTest> settings() {
    return Mistakes.within(
        BESIDE_FRUIT,
        cases(
            "fields = \"nmae\"", "[UnknownField] Did you mean \"name\"?",
            "fields = \"name\", nested = \"color\"", "[UnknownField] no writable field \"color\"",
            "fields = \"name\", required = \"weight\"",
                "[UnknownField] no writable field \"weight\"",
            "fields = \"name\", optional = \"nam\"", "[UnknownField] Did you mean \"name\"?",
            "fields = \"name\", nested = \"name\"", "[ConflictingSettings] is no relation",
            "fields = {}", "[ConflictingSettings] Nothing of Fruit is writable",
            "fields = \"origin\"", "[ConflictingSettings] nothing to update",
            "fields = \"name\", key = \"name\"", "[ConflictingSettings] cannot be a key",
            "fields = \"name\", key = \"cod\"", "[UnknownField] Did you mean \"code\"?",
            "fields = \"name\", key = \"code\", mutations = GraphQLWrites.Mutation.UPSERT",
                "[ConflictingSettings] list \"code\" in fields too",
            "fields = \"name\", argument = \"my data\"", "[InvalidName] \"my data\"",
            "fields = \"name\", namespace = \"1st\"", "[InvalidName] \"1st\"",
            "fields = \"name\", name = \"A-B\"", "[InvalidName] \"A-B\"",
            "fields = \"name\") @GraphQLWrites(fields = \"code\"",
                "[ConflictingSettings] both named Fruit",
            "form = String.class", "[InvalidInput] a form has to be a record",
            "fields = \"name\", fieldPermissions = @GraphQLWrites.FieldPermission(field = \"weight\", permission = @Permission)",
                "[UnknownField] no writable field \"weight\"",
            "fields = \"name\", permission = @Permission(check = \"missing\")",
                "[UnknownField] no check method \"missing\""));
  }

  @TestFactory
  Stream<DynamicTest> forms() {
    return Mistakes.within(
        BESIDE_FRUIT.formatted(
            """
            @GraphQLType(entity = Fruit.class, name = "Fruit", allFields = true)
            @GraphQLWrites(form = Entry.class, mutations = GraphQLWrites.Mutation.CREATE) class FruitType {}
            %s"""),
        """
        // a component of another type than its attribute
        record Entry(int name) {}
        ^ [InvalidInput] does not match its attribute

        // an id that is no text
        record Entry(Long colorId) {}
        ^ [InvalidInput] Declare it as a String

        // a renamed component
        record Entry(@GraphQLArgument(name = "title") String name) {}
        ^ [InvalidInput] keep their components' names

        // a permission on a component
        record Entry(@Permission(roles = "boss") String name) {}
        ^ [InvalidPermission] Entry.name would guard nothing ... fieldPermissions
        """);
  }

  @TestFactory
  Stream<DynamicTest> formsThatDoNotFitTheirMutations() {
    return Mistakes.within(
        BESIDE_FRUIT.formatted("record Entry(String name, String origin) {}\n%s"),
        cases(
            "form = Entry.class, fields = \"name\"",
                "[ConflictingSettings] form and fields are both set",
            "form = Entry.class, mutations = GraphQLWrites.Mutation.DELETE",
                "[ConflictingSettings] only creates and updates",
            "form = Entry.class, mutations = GraphQLWrites.Mutation.UPDATE",
                "[ConflictingSettings] cannot be updated"));
  }

  @TestFactory
  Stream<DynamicTest> hooksAndMethods() {
    return Mistakes.inFruit(
        """
        // a hook that returns a verdict
        @BeforeWrite static boolean allow(Fruit fruit) { return true; }
        ^ [InvalidMethod] has to return void ... throw an ApiException

        // a hook that takes another entity
        @AfterWrite static void note(Color color) {}
        ^ [InvalidParameter] A hook takes the entity

        // a private hook
        @BeforeWrite private static void stamp(Fruit fruit) {}
        ^ [NotAccessible] Fruit.stamp()

        // nothing to fold
        @GraphQLMutation(input = true) static int clear() { return 0; }
        ^ [InvalidMethod] no arguments to fold
        """);
  }

  @TestFactory
  Stream<DynamicTest> valuesThatAreNeverStored() {
    return Mistakes.of(
        """
        // an immutable entity
        @org.hibernate.annotations.Immutable @Entity @GraphQLType(allFields = true) @GraphQLWrites(fields = "name") class Fruit {
        ^ warning [NotStored] Fruit is @Immutable ... List only the mutations that create and delete
          @Id @GeneratedValue Long id; String name; void setName(String name) {}
        }

        // a column that inserts leave out
        @Entity @GraphQLType(allFields = true) @GraphQLWrites(fields = "name") class Fruit {
          @Id @GeneratedValue Long id; void setName(String name) {}
          @Column(insertable = false) String name;
          ^ warning [NotStored] Fruit.name has insertable = false ... Take it out of fields
        }

        // a column of an embeddable that its entity makes read-only
        @Embeddable class Origin { String land; }
        @Entity @GraphQLType(allFields = true) @GraphQLWrites(fields = "origin") class Fruit {
          @Id @GeneratedValue Long id; Origin getOrigin() { return origin; } void setOrigin(Origin origin) {}
          @AttributeOverride(name = "land", column = @Column(updatable = false)) Origin origin;
          ^ warning [NotStored] Fruit.origin overrides land with updatable = false
        }

        // a read-only join table
        @Entity @GraphQLType(allFields = true) @GraphQLWrites(fields = "kin") class Fruit {
          @Id @GeneratedValue Long id; Set<Fruit> getKin() { return kin; }
          @ManyToMany @JoinTable(joinColumns = @JoinColumn(insertable = false, updatable = false)) Set<Fruit> kin;
          ^ warning [NotStored] Fruit.kin has a read-only join table ... Take it out of fields
        }

        // an immutable natural id beside a mutable one
        @Entity @GraphQLType(allFields = true) @GraphQLWrites(fields = {"name", "code"}) class Fruit {
          @Id @GeneratedValue Long id; void setName(String name) {} void setCode(String code) {}
          @org.hibernate.annotations.NaturalId(mutable = true) String code;
          @org.hibernate.annotations.NaturalId String name;
          ^ warning [NotStored] Fruit.name is an immutable @NaturalId
        }

        // a warning that is suppressed beside one that is not
        @Entity @GraphQLType(allFields = true) @GraphQLWrites(fields = {"name", "code"}) class Fruit {
          @Id @GeneratedValue Long id; void setName(String name) {} void setCode(String code) {}
          @SuppressWarnings("NotStored") @Column(insertable = false) String code;
          @SuppressWarnings("unused") @Column(insertable = false) String name;
          ^ warning [NotStored] Fruit.name has insertable = false
        }

        // an immutable collection, beside a column that no create is offered for
        @Entity @GraphQLType(allFields = true) @GraphQLWrites(fields = {"name", "kin"}, mutations = GraphQLWrites.Mutation.UPDATE) class Fruit {
          @Id @GeneratedValue Long id; void setName(String name) {} Set<Fruit> getKin() { return kin; }
          @Column(insertable = false) String name;
          @org.hibernate.annotations.Immutable @ManyToMany Set<Fruit> kin;
          ^ warning [NotStored] Fruit.kin is @Immutable
        }
        """);
  }

  /** Cases from pairs of the settings of a {@code @GraphQLWrites} and the error that they cause. */
  private static String cases(String... pairs) {
    return IntStream.range(0, pairs.length / 2)
        .mapToObj(
            pair ->
                "// %1$s\n@GraphQLType(entity = Fruit.class, name = \"Fruit\", allFields = true) @GraphQLWrites(%1$s) class FruitType {}\n^ %2$s\n"
                    .formatted(pairs[2 * pair], pairs[2 * pair + 1]))
        .collect(joining("\n"));
  }
}
