package io.github.tayberry.spring;

import static java.util.Objects.requireNonNullElse;

import io.github.tayberry.RequestContext;
import java.util.List;
import java.util.Locale;
import org.springframework.graphql.ExecutionGraphQlRequest;

/** Builds each operation's context from the application's customizers. */
record Contexts(List<RequestContextCustomizer> customizers) {
  RequestContext of(ExecutionGraphQlRequest request, RequestContext start) {
    RequestContext context =
        start.with(Locale.class, requireNonNullElse(request.getLocale(), Locale.getDefault()));
    for (RequestContextCustomizer customizer : customizers) {
      context = customizer.customize(context, request);
    }
    return context;
  }
}
