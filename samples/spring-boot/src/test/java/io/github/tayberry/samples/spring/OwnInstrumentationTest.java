package io.github.tayberry.samples.spring;

import static org.assertj.core.api.Assertions.assertThat;

import graphql.execution.instrumentation.Instrumentation;
import graphql.execution.instrumentation.InstrumentationState;
import graphql.execution.instrumentation.parameters.InstrumentationFieldFetchParameters;
import graphql.schema.DataFetcher;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Import;
import org.springframework.test.context.TestPropertySource;

@Import(OwnInstrumentationTest.FieldLog.class)
@TestPropertySource(properties = "tayberry.introspection=false")
class OwnInstrumentationTest extends Served {
  @Autowired FieldLog log;

  static class FieldLog implements Instrumentation {
    final Set<String> fields = ConcurrentHashMap.newKeySet();

    @Override
    public DataFetcher<?> instrumentDataFetcher(
        DataFetcher<?> fetcher,
        InstrumentationFieldFetchParameters parameters,
        InstrumentationState state) {
      fields.add(parameters.getField().getName());
      return fetcher;
    }
  }

  @Test
  void instrumentationSeesEveryField() throws Exception {
    assertThat(all(post("bob", "{ notes { title } }"), "$..title")).containsExactly("Buy a ladder");
    assertThat(log.fields).contains("notes", "title");
    assertThat(servedByFastPath()).isZero();
  }

  @Test
  void limitsAndSecurityHoldOnTheExecutor() throws Exception {
    assertThat(
            codes(post("", "{ notes { topic { notes { topic { notes { topic { name } } } } } } }")))
        .containsExactly("LIMIT_EXCEEDED");
    assertThat(codes(post("ann", "{ noteCount }"))).containsExactly("FORBIDDEN");
    assertThat(all(post("admin", "{ noteCount }"), "$..noteCount")).containsExactly(3);
  }

  @Test
  void introspectionCanBeTurnedOff() throws Exception {
    assertThat(codes(post("", "{ __schema { types { name } } }")))
        .containsExactly("GRAPHQL_VALIDATION_FAILED");
  }

  @Test
  void subscriptionsWorkOnTheExecutor() throws Exception {
    try (Events events =
        Events.overWebSocket(this, "ann", "subscription { noteCreated { title } }")) {
      events.awaitStart(
          () -> post("ann", "mutation { createNote(data: {title: \"Ready\"}) { id } }"));
    }

    assertThat(log.fields).contains("noteCreated");
  }
}
