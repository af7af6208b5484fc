package io.github.tayberry.processor.internal.diagnostic;

import io.github.tayberry.processor.support.Mistakes;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Permissions that cannot work, would guard nothing, or are missing. */
class PermissionMistakesTest {
  @TestFactory
  Stream<DynamicTest> checks() {
    return Mistakes.inFruit(
        """
        // a misspelt check
        static boolean isOpen() { return true; }
        @Permission(check = "isOpn") String secret;
        ^ [UnknownField] Did you mean "isOpen"?

        // an overloaded check
        static boolean may() { return true; } static boolean may(Caller caller) { return false; }
        @Permission(check = "may") String secret;
        ^ [InvalidPermission] several methods named may

        // a check that is no boolean
        @Permission(check = "may") String secret;
        static String may() { return "yes"; }
        ^ [InvalidMethod] has to return boolean

        // a check on the entity itself
        @Permission(check = "may") String secret;
        boolean may() { return true; }
        ^ [InvalidMethod] Make it static

        // a check with an argument
        @Permission(check = "may") String secret;
        static boolean may(String who) { return true; }
        ^ [InvalidParameter] A check takes the Caller

        // a check on both the parent and the result
        @GraphQLField @Permission(check = "may") static String secret() { return ""; }
        static boolean may(@Parent("name") String name, @Result String secret) { return true; }
        ^ [InvalidMethod] looks at too much

        // a result of another type
        @Permission(check = "may") Integer secret;
        static boolean may(@Result int secret) { return true; }
        ^ [InvalidParameter] Declare it as java.lang.Integer

        // the result of a relation
        @Permission(check = "may") @ManyToOne Color secret;
        static boolean may(@Result Color secret) { return true; }
        ^ [InvalidParameter] Use @Parent values

        // two checks on the row
        static boolean may(@Result String secret) { return true; }
        static boolean also(@Parent("name") String name) { return true; }
        @Permission(check = "may") @GraphQLField(permission = @Permission(check = "also")) String secret;
        ^ [InvalidPermission] one check on its parent or result

        // a permission on a rule
        @RowRule @Permission(roles = "boss") static Condition all(FruitPaths fruit) { return Condition.never(); }
        ^ [InvalidPermission] Fruit.all() would guard nothing ... Take the Caller

        // a permission on a hook
        @BeforeWrite @Permission(roles = "boss") static void stamp(Fruit fruit) {}
        ^ [InvalidPermission] Fruit.stamp() would guard nothing

        // a permission on a setter
        @Permission(roles = "boss") void setName(String name) {}
        ^ [InvalidPermission] Fruit.setName() would guard nothing ... fieldPermissions
        """);
  }

  @TestFactory
  Stream<DynamicTest> places() {
    return Mistakes.of(
        """
        // a guarded id
        @Entity @GraphQLType(allFields = true) class Fruit { @Id @Permission(roles = "boss") Long id; }
        ^ [InvalidPermission] An id shows in cursors

        // a check of a type on its rows
        @Entity @GraphQLType(allFields = true) @Permission(check = "may") class Fruit {
          @Id Long id;
          static boolean may(@Parent("id") Long id) { return true; }
          ^ [InvalidMethod] use a @RowRule
        }

        // an input
        @GraphQLInput @Permission(roles = "boss") record Wish(String text) {}
        ^ [InvalidPermission] Wish would guard nothing

        // an input's field
        @GraphQLInput record Wish(@Permission(roles = "boss") String text) {}
        ^ [InvalidPermission] Wish.text would guard nothing
        class Wishes { @GraphQLMutation static int wish(Wish wish) { return 1; } }

        // an enum and its constant
        @Permission(roles = "boss") enum Grade {
        ^ [InvalidPermission] Grade would guard nothing
          @Permission(roles = "boss") SECRET
          ^ [InvalidPermission] Grade.SECRET would guard nothing
        }
        class Grades { @GraphQLQuery static Grade grade() { return Grade.SECRET; } }

        // an extension
        @Entity @GraphQLType(allFields = true) class Fruit { @Id Long id; }
        @GraphQLExtension(Fruit.class) @Permission(roles = "boss") class Costs {
        ^ [InvalidPermission] Put it on each field
          @GraphQLField static int cost() { return 1; }
        }

        // the root, as if for the whole API
        @Entity @GraphQLType(allFields = true) class Fruit { @Id Long id; }
        @GraphQLApi(types = Fruit.class) @Permission(authenticated = true) class Shop {}
        ^ [InvalidPermission] only that class's own queries and mutations
        """);
  }

  @TestFactory
  Stream<DynamicTest> denyByDefault() {
    return Mistakes.within(
        """
        @GraphQLApi(packages = "shop", denyByDefault = true) @Permission class Shop {
          @GraphQLQuery static int one() { return 1; }
        }
        %s
        """,
        """
        // generated queries
        @Entity @GraphQLType(allFields = true) class Fruit { @Id Long id; }
        ^ [NoPermission] Reading Fruit states no permission ... Add @Permission to the type

        // generated mutations
        @Entity @GraphQLType(allFields = true) @Permission @GraphQLWrites(fields = "name") class Fruit {
        ^ [NoPermission] Writing Fruit ... Set permission in its @GraphQLWrites
          @Id Long id; String name; void setName(String name) {}
        }

        // methods
        class Tools {
          @GraphQLQuery static int two() { return 2; }
          ^ [NoPermission] Tools.two() ... Add @Permission to it or its class
          @GraphQLMutation static int clear() { return 0; }
          ^ [NoPermission] Tools.clear()
        }
        """);
  }
}
