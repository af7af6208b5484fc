package io.github.tayberry.samples.quarkus;

import io.github.tayberry.GraphQLApi;

/** The API's root. The extension finds the generated {@code LibraryApi}. */
@GraphQLApi(types = {Shelf.class, Book.class, Loan.class, Desk.class, LoanReceipts.class})
public final class Library {
  private Library() {}
}
