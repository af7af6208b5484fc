package io.github.tayberry.internal.fetch;

import io.github.tayberry.internal.statement.Key;
import java.util.List;

/** One parent's page. */
interface ParentPage {
  Key parent();

  List<Object[]> tuples();
}
