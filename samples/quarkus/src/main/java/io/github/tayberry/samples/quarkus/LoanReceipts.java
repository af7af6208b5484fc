package io.github.tayberry.samples.quarkus;

import io.github.tayberry.GraphQLExtension;
import io.github.tayberry.GraphQLField;
import io.github.tayberry.Parent;
import io.quarkus.security.identity.SecurityIdentity;
import org.jspecify.annotations.Nullable;

/** A resolver with no scope of its own, which the extension makes a bean. */
@GraphQLExtension(Loan.class)
public class LoanReceipts {
  private final SecurityIdentity identity;

  LoanReceipts(SecurityIdentity identity) {
    this.identity = identity;
  }

  @GraphQLField
  public String receipt(@Parent("book.title") @Nullable String title) {
    return title + ", printed for " + identity.getPrincipal().getName();
  }
}
