package orchard;

import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLMutation;

@GraphQLApi(types = {Fruit.class, Color.class})
public final class Orchard {
  private final Thread goal = Thread.currentThread();

  /** Lets the test's client end the server as soon as it is done. */
  @GraphQLMutation
  boolean stop() {
    goal.interrupt();
    return true;
  }
}
