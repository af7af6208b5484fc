package io.github.tayberry.benchmark.spring;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import graphql.execution.preparsed.PreparsedDocumentEntry;
import graphql.execution.preparsed.PreparsedDocumentProvider;
import java.util.concurrent.CompletableFuture;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.graphql.autoconfigure.GraphQlSourceBuilderCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.data.jpa.repository.config.EnableJpaRepositories;

/** The application. Reads have no transaction, which spares each a round trip. */
@SpringBootApplication
@EnableJpaRepositories(considerNestedRepositories = true, enableDefaultTransactions = false)
public class SpringServer {
  /** Takes Spring Boot's own arguments. */
  public static void main(String[] args) {
    SpringApplication.run(SpringServer.class, args);
  }

  @Bean
  GraphQlSourceBuilderCustomizer documentCache() {
    Cache<String, PreparsedDocumentEntry> cache = Caffeine.newBuilder().maximumSize(1000).build();
    PreparsedDocumentProvider documents =
        (input, parse) ->
            CompletableFuture.completedFuture(
                cache.get(input.getQuery(), text -> parse.apply(input)));
    return source -> source.configureGraphQl(it -> it.preparsedDocumentProvider(documents));
  }
}
