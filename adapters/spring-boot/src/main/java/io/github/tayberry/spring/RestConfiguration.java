package io.github.tayberry.spring;

import io.github.tayberry.Api;
import io.github.tayberry.rest.RestApi;
import jakarta.servlet.ServletContext;
import java.util.Map;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.servlet.handler.SimpleUrlHandlerMapping;

/** Serves the API's REST resources when {@code tayberry-rest} is on the class path. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(RestApi.class)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
final class RestConfiguration {
  /** After the application's own controllers, which may share the path, and before static files. */
  private static final int ORDER = 100;

  @Bean
  SimpleUrlHandlerMapping tayberryRestMapping(
      Api api,
      TayberryProperties properties,
      ServletContext servlets,
      ObjectProvider<RequestContextCustomizer> customizers) {
    if (api.generatedFile("rest.json").isEmpty()) {
      return new SimpleUrlHandlerMapping(Map.of(), ORDER);
    }
    String path = properties.rest().path();
    RestHandler handler =
        new RestHandler(
            api,
            RestApi.of(api, servlets.getContextPath() + path),
            new Contexts(customizers.orderedStream().toList()));
    return new SimpleUrlHandlerMapping(Map.of(path + "/**", handler), ORDER);
  }
}
