package io.github.tayberry.samples.quarkus;

import io.github.tayberry.ApiBuilder;
import io.github.tayberry.ApiException;
import io.github.tayberry.Changes;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.FromContext;
import io.github.tayberry.GraphQLId;
import io.github.tayberry.GraphQLMutation;
import io.github.tayberry.GraphQLQuery;
import io.github.tayberry.quarkus.RequestContextCustomizer;
import io.quarkus.security.Authenticated;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;

/** Queries and mutations on a bean. */
@ApplicationScoped
public class Desk {
  private final SecurityIdentity identity;

  Desk(SecurityIdentity identity) {
    this.identity = identity;
  }

  @GraphQLQuery
  public List<Book> booksTitled(
      @Size(min = 2, message = "Give two letters or more.") String title) {
    return Book.list("title", title);
  }

  @GraphQLMutation
  @Authenticated
  public Loan borrow(@GraphQLId long book, Changes changes) {
    Loan loan = new Loan();
    loan.reader = identity.getPrincipal().getName();
    loan.book = Book.<Book>findByIdOptional(book).orElseThrow();
    loan.persist();
    changes.created(loan);
    return loan;
  }

  @GraphQLQuery
  public String greeting(@FromContext Locale language) {
    String name = identity.isAnonymous() ? "" : " " + identity.getPrincipal().getName();
    return (language.getLanguage().equals("de") ? "Hallo" : "Hello") + name;
  }

  @Produces
  RequestContextCustomizer language() {
    return (context, request) ->
        context.with(
            Locale.class, Locale.forLanguageTag(request.headers().first("Language").orElse("en")));
  }

  void configure(@Observes ApiBuilder api) {
    api.mapException(
        NoSuchElementException.class,
        missing -> new ApiException(ErrorCode.NOT_FOUND, "There is no such book."));
  }
}
