package io.github.tayberry.it.subscriptions;

import graphql.execution.instrumentation.SimplePerformantInstrumentation;
import io.github.tayberry.Api;

/** The same events come through graphql-java's executor, as in another host. */
class ChangesOnExecutorTest extends ChangesTest {
  private final Api instrumented =
      db.api(api -> api.instrumentation(SimplePerformantInstrumentation.INSTANCE));

  @Override
  Api writer() {
    return instrumented;
  }

  @Override
  Api reader() {
    return instrumented;
  }

  @Override
  int readsFor(int subscribers) {
    return subscribers;
  }
}
