package io.github.tayberry.samples.micronaut;

import io.github.tayberry.Transactions;
import io.github.tayberry.http.EndpointRequest;
import io.github.tayberry.http.EndpointResponse;
import io.github.tayberry.http.GraphQLEndpoint;
import io.github.tayberry.http.RequestHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Optional;

/** Passes each POST to the endpoint. */
@Controller("/graphql")
@ExecuteOn(TaskExecutors.BLOCKING)
class GraphQLController {
  private final GraphQLEndpoint endpoint;

  GraphQLController(Transactions transactions, Grafts grafts) {
    endpoint = GraphQLEndpoint.of(OrchardApi.builder(transactions).resolvers(grafts).build());
  }

  @Post(consumes = "*/*", produces = "*/*")
  HttpResponse<byte[]> post(HttpRequest<?> http, @Body byte[] bytes) {
    // With no Accept header, a subscription is refused, and every other answer is plain JSON.
    RequestHeaders headers =
        name -> name.equals("Accept") ? Optional.empty() : http.getHeaders().findFirst(name);
    EndpointResponse answer =
        endpoint.handle(new Posted("POST", headers, bytes.length, new ByteArrayInputStream(bytes)));

    answer.backgroundWork().ifPresent(Runnable::run);
    MutableHttpResponse<byte[]> response = HttpResponse.ok(answer.body()).status(answer.status());
    answer
        .headers()
        .forEach((name, values) -> values.forEach(value -> response.header(name, value)));
    return response;
  }

  private record Posted(String method, RequestHeaders headers, long contentLength, InputStream body)
      implements EndpointRequest {}
}
