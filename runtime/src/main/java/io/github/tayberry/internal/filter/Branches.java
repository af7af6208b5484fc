package io.github.tayberry.internal.filter;

import io.github.tayberry.internal.hql.Source;
import io.github.tayberry.internal.hql.Term;
import java.util.ArrayList;
import java.util.List;

/**
 * Splits an "or" inside a to-many filter where its alternatives test different tables. In a
 * subquery of its own, each can be served by an index.
 */
final class Branches {
  private static final int MOST = 4;

  private Branches() {}

  /** Conditions of which at least one holds exactly where this one does. */
  static List<Term> of(Term condition) {
    if (!(condition instanceof Term.Junction junction) || junction.all()) {
      return List.of(condition);
    }
    List<Term> branches =
        new ArrayList<>(junction.parts().stream().filter(Branches::leavesTheRow).toList());
    List<Term> own = junction.parts().stream().filter(part -> !leavesTheRow(part)).toList();
    if (!own.isEmpty()) {
      branches.add(0, Term.any(own));
    }
    return branches.isEmpty() || branches.size() > MOST ? List.of(condition) : branches;
  }

  /** Only the tests that an index could serve are looked at. */
  private static boolean leavesTheRow(Term term) {
    if (term instanceof Term.Junction junction) {
      return junction.parts().stream().anyMatch(Branches::leavesTheRow);
    }
    return term instanceof Term.Exists
        || (term instanceof Term.Comparison test
            && test.left() instanceof Term.Column column
            && column.source() instanceof Source.Reference target
            && !(target.owner() instanceof Source.Rows && target.key().contains(column)));
  }
}
