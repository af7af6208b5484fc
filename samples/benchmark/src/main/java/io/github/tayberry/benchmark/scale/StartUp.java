package io.github.tayberry.benchmark.scale;

import graphql.schema.GraphQLObjectType;
import io.github.tayberry.Api;
import io.github.tayberry.Transactions;
import java.util.function.Function;

/** Builds the API of the model on the class path once, and prints the nanoseconds. */
final class StartUp {
  private StartUp() {}

  /** Takes the number of entities to expect. */
  public static void main(String[] args) throws ReflectiveOperationException {
    @SuppressWarnings("unchecked") // GeneratedModel declares it so.
    Function<Transactions, Api> model =
        (Function<Transactions, Api>)
            Class.forName("model.Model").asSubclass(Function.class).getConstructor().newInstance();
    long start = System.nanoTime();
    Api api =
        model.apply(
            Transactions.local(
                request -> {
                  throw new IllegalStateException("Building an API needs no database.");
                }));
    long nanos = System.nanoTime() - start;

    long whole =
        api.schema().getAllTypesAsList().stream()
            .filter(
                type ->
                    type instanceof GraphQLObjectType object
                        && object.getFields().size()
                            == GeneratedModel.ATTRIBUTES + GeneratedModel.RELATIONS)
            .count();
    if (whole != Integer.parseInt(args[0])) {
      throw new IllegalStateException("The schema has " + whole + " of " + args[0] + " types.");
    }
    System.out.println(nanos);
  }
}
