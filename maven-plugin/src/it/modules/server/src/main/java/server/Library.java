package server;

import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLQuery;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.Permission;
import model.Book;
import org.hibernate.Version;

@GraphQLApi(types = Library.BookType.class)
public final class Library {
  Library() {
    System.out.println("Running on Hibernate " + Version.getVersionString());
  }

  @GraphQLQuery
  String motto() {
    return "Quiet, please.";
  }

  @GraphQLType(entity = Book.class, name = "Book", allFields = true)
  @Permission(roles = "librarian")
  static final class BookType {}
}
