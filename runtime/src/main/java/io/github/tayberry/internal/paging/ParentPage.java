package io.github.tayberry.internal.paging;

import io.github.tayberry.internal.statement.Key;
import java.util.List;

/** One parent's page. */
public interface ParentPage {
  Key parent();

  List<Object[]> tuples();
}
