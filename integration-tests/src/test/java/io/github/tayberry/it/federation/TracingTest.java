package io.github.tayberry.it.federation;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.Timestamp;
import graphql.ExecutionResult;
import graphql.execution.instrumentation.Instrumentation;
import graphql.execution.instrumentation.InstrumentationState;
import graphql.execution.instrumentation.parameters.InstrumentationExecutionParameters;
import io.github.tayberry.ApiException;
import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLField;
import io.github.tayberry.GraphQLQuery;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.GraphQLSubscription;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.RequestContext;
import io.github.tayberry.federation.FederatedTracing;
import io.github.tayberry.federation.Key;
import io.github.tayberry.it.support.Answer;
import io.github.tayberry.it.support.Fixture;
import io.github.tayberry.it.support.Listener;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.concurrent.SubmissionPublisher;
import mdg.engine.proto.Reports.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Reads each trace with the classes that Apollo generates from its own reports.proto. */
class TracingTest {
  @RegisterExtension static final Fixture db = new Fixture(TracedApi::builder);

  @Test
  void everyFieldHasItsPlaceTypesAndTimes() throws IOException {
    long before = Instant.now().getEpochSecond();
    Trace trace = traceOf(run("{ all: crates { size } }"));

    assertThat(lines("", trace.getRoot()))
        .containsExactly(
            "/all [Crate!]! of Query", "/all/0/size Int! of Crate", "/all/1/size Int! of Crate");
    Trace.Node crates = trace.getRoot().getChild(0);
    Trace.Node size = crates.getChild(1).getChild(0);
    assertThat(crates.getOriginalFieldName()).isEqualTo("crates");
    assertThat(size.getOriginalFieldName()).isEmpty();
    assertThat(
            List.of(
                1L,
                crates.getStartTime(),
                crates.getEndTime(),
                size.getStartTime(),
                size.getEndTime(),
                trace.getDurationNs()))
        .isSorted();
    assertThat(List.of(before, trace.getStartTime().getSeconds(), trace.getEndTime().getSeconds()))
        .isSorted();
    assertThat(Duration.between(instantOf(trace.getStartTime()), instantOf(trace.getEndTime())))
        .hasNanos(trace.getDurationNs());
  }

  @Test
  void anErrorIsOnItsFieldAsTheClientSeesIt() throws IOException {
    Answer answer = run("{ crates { label }\n  broken }");
    Trace.Node root = traceOf(answer).getRoot();

    Trace.Node crates = root.getChild(0);
    assertThat(crates.getChild(0).getChild(0).getErrorList()).isEmpty();
    Trace.Error refused = crates.getChild(1).getChild(0).getError(0);
    assertThat(refused.getMessage()).isEqualTo("Trop grand, désolé.");
    assertThat(refused.getJson()).contains("\"code\":\"TOO_BIG\"");
    Trace.Error masked = root.getChild(1).getError(0);
    assertThat(masked.getMessage()).isEqualTo(answer.at("/errors/1/message").asText());
    assertThat(masked.toString()).doesNotContain("password");
    assertThat(masked.getLocationList())
        .containsExactly(Trace.Location.newBuilder().setLine(2).setColumn(3).build());
  }

  @Test
  void aBadRepresentationIsAnErrorAtItsIndex() throws IOException {
    Trace trace =
        traceOf(run("{ _entities(representations: [{__typename: \"Nut\"}]) { __typename } }"));

    Trace.Node item = trace.getRoot().getChild(0).getChild(0);
    assertThat(item.getIdCase()).isEqualTo(Trace.Node.IdCase.INDEX);
    assertThat(item.getError(0).getMessage()).contains("is not an entity");
  }

  @Test
  void aSubscriptionRunsUntraced() {
    GraphQLRequest request =
        GraphQLRequest.of("subscription { arrived { size } }")
            .withContext(asked(RequestContext.empty()));
    try (Listener listener = Listener.to(db.api(), request)) {
      Answer event = listener.next().hasData("{arrived: {size: 1}}");

      assertThat(event.at("/extensions").isMissingNode()).isTrue();
    }
  }

  @Test
  void withoutTheHeaderTheContextIsUntouched() {
    RequestContext context = RequestContext.empty();

    assertThat(FederatedTracing.ifAsked(context, name -> Optional.empty())).isSameAs(context);
    assertThat(FederatedTracing.ifAsked(context, name -> Optional.of("ftv2"))).isSameAs(context);
  }

  @Test
  void theContextsOwnInstrumentationStillRuns() throws IOException {
    Instrumentation own =
        new Instrumentation() {
          @Override
          public CompletableFuture<ExecutionResult> instrumentExecutionResult(
              ExecutionResult result,
              InstrumentationExecutionParameters parameters,
              InstrumentationState state) {
            return CompletableFuture.completedFuture(
                result.transform(copy -> copy.addExtension("own", "ran")));
          }
        };

    Answer answer =
        db.run(
            GraphQLRequest.of("{ crates { size } }")
                .withContext(asked(RequestContext.empty().with(Instrumentation.class, own))));

    assertThat(answer.at("/extensions/own").asText()).isEqualTo("ran");
    assertThat(traceOf(answer).getRoot().getChildCount()).isOne();
  }

  private static Answer run(String document) {
    return db.run(GraphQLRequest.of(document).withContext(asked(RequestContext.empty())));
  }

  private static RequestContext asked(RequestContext context) {
    Map<String, String> headers = Map.of("apollo-federation-include-trace", "ftv1");
    return FederatedTracing.ifAsked(context, name -> Optional.ofNullable(headers.get(name)));
  }

  private static Trace traceOf(Answer answer) throws IOException {
    return Trace.parseFrom(Base64.getDecoder().decode(answer.at("/extensions/ftv1").asText()));
  }

  private static Instant instantOf(Timestamp time) {
    return Instant.ofEpochSecond(time.getSeconds(), time.getNanos());
  }

  private static List<String> lines(String path, Trace.Node parent) {
    List<String> lines = new ArrayList<>();
    for (Trace.Node node : parent.getChildList()) {
      boolean item = node.getIdCase() == Trace.Node.IdCase.INDEX;
      String here = path + "/" + (item ? String.valueOf(node.getIndex()) : node.getResponseName());
      if (!item) {
        lines.add(here + " " + node.getType() + " of " + node.getParentType());
      }
      lines.addAll(lines(here, node));
    }
    return lines;
  }

  @GraphQLType
  @Key("size")
  record Crate(int size) {
    @GraphQLField
    Optional<String> label() {
      if (size > 1) {
        throw new ApiException("TOO_BIG", "Trop grand, désolé.");
      }
      return Optional.of("small");
    }
  }

  @GraphQLApi
  static final class Traced {
    @GraphQLQuery
    static List<Crate> crates() {
      return List.of(new Crate(1), new Crate(2));
    }

    @GraphQLSubscription
    static Flow.Publisher<Crate> arrived() {
      return subscriber -> {
        SubmissionPublisher<Crate> crates = new SubmissionPublisher<>();
        crates.subscribe(subscriber);
        crates.submit(new Crate(1));
      };
    }

    @GraphQLQuery
    @SuppressWarnings("DoNotCallSuggester") // The generated resolver has to call it.
    static Optional<String> broken() {
      throw new IllegalStateException("The password is wrong.");
    }
  }
}
