package io.github.tayberry.spring;

import io.github.tayberry.graphiql.IdePages;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.Environment;
import org.springframework.web.servlet.function.RequestPredicates;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerRequest;
import org.springframework.web.servlet.function.ServerResponse;

/** Answers a browser at the GraphQL path with GraphiQL, where {@code tayberry.graphiql} is set. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
final class GraphiQLConfiguration {
  /** Before Boot's routes for the same path. */
  private static final int ORDER = -1;

  // The property is no condition on the bean, which ahead-of-time processing would fix at build
  // time.
  @Bean
  @Order(ORDER)
  RouterFunction<ServerResponse> tayberryGraphiQL(
      TayberryProperties properties, Environment environment) {
    String path =
        environment.getProperty(
            "spring.graphql.http.path", environment.getProperty("spring.graphql.path", "/graphql"));
    return RouterFunctions.route(
        RequestPredicates.all()
            .and(
                request ->
                    properties.graphiql()
                        && IdePages.isAskedFor(new ServletRequest(request.servletRequest())))
            .and(RequestPredicates.path(path)),
        GraphiQLConfiguration::answer);
  }

  private static ServerResponse answer(ServerRequest request) {
    IdePages.Content content =
        IdePages.graphiQL(new ServletRequest(request.servletRequest())).orElseThrow();
    return ServerResponse.ok()
        .headers(headers -> headers.setAll(content.headers()))
        .body(content.body());
  }
}
